package endtoend

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"fmt"
	"image/color"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/creack/pty"

	"dualstep/scenarios"
)

const (
	givenLesson = "../../../testdata/pages.yaml"
	listHints   = "enter open"
)

func TestThePageInChromium(t *testing.T) {
	path := buildPage(t, givenLesson)
	for _, c := range []struct {
		name string
		test func(*testing.T, *tab)
	}{
		{"screens", stepsToTheTerminalsScreens},
		{"edits", keepsAReleasedJobAndASave},
		{"answers", keepsAnAnswerToAGivenLesson},
		{"link", copiesALinkThatOpensElsewhere},
		{"bad links", refusesBadLinksAndShowsMarkupAsText},
		{"hunt", cancelsAHuntAndRefusesARule},
		{"export", downloadsTheTerminalsExport},
		{"files", opensChosenAndDroppedFiles},
		{"refused storage", carriesOnWithoutStorage},
		{"full storage", carriesOnWithFullStorage},
		{"old browser", saysThatItCannotRun},
	} {
		t.Run(c.name, func(t *testing.T) { c.test(t, newTab(t, "file://"+path)) })
	}
	t.Run("static host", func(t *testing.T) {
		server := httptest.NewServer(http.FileServer(http.Dir(filepath.Dir(path))))
		t.Cleanup(server.Close)
		asksItsHostForNothingMore(t, newTab(t, server.URL+"/dualstep.html"))
	})
}

// cell is a character with its colours, each as 0xRRGGBB, an index, or -1 for the default. A blank has no colour in front.
type cell struct {
	Text        string
	Front, Back int
}

func (b *tab) cells() []cell {
	return evaluate[[]cell](b, `Array.from({length: terminal.rows * terminal.cols}, (_, i) => {
		const cell = terminal.buffer.active.getLine(Math.floor(i / terminal.cols)).getCell(i % terminal.cols);
		const text = cell.getChars().trim();
		return {Text: text, Front: text ? cell.getFgColor() : -1, Back: cell.getBgColor()};
	})`)
}

func (p *terminal) cells() (cells []cell) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for y := range p.screen.Height() {
		for x := range p.screen.Width() {
			at := p.screen.CellAt(x, y)
			c := cell{Text: strings.TrimSpace(at.Content), Front: -1, Back: colourCode(at.Style.Bg)}
			if c.Text != "" {
				c.Front = colourCode(at.Style.Fg)
			}
			cells = append(cells, c)
		}
	}
	return cells
}

func colourCode(c color.Color) int {
	switch c := c.(type) {
	case nil:
		return -1
	case ansi.IndexedColor:
		return int(c)
	}
	r, g, b, _ := c.RGBA()
	return int(r>>8<<16 | g>>8<<8 | b>>8)
}

func (p *terminal) text() string {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.screen.String()
}

// beside starts the program on a terminal of the tab's size, in full colour.
func (b *tab) beside(args ...string) *terminal {
	size := evaluate[pty.Winsize](b, "({Cols: terminal.cols, Rows: terminal.rows})")
	if size.Cols < 80 || size.Rows < 24 {
		b.t.Fatalf("the page has only %d×%d cells", size.Cols, size.Rows)
	}
	p := launch{env: []string{"COLORTERM=truecolor", "DUALSTEP_MOTION=off"}}.start(b.t, args...).after("", "arrival 0/")
	p.mu.Lock()
	defer p.mu.Unlock()
	p.screen.Resize(int(size.Cols), int(size.Rows))
	b.must(pty.Setsize(p.pty, &size))
	return p
}

// equals waits until the tab and a terminal have the same character and colours in every cell.
func (b *tab) equals(p *terminal) {
	b.t.Helper()
	var difference string
	defer func() {
		if difference != "" {
			b.t.Logf("%s, which shows:\n%s", difference, p.text())
		}
	}()
	b.until("the terminal's screen", func() bool {
		difference = firstDifference(b.cells(), p.cells())
		return difference == ""
	})
}

func firstDifference(page, terminal []cell) string {
	if len(page) != len(terminal) {
		return fmt.Sprintf("There are %d cells, and %d in the terminal", len(page), len(terminal))
	}
	for i := range page {
		if page[i] != terminal[i] {
			return fmt.Sprintf("Cell %d is %v, and %v in the terminal", i, page[i], terminal[i])
		}
	}
	return ""
}

