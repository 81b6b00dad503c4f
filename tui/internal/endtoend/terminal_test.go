package endtoend

import (
	"bytes"
	"cmp"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/term"
	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"

	_ "dualstep/tui" // without these, go test would take its cached results for a changed program's
	_ "dualstep/tui/report"
)

// binary is the program, built for these tests.
var binary string

// DUALSTEP_BINARY names another build to test, such as a released one.
func TestMain(m *testing.M) {
	flag.Parse()
	if testing.Short() { // these tests build the program, and wait for it in real time
		return
	}
	binary = os.Getenv("DUALSTEP_BINARY")
	if binary != "" {
		m.Run()
		return
	}
	dir, err := os.MkdirTemp("", "dualstep")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(dir)
	binary = filepath.Join(dir, "dualstep")
	if out, err := exec.Command("go", "build", "-o", binary, "dualstep").CombinedOutput(); err != nil {
		panic(fmt.Sprintf("%v\n%s", err, out))
	}
	m.Run()
}

// terminal is the program on a pty.
type terminal struct {
	t        testing.TB
	cmd      *exec.Cmd
	pty, tty *os.File
	modes    string // the tty's, before the program ran

	mu     sync.Mutex
	screen *vt.Emulator
	raw    []byte
}

// launch says how to start the program.
type launch struct {
	dir, stdin string // an empty dir is a new folder
	env        []string
	shell      string // a shell command to run in its place, in which $0 is the program
	sizeless   bool   // the terminal says that it is 0×0
	silent     bool   // it answers no query, unless the test does
	colour     string // its reply to the query for its background; if empty, it tells only its attributes
}

func onTerminal(t testing.TB, stdin string, env []string, args ...string) *terminal {
	return launch{stdin: stdin, env: env}.start(t, args...)
}

func (l launch) start(t testing.TB, args ...string) *terminal {
	p := &terminal{t: t, cmd: exec.Command(binary, args...), screen: vt.NewEmulator(80, 24)}
	if l.shell != "" {
		p.cmd = exec.Command("sh", "-c", l.shell, binary)
	}
	var err error
	if p.pty, p.tty, err = pty.Open(); err != nil {
		t.Skip("no pty: ", err)
	}
	if !l.sizeless {
		pty.Setsize(p.pty, &pty.Winsize{Cols: 80, Rows: 24})
	}
	p.modes = p.ttyModes()
	p.cmd.Dir = cmp.Or(l.dir, t.TempDir())
	p.cmd.Env = append([]string{"TERM=xterm-256color", "HOME=" + p.cmd.Dir, "TMPDIR=" + p.cmd.Dir, "PATH=" + os.Getenv("PATH")}, l.env...)
	p.cmd.Stdin, p.cmd.Stdout, p.cmd.Stderr = p.tty, p.tty, p.tty
	if l.stdin != "" {
		p.cmd.Stdin = strings.NewReader(l.stdin)
	}
	p.cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true, Ctty: 1}
	if err := p.cmd.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		p.cmd.Process.Kill()
		p.cmd.Wait()
		p.tty.Close()
		p.pty.Close()
	})
	go func() {
		for chunk := make([]byte, 1<<16); ; {
			n, err := p.pty.Read(chunk)
			if err != nil {
				return
			}
			p.mu.Lock()
			p.raw = append(p.raw, chunk[:n]...)
			if !l.silent && bytes.Contains(chunk[:n], []byte(themeQuery)) {
				p.pty.WriteString(l.colour + attributes)
			}
			p.screen.Write(queries.ReplaceAll(chunk[:n], nil)) // the emulator would block on its answer
			p.mu.Unlock()
		}
	}()
	return p
}

const (
	themeQuery = "\x1b]11;?\a\x1b[c"
	attributes = "\x1b[?64;1;22c" // a reply to its second part
)

var queries = regexp.MustCompile("\x1b\\]1[01];\\?(\a|\x1b\\\\)|\x1b\\[(6n|c)")

func (p *terminal) ttyModes() string {
	state, err := term.GetState(p.pty.Fd())
	return fmt.Sprint(state, err)
}

func (p *terminal) until(what string, so func() bool) *terminal {
	p.t.Helper()
	for began := time.Now(); ; time.Sleep(time.Millisecond) {
		p.mu.Lock()
		ok, screen := so(), p.screen.String()
		p.mu.Unlock()
		if ok {
			return p
		} else if time.Since(began) > time.Minute { // only a hang meets it
			p.t.Fatalf("gave up waiting for %q:\n%s", what, screen)
		}
	}
}

func (p *terminal) after(keys, want string) *terminal {
	p.t.Helper()
	p.pty.WriteString(keys)
	return p.until(want, func() bool { return strings.Contains(p.screen.String(), want) })
}

func (p *terminal) endsRestored() {
	p.t.Helper()
	if err := p.cmd.Wait(); err != nil {
		p.t.Error(err)
	}
	last := func(code string) int { return bytes.LastIndex(p.raw, []byte(code)) }
	p.until("the main screen and the cursor", func() bool { return last("\x1b[?1049l") > last("\x1b[?1049h") && last("\x1b[?25h") > last("\x1b[?25l") })
	if modes := p.ttyModes(); modes != p.modes {
		p.t.Errorf("the terminal's modes are %s, not %s", modes, p.modes)
	}
	p.until("no query but the app's own", func() bool {
		if queries.Match(bytes.Replace(p.raw, []byte(themeQuery), nil, 1)) {
			p.t.Error("the terminal was asked a question, which stalls one that does not answer")
		}
		return true
	})
}

func output(t testing.TB, args ...string) []byte {
	t.Helper()
	out, err := exec.Command(binary, args...).Output()
	if err != nil {
		t.Fatalf("dualstep %v: %v\n%s", args, err, out)
	}
	return out
}
