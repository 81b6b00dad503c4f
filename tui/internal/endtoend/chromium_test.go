package endtoend

import (
	"context"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// buildPage builds the page with some given files, and returns its path.
func buildPage(t testing.TB, given ...string) string {
	for _, program := range []string{"chromium", "npm"} {
		_, err := exec.LookPath(program)
		if err != nil && os.Getenv("CI") == "" {
			t.Skip(err)
		} else if err != nil {
			t.Fatal(err)
		}
	}
	// go test notes each file that a test looks at, and would otherwise give its cached result for a changed page.
	filepath.WalkDir("../..", func(path string, _ fs.DirEntry, _ error) error {
		_, err := os.Stat(path)
		return err
	})
	path := filepath.Join(t.TempDir(), "dualstep.html")
	args := append([]string{"run", "../../web", "-o", path}, given...)
	out, err := exec.Command("go", args...).CombinedOutput()
	if err != nil {
		t.Fatalf("building the page: %v\n%s", err, out)
	}
	return path
}

// tab is a Chromium with a new profile and one tab.
// Its test fails if a script throws, or if the page asks for anything but itself.
type tab struct {
	t         testing.TB
	ctx       context.Context
	address   string // of the page
	downloads string // a folder
	quit      func() // closes Chromium

	mu     sync.Mutex
	faults []string
}

func newTab(t testing.TB, address string) *tab {
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath("chromium"),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))
	b := &tab{t: t, address: address, downloads: t.TempDir()}
	ctx, stopWaiting := context.WithTimeout(context.Background(), 8*time.Minute) // only a frozen page meets it
	t.Cleanup(stopWaiting)
	ctx, endChromium := chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(endChromium)
	b.ctx, _ = chromedp.NewContext(ctx)
	b.quit = sync.OnceFunc(func() { chromedp.Cancel(b.ctx) })
	t.Cleanup(func() {
		b.quit()
		for _, fault := range b.takeFaults() {
			t.Error(fault)
		}
	})
	b.must(chromedp.Listen(b.ctx, b.watch))
	_, err := chromedp.CallBrowser(b.ctx, browser.SetDownloadBehavior,
		browser.SetDownloadBehaviorParams{Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: b.downloads})
	b.must(err)
	return b.do(chromedp.EmulateViewport(1000, 640)).prefer("dark")
}

func (b *tab) watch(event any) {
	b.mu.Lock()
	defer b.mu.Unlock()
	switch event := event.(type) {
	case *network.EventRequestWillBeSent:
		url := event.Request.URL
		scheme, _, _ := strings.Cut(url, ":")
		if url != b.address && !slices.Contains([]string{"data", "blob", "about"}, scheme) {
			b.faults = append(b.faults, "the page asked for "+url)
		}
	case *log.EventEntryAdded:
		if event.Entry.Source == "security" { // a request that the page's own policy has stopped
			b.faults = append(b.faults, event.Entry.Text)
		}
	case *runtime.EventExceptionThrown:
		b.faults = append(b.faults, (&chromedp.ExceptionError{ExceptionDetails: event.ExceptionDetails}).Error())
	}
}

func (b *tab) takeFaults() []string {
	b.mu.Lock()
	defer b.mu.Unlock()
	faults := b.faults
	b.faults = nil
	return faults
}

func (b *tab) must(err error) {
	b.t.Helper()
	if err != nil {
		b.t.Fatal(err)
	}
}

func (b *tab) do(action chromedp.Action[chromedp.Void]) *tab {
	b.t.Helper()
	b.must(chromedp.Do(b.ctx, action))
	return b
}

func call[P, R any](b *tab, command cdp.Command[P, R], params P) {
	b.t.Helper()
	_, err := chromedp.Call(b.ctx, command, params)
	b.must(err)
}

func evaluate[T any](b *tab, script string) T {
	b.t.Helper()
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[T](script, chromedp.EvalAwaitPromise))
	b.must(err)
	return value
}

// prefer sets the system's colour scheme.
func (b *tab) prefer(scheme string) *tab {
	features := []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}
	call(b, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features})
	return b
}

// beforePage runs a script at each load, ahead of the page's own.
func (b *tab) beforePage(script string) *tab {
	call(b, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script})
	return b
}

// load loads the page afresh. The fragment is empty, or starts with #.
func (b *tab) load(fragment string) *tab {
	b.t.Helper()
	return b.do(chromedp.Navigate("about:blank")).do(chromedp.Navigate(b.address + fragment))
}

// follow goes to a link as the address bar does, without loading the page again.
func (b *tab) follow(fragment string) *tab {
	b.t.Helper()
	evaluate[string](b, fmt.Sprintf("location.hash = %q", fragment))
	return b
}

func (b *tab) screen() string {
	b.t.Helper()
	return evaluate[string](b, `Array.from({length: globalThis.terminal?.rows ?? 0},
		(_, y) => terminal.buffer.active.getLine(y).translateToString().trimEnd()).join("\n")`)
}

func (b *tab) until(what string, so func() bool) *tab {
	b.t.Helper()
	for began := time.Now(); !so(); time.Sleep(20 * time.Millisecond) {
		if time.Since(began) > time.Minute { // only a hang meets it
			b.t.Fatalf("gave up waiting for %s\nThe page shows:\n%s", what, b.screen())
		}
	}
	return b
}

// shows waits until the screen has all of some texts.
func (b *tab) shows(texts ...string) *tab {
	b.t.Helper()
	return b.until(fmt.Sprintf("%q", texts), func() bool {
		screen := b.screen()
		return !slices.ContainsFunc(texts, func(text string) bool { return !strings.Contains(screen, text) })
	})
}

// press types as a keyboard does, with each character in its key's own event.
// chromedp.KeyEvent sends the character apart, even if the page has taken the key, so it would arrive twice.
func (b *tab) press(keys string) *tab {
	b.t.Helper()
	for _, key := range keys {
		events := kb.Encode(key)
		down, up := events[0], events[len(events)-1]
		down.Text = events[1].Text
		call(b, input.DispatchKeyEvent, *down)
		call(b, input.DispatchKeyEvent, *up)
	}
	return b
}

func (b *tab) after(keys string, texts ...string) *tab {
	b.t.Helper()
	return b.press(keys).shows(texts...)
}

// says waits until an element outside the terminal is visible, and has some text.
func (b *tab) says(id, text string) *tab {
	b.t.Helper()
	script := fmt.Sprintf("(element => element.checkVisibility() ? element.innerText : '')(document.getElementById(%q))", id)
	return b.until(fmt.Sprintf("%q in #%s", text, id), func() bool { return strings.Contains(evaluate[string](b, script), text) })
}

// downloaded waits for a download, and returns its text. Chromium gives the file its name once it is whole.
func (b *tab) downloaded(name string) string {
	b.t.Helper()
	var text []byte
	b.until("the download of "+name, func() bool {
		text, _ = os.ReadFile(filepath.Join(b.downloads, name))
		return len(text) > 0
	})
	return string(text)
}

// choose gives a file to the page's file chooser.
func (b *tab) choose(name, text string) *tab {
	b.t.Helper()
	path := filepath.Join(b.t.TempDir(), name)
	b.must(os.WriteFile(path, []byte(text), 0o666))
	return b.do(chromedp.SetUploadFiles(chromedp.CSS("#chooser"), []string{path}))
}