func stepsToTheTerminalsScreens(t *testing.T, b *tab) {
	b.load("#figure2").shows("arrival 0/5")
	p := b.beside("figure2", "--theme", "dark")
	b.equals(p)
	title := func() string {
		row, _, _ := strings.Cut(b.screen(), "\n")
		return row
	}
	steps := 0
	for ; !strings.Contains(title(), "arrival 5/5 · summary"); steps++ {
		before := title()
		b.after(kb.ArrowRight).until("the next step", func() bool { return title() != before })
		b.equals(p.after("\x1b[C", ""))
	}
	if steps < 20 {
		t.Errorf("figure2 ended after %d steps", steps)
	}

	cols := evaluate[int](b, "terminal.cols")
	b.do(chromedp.EmulateViewport(1900, 700)).prefer("light")
	b.until("more columns", func() bool { return evaluate[int](b, "terminal.cols") > cols })
	b.equals(b.beside("figure2", "--theme", "light").after("G", "arrival 5/5"))
	b.after("q", listHints)
	b.until("an address with no link", func() bool { return evaluate[string](b, "location.hash") == "" })
}

func keepsAReleasedJobAndASave(t *testing.T, b *tab) {
	b.load("#figure2").shows("arrival 0/5").after("r9 1 7\r", "arrival 6/6", "(edited)")
	b.do(chromedp.Reload()).shows("Restore them?").after("y", "/6", "(edited)")
	saved := b.after(":save mine.yaml\r").downloaded("mine.yaml")
	sc, err := scenarios.Read("mine.yaml", strings.NewReader(saved))
	if err != nil || len(sc.Jobs) != 6 || sc.Jobs[5].Weight != 7 {
		t.Errorf("the download lacks the job (%v):\n%s", err, saved)
	}
	b.load("").shows(listHints).after("/mine", "▸ mine.yaml").after("\r", "arrival 0/6")
}

func keepsAnAnswerToAGivenLesson(t *testing.T, b *tab) {
	open := func() {
		b.shows("pages.yaml", "3. A lesson for the tests").after("/pages.y", "▸ pages.yaml").after("\r")
	}
	b.load("")
	open()
	b.shows("page 1/4").after(kb.ArrowRight, "What is λ₁?").after("8\r", "✗ Not 8").after("3\r", "✓ Right")
	b.do(chromedp.Reload())
	open()
	b.shows("page 2/4", "✓ Right", "The answer is 3")
}

func copiesALinkThatOpensElsewhere(t *testing.T, b *tab) {
	for _, name := range []string{"clipboard-read", "clipboard-write"} {
		_, err := chromedp.CallBrowser(b.ctx, browser.SetPermission,
			browser.SetPermissionParams{Permission: &browser.PermissionDescriptor{Name: name}, Setting: browser.PermissionSettingGranted})
		b.must(err)
	}
	b.load("#concave").shows("concave", "arrival 0/").after("r99 1 7\r", "(edited)").after("g:3\r", "arrival 3/").after("hh", "step")
	b.after(":link\r", "The link holds").says("notice", "copied")
	fragment, isToPage := strings.CutPrefix(evaluate[string](b, "navigator.clipboard.readText()"), b.address)
	if !isToPage {
		t.Fatalf("the clipboard holds %q", fragment)
	}
	afterName := func(b *tab) string { // a link's scenario has a name of its own
		_, rest, _ := strings.Cut(b.screen(), "arrival 3/")
		rows := strings.Split(rest, "\n")
		return strings.Join(rows[:len(rows)-3], "\n") // the last rows hold the message
	}
	sent := afterName(b)
	other := newTab(t, b.address).load(fragment).shows("arrival 3/")
	other.until("the sender's screen:\n"+sent, func() bool { return afterName(other) == sent })
}

