package tui

import (
	"io"
	"os"
	"runtime/debug"
	"syscall/js"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"
)

// pageWriter writes to the terminal of the page.
type pageWriter struct{ page js.Value }

func (w pageWriter) Write(text []byte) (int, error) {
	array := js.Global().Get("Uint8Array").New(len(text))
	js.CopyBytesToJS(array, text)
	w.page.Call("write", array)
	return len(text), nil
}

// RunInBrowser runs the app in the page that tui/web builds. The page has set the global object host,
// and calls the functions of the global object app. It returns only after an internal error.
func RunInBrowser() {
	page := js.Global().Get("host")
	// The page adds that the app has stopped, and how to start it again.
	defer io.WriteString(pageWriter{page}, "\r\nThere has been an internal error. What this browser has stored is not lost.\r\n")
	debug.SetGCPercent(400) // with one thread, a key waits for each collection
	lipgloss.SetColorProfile(termenv.TrueColor)

	var paths []string
	for i := range page.Get("listed").Length() {
		paths = append(paths, page.Get("listed").Index(i).String())
	}
	t := &tab{
		givenFolder: "/given",
		download:    func(path string) { page.Call("wrote", path) },
		copyLink:    func(fragment string) { page.Call("copyLink", fragment) },
		forgetLink:  func() { page.Call("forgetLink") },
	}
	events := make(chan tea.Msg, 1<<12)
	events <- tea.WindowSizeMsg{Width: page.Get("cols").Int(), Height: page.Get("rows").Int()}
	listenToPage(events)
	a := t.start(Config{Theme: page.Get("theme").String()}, lipgloss.DefaultRenderer(), paths, page.Get("fragment").String())
	a.glider.enabled, _ = motionOf(os.Getenv("DUALSTEP_MOTION"))

	input, keyboard := io.Pipe()
	program := tea.NewProgram(a, tea.WithInput(input), tea.WithOutput(pageWriter{page}), tea.WithAltScreen(), tea.WithFPS(120), tea.WithoutSignalHandler())
	go func() {
		for event := range events {
			if text, is := event.(typed); is {
				io.WriteString(keyboard, string(text))
			} else {
				program.Send(event)
			}
		}
	}()
	program.Run() // it writes the cause of a panic on the browser's console
}

// typed is what the page's terminal sends for some keys.
type typed string

// listenToPage sets the global object app, whose functions put their messages in a queue.
func listenToPage(events chan<- tea.Msg) {
	sender := func(message func(args []js.Value) tea.Msg) js.Func {
		return js.FuncOf(func(_ js.Value, args []js.Value) any {
			select {
			case events <- message(args):
			default: // to wait for room would stop the whole page
			}
			return nil
		})
	}
	js.Global().Set("app", map[string]any{
		"input":  sender(func(args []js.Value) tea.Msg { return typed(args[0].String()) }),
		"resize": sender(func(args []js.Value) tea.Msg { return tea.WindowSizeMsg{Width: args[0].Int(), Height: args[1].Int()} }),
		"theme":  sender(func(args []js.Value) tea.Msg { return themeChanged{args[0].String()} }),
		"open":   sender(func(args []js.Value) tea.Msg { return fileDropped{args[0].String()} }),
		"follow": sender(func(args []js.Value) tea.Msg { return linkFollowed{args[0].String()} }),
	})
}
