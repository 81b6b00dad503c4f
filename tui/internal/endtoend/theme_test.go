package endtoend

import (
	"bytes"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/ansi"
)

// Replies to the query for the background, one with each terminator.
const (
	white = "\x1b]11;rgb:ffff/ffff/ffff\x1b\\"
	black = "\x1b]11;rgb:0000/0000/0000\a"
)

// accents holds each theme's colour for the app's name and for the keys in the last row.
var accents = map[string]ansi.IndexedColor{"auto": 33, "dark": 75, "light": 25}

func (p *terminal) inTheme(name string) *terminal {
	p.t.Helper()
	hasAccent := func(y int) bool {
		cell := p.screen.CellAt(1, y)
		return cell != nil && cell.Style.Fg == accents[name]
	}
	return p.until("the theme "+name, func() bool { return hasAccent(0) && hasAccent(23) })
}

func (p *terminal) wrote(text string) bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	return bytes.Contains(p.raw, []byte(text))
}

func (p *terminal) awaitOutput(text string) *terminal {
	p.t.Helper()
	return p.until(text, func() bool { return bytes.Contains(p.raw, []byte(text)) })
}

func TestTheTerminalsReplyPicksTheTheme(t *testing.T) {
	for name, c := range map[string]struct {
		launch
		theme string
	}{
		"white":                {launch{colour: white}, "light"},
		"black":                {launch{colour: black}, "dark"},
		"no colour":            {launch{}, "auto"},
		"a broken colour":      {launch{colour: "\x1b]11;rgb:dd\a"}, "auto"},
		"silent":               {launch{silent: true}, "auto"},
		"silent with a hint":   {launch{silent: true, env: []string{"COLORFGBG=0;15"}}, "light"},
		"against a stale hint": {launch{colour: black, env: []string{"COLORFGBG=0;15"}}, "dark"},
	} {
		t.Run(name, func(t *testing.T) {
			c.start(t, "figure2").inTheme(c.theme).after("G", "arrival 5/5").inTheme(c.theme).after("q", "").endsRestored()
		})
	}
}

func TestPipedJobsGetTheThemeToo(t *testing.T) {
	p := launch{stdin: twoJobs, colour: white}.start(t, "-")
	p.inTheme("light").after("G", "arrival 2/2").after("q", "").endsRestored()
}

func TestNothingIsAskedWhenTheReplyWouldNotMatter(t *testing.T) {
	for _, p := range []*terminal{
		launch{colour: white}.start(t, "figure2", "--theme=dark").inTheme("dark"),
		launch{colour: white, env: []string{"NO_COLOR=1"}}.start(t, "figure2"),
	} {
		p.after("", "arrival 0/5").after("q", "").endsRestored()
		if p.wrote(themeQuery) {
			t.Errorf("%v asked the terminal", p.cmd.Args)
		}
	}
}

// The prompt shows every byte that is taken for a key, and an esc would close it.
func TestALateReplyIsNotTakenForKeys(t *testing.T) {
	p := launch{silent: true}.start(t, "figure2").inTheme("auto").after("/a", "Find job: a▏")
	p.after("b"+white+"c"+attributes+"d", "Find job: abcd▏").after("\x1b", "q quit").inTheme("light")
}

func TestAReplyMayComeAByteAtATime(t *testing.T) {
	p := launch{silent: true}.start(t, "figure2").inTheme("auto").after("/a", "Find job: a▏")
	for _, b := range white + "b" + attributes {
		p.pty.WriteString(string(b))
		time.Sleep(2 * time.Millisecond)
	}
	p.after("c", "Find job: abc▏").after("\x1b", "q quit").inTheme("light")
}

func TestKeysTypedBeforeTheReplyAreKept(t *testing.T) {
	launch{colour: white}.start(t, "figure2").after("nn", "arrival 2/5").inTheme("light")
}

func TestEscAndArrowsWorkOnASilentTerminal(t *testing.T) {
	p := launch{silent: true}.start(t, "figure2").after("", "arrival 0/5")
	p.after("/a", "Find job").after("\x1b", "q quit").after("\x1b[C", "Job 1 arrives")
}

func TestNoReplyIsLeftToTheShell(t *testing.T) {
	for name, leave := range map[string]func(*terminal){
		"q":      func(p *terminal) { p.after("q", "").awaitOutput("\x1b[?1049l") },
		"ctrl+z": func(p *terminal) { p.after("\x1a", "") },
	} {
		t.Run(name, func(t *testing.T) {
			p := launch{silent: true, shell: `set -m; "$0" figure2; echo back; read line; echo "got <$line>"`}.start(t)
			leave(p.awaitOutput(themeQuery))
			time.Sleep(100 * time.Millisecond)
			p.after(white+attributes, "back").after("typed\r", "got <")
			p.until("the line", func() bool { return strings.Contains(p.screen.String(), ">") })
			if !p.wrote("got <typed>") || p.wrote("rgb:") {
				t.Errorf("the reply was echoed, or read by the shell:\n%s", p.screen.String())
			}
		})
	}
}

func TestASignalBeforeTheReplyRestoresTheTerminal(t *testing.T) {
	p := launch{silent: true}.start(t, "figure2").awaitOutput(themeQuery)
	p.cmd.Process.Signal(syscall.SIGTERM)
	p.endsRestored()
}