// linkTo returns a link to the end of the first arrival of a scenario file. Links that were sent in this form must keep working.
func linkTo(file string) string {
	var packed bytes.Buffer
	packer, _ := flate.NewWriter(&packed, flate.BestCompression)
	packer.Write([]byte("version: 1\n" + file))
	packer.Close()
	return "#arrival=1&step=end&jobs=" + base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

func refusesBadLinksAndShowsMarkupAsText(t *testing.T, b *tab) {
	good := linkTo(twoJobs)
	b.load(good[:len(good)-12]).shows("cut short or damaged", listHints)
	b.follow(good + strings.Repeat("A", 20_000)).shows("longer than the limit")
	b.follow(linkTo(twoJobs + strings.Repeat("# padding\n", 100_000))).shows("holds more than the limit")
	b.follow(linkTo("jobs: [{release: 0, size: -1}]")).shows("link.yaml", "size")
	b.follow("#concav").shows("no built-in scenario")
	b.follow(good).shows("arrival 1/2")

	b.follow(linkTo(`title: "<img src=x onerror='ran=1'>"
jobs: [{id: "<hr id=m>", release: 0, size: 1}]`)).shows("arrival 1/1", "<hr id=m>")
	b.until("the markup as text", func() bool { return strings.Contains(evaluate[string](b, "document.body.innerText"), "<hr") })
	b.after("g", "<img src=x")
	if evaluate[bool](b, `"ran" in globalThis || document.querySelector("#m, img[src=x]") != null`) {
		t.Error("a link's markup has become part of the page")
	}
}

func cancelsAHuntAndRefusesARule(t *testing.T, b *tab) {
	b.load("#figure2").shows("arrival 0/5").after("H", "Hunting…", "tried")
	before := b.screen()
	b.until("more progress", func() bool { return b.screen() != before })
	b.after(kb.Escape, "Cancelled after").after("n", "arrival 1/5")
	b.after(":rule\r", "cannot run in a browser")
}

func downloadsTheTerminalsExport(t *testing.T, b *tab) {
	got := b.load("#figure2").shows("arrival 0/5").after("Gxout.csv\r").downloaded("out.csv")
	if want := string(output(t, "export", "figure2", "--format", "csv")); got != want {
		t.Errorf("the download is\n%s\nand not\n%s", got, want)
	}
	if svg := b.shows("out.csv").after("xout.svg\r").downloaded("out.svg"); !strings.Contains(svg, "</svg>") {
		t.Errorf("the figure is %.300s", svg)
	}
}

func opensChosenAndDroppedFiles(t *testing.T, b *tab) {
	b.load("").shows(listHints).choose("chosen.yaml", twoJobs).shows("chosen", "arrival 0/2")
	b.choose("bad.csv", "release,size\n0,1\n1,x\n").shows("bad.csv", `"x"`)
	b.choose("many.csv", "release,size\n"+strings.Repeat("0,1\n", scenarios.MaxJobsInBrowser+1))
	b.shows(fmt.Sprint("limit of ", scenarios.MaxJobsInBrowser))
	evaluate[bool](b, `{
		const dataTransfer = new DataTransfer();
		dataTransfer.items.add(new File(["release,size\n0,1\n1,1\n2,1\n"], "dropped.csv"));
		terminal.element.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
	}`)
	b.shows("dropped", "arrival 0/3").after("n", "arrival 1/3")
}

func carriesOnWithoutStorage(t *testing.T, b *tab) {
	b.beforePage(`Object.defineProperty(window, "localStorage", {get() { throw new DOMException("denied", "SecurityError") }})`)
	b.load("#figure2").shows("arrival 0/5").after("r9 1 7\r", "arrival 6/6").says("notice", "reload")
	b.after(":save mine.yaml\r").downloaded("mine.yaml")
}

func carriesOnWithFullStorage(t *testing.T, b *tab) {
	b.load("#figure2").shows("arrival 0/5")
	evaluate[bool](b, `for (let size = 1 << 22; size >= 1; size >>= 1) {
		try { localStorage.filler = (localStorage.filler ?? "") + "x".repeat(size) } catch {}
	}; true`)
	b.after("r9 1 7\r", "arrival 6/6").says("notice", "full")
	b.after(":save mine.yaml\r").downloaded("mine.yaml")
}

func saysThatItCannotRun(t *testing.T, b *tab) {
	b.beforePage("delete globalThis.WebAssembly").load("").says("status", "cannot run")
}

func asksItsHostForNothingMore(t *testing.T, b *tab) {
	b.load("#figure2").shows("arrival 0/5").after("G", "arrival 5/5")
	for _, fault := range b.takeFaults() {
		t.Error(fault)
	}
	evaluate[bool](b, `new Image().src = "other.png"; true`) // this shows that a request would be noticed
	b.until("a request to be noticed", func() bool { return len(b.takeFaults()) > 0 })
	b.do(chromedp.Navigate("about:blank")).takeFaults()
}
