package endtoend

import (
	"regexp"
	"slices"
	"syscall"
	"testing"

	"github.com/creack/pty"
)

func TestOnATerminal(t *testing.T) {
	p := onTerminal(t, "", nil)
	p.after("", "▸ tour").after("\t\t\r", "arrival 0/5").after("\x1b[C", "Job 1 arrives").after("nnn", "arrival 3/5 · summary")
	p.after("G", "3.417 → 3.906").after(":2\r", "arrival 2/5").after("r9 1 2\r", "arrival 6/6 · step 1/").after("u", "arrival 5/5")
	p.until("the resize", func() bool {
		p.screen.Resize(140, 45)
		return pty.Setsize(p.pty, &pty.Winsize{Cols: 140, Rows: 45}) == nil
	})
	p.after("", "Procedure 2").after("q", "").endsRestored()
}

func TestEveryExitRestoresTheTerminal(t *testing.T) {
	onTerminal(t, "", nil, "figure2").after("", "arrival 0/5").after("\x03", "").endsRestored()
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT} {
		p := onTerminal(t, "", nil, "figure2").after("", "arrival 0/5")
		p.cmd.Process.Signal(signal)
		p.endsRestored()
	}
}

func TestTheAppTakesItsJobsFromAPipe(t *testing.T) {
	onTerminal(t, "release,size\n0,1\n0,2\n", nil, "-").after("", "arrival 0/2").after("G", "arrival 2/2").after("q", "").endsRestored()
}

func TestNoColourAndASCII(t *testing.T) {
	coloured := regexp.MustCompile("\x1b\\[[0-9;]*[349][0-9][0-9;]*m")
	p := onTerminal(t, "", nil, "figure2").after("", "arrival 0/5")
	p.until("colour", func() bool { return coloured.Match(p.raw) })
	p = onTerminal(t, "", []string{"NO_COLOR=1"}, "figure2", "--ascii").after("", "arrival 0/5").after("G", "3.417 -> 3.906")
	p.until("a look", func() bool {
		if coloured.Match(p.raw) || slices.Max(p.raw) > 127 {
			t.Errorf("there is colour, or more than ASCII: %q", p.raw)
		}
		return true
	})
}
