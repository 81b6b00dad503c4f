package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/term"
	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
	"github.com/rogpeppe/go-internal/testscript"
)

// binary is the program, built for these tests.
var binary string

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "dualstep")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(dir)
	binary = filepath.Join(dir, "dualstep")
	if out, err := exec.Command("go", "build", "-o", binary, ".").CombinedOutput(); err != nil {
		panic(fmt.Sprintf("%v\n%s", err, out))
	}
	m.Run()
}

// This test also links the program into the tests. Without that, go test would take its cached results for a changed program's.
func TestBadUsageIsStatus2(t *testing.T) {
	if status := run([]string{"check"}); status != 2 {
		t.Error(status)
	}
}

func withBinary() string {
	return filepath.Dir(binary) + string(os.PathListSeparator) + os.Getenv("PATH")
}

// TestScripts runs the transcripts in testdata/script. "status N ARGS" runs dualstep and wants that exit status.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: "testdata/script",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": func(ts *testscript.TestScript, _ bool, args []string) {
			got := 0
			if exit, ok := ts.Exec(binary, args[1:]...).(*exec.ExitError); ok {
				got = exit.ExitCode()
			}
			if strconv.Itoa(got) != args[0] {
				ts.Fatalf("exit status %d, want %s", got, args[0])
			}
		}}})
}

// TestDocs runs each page's console blocks in one folder. What a command prints must be what the page shows; "..." stands for any text.
func TestDocs(t *testing.T) {
	pages, _ := filepath.Glob("docs/*.md")
	ran := 0
	for _, page := range append(pages, "README.md") {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		dir := t.TempDir()
		for _, block := range regexp.MustCompile("(?s)```console\n(.*?)\n```").FindAllStringSubmatch(string(text), -1) {
			for _, part := range strings.Split("\n"+block[1], "\n$ ")[1:] {
				command, want, _ := strings.Cut(part, "\n")
				cmd := exec.Command("sh", "-c", command)
				cmd.Dir, cmd.Env = dir, append(os.Environ(), "PATH="+withBinary())
				got, _ := cmd.CombinedOutput()
				pattern := `(?s)\A` + strings.ReplaceAll(regexp.QuoteMeta(strings.TrimSpace(want)), `\.\.\.`, ".*") + `\z`
				ran++
				if !regexp.MustCompile(pattern).Match(bytes.TrimSpace(got)) {
					t.Errorf("%s: $ %s\n%s\nbut the page shows\n%s", page, command, got, want)
				}
			}
		}
	}
	if ran == 0 {
		t.Error("no page has a command")
	}
}

func output(t testing.TB, args ...string) []byte {
	t.Helper()
	out, err := exec.Command(binary, args...).Output()
	if err != nil {
		t.Fatalf("dualstep %v: %v\n%s", args, err, out)
	}
	return out
}

func TestTheReadmeFigureIsTheProducts(t *testing.T) {
	if kept, _ := os.ReadFile("docs/figure2.svg"); !bytes.Equal(kept, output(t, "export", "figure2", "--format", "svg")) {
		t.Error("it is out of date: go run . export figure2 -o docs/figure2.svg")
	}
}

// terminal is the program on a pty that answers no queries.
type terminal struct {
	t        testing.TB
	cmd      *exec.Cmd
	pty, tty *os.File
	modes    string // the tty's, before the program ran

	mu     sync.Mutex
	screen *vt.Emulator
	raw    []byte
}

func onTerminal(t testing.TB, stdin string, env []string, args ...string) *terminal {
	p := &terminal{t: t, cmd: exec.Command(binary, args...), screen: vt.NewEmulator(80, 24)}
	var err error
	if p.pty, p.tty, err = pty.Open(); err != nil {
		t.Skip("no pty: ", err)
	}
	pty.Setsize(p.pty, &pty.Winsize{Cols: 80, Rows: 24})
	p.modes = p.ttyModes()
	p.cmd.Dir, p.cmd.Env = t.TempDir(), append([]string{"TERM=xterm-256color"}, env...)
	p.cmd.Stdin, p.cmd.Stdout, p.cmd.Stderr = p.tty, p.tty, p.tty
	if stdin != "" {
		p.cmd.Stdin = strings.NewReader(stdin)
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
			p.screen.Write(queries.ReplaceAll(chunk[:n], nil)) // the emulator would block on its answer
			p.mu.Unlock()
		}
	}()
	return p
}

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
	p.until("no query", func() bool {
		if queries.Match(p.raw) {
			p.t.Error("the terminal was asked a question, which stalls one that does not answer")
		}
		return true
	})
}

func TestOnATerminal(t *testing.T) {
	p := onTerminal(t, "", nil)
	p.after("", "lessons").after("\r", "arrival 0/5").after("\x1b[C", "Job 1 arrives").after("nnn", "arrival 3/5 · summary")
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

// BenchmarkKeyToFrame times → on a pty, until the last byte of the frame that shows the next step.
func BenchmarkKeyToFrame(b *testing.B) {
	eachLoad(b, func(b *testing.B, load string) {
		cmd := exec.Command(binary, generate(b, "--jobs=10000", load))
		cmd.Env = []string{"TERM=xterm-256color", "COLORTERM=truecolor"}
		tty, err := pty.StartWithSize(cmd, &pty.Winsize{Cols: 140, Rows: 45})
		if err != nil {
			b.Skip("no pty: ", err)
		}
		defer cmd.Process.Kill()
		chunk := make([]byte, 1<<16)
		frame := func(keys, header string) {
			tty.WriteString(keys)
			var seen []byte
			for {
				n, err := tty.Read(chunk)
				if err != nil {
					b.Fatal(err)
				}
				seen = append(seen, chunk[:n]...)
				// The header is sent only when it changes, and a frame ends with the cursor on the last row.
				if _, rest, ok := bytes.Cut(seen, []byte(header)); ok && bytes.Contains(rest, []byte("\x1b[45;")) {
					return
				}
			}
		}
		frame("", "arrival 0/")
		frame(":9000\r", "arrival 9000/")
		var times []time.Duration
		for b.Loop() {
			time.Sleep(time.Duration(20+len(times)%9) * time.Millisecond) // so that keys do not keep time with the frames
			began := time.Now()
			frame("l", "/10000 · s")
			times = append(times, time.Since(began))
		}
		slices.Sort(times)
		b.ReportMetric(times[len(times)/2].Seconds()*1000, "median-ms")
		b.ReportMetric(times[len(times)*99/100].Seconds()*1000, "p99-ms")
	})
}

func BenchmarkStartToFirstFrame(b *testing.B) {
	for b.Loop() {
		onTerminal(b, "", nil, "figure2").after("", "q quit").cmd.Process.Kill()
	}
}

// cost is the least time and memory that a program has needed.
type cost struct{ seconds, megabytes float64 }

func (c *cost) run(b *testing.B, name string, args ...string) []byte {
	cmd, began := exec.Command(name, args...), time.Now()
	out, err := cmd.Output()
	if err != nil {
		b.Fatalf("%s %v: %v\n%s", name, args, err, out)
	}
	this := cost{time.Since(began).Seconds(), float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) * 1024 / 1e6} // Linux counts KiB
	if c.seconds == 0 {
		*c = this
	}
	*c = cost{min(c.seconds, this.seconds), min(c.megabytes, this.megabytes)}
	return out
}

// generate writes what gen prints to a file. It goes there directly, since a child's peak memory starts from its parent's.
func generate(b *testing.B, args ...string) string {
	file, err := os.Create(filepath.Join(b.TempDir(), "jobs.csv"))
	if err != nil {
		b.Fatal(err)
	}
	defer file.Close()
	cmd := exec.Command(binary, append([]string{"gen"}, args...)...)
	cmd.Stdout = file
	if cmd.Run() != nil {
		b.Fatal("gen failed")
	}
	return file.Name()
}

func eachLoad(b *testing.B, bench func(b *testing.B, load string)) {
	for _, load := range []string{"0.9", "2"} {
		b.Run("load="+load, func(b *testing.B) {
			bench(b, "--load="+load)
			b.ReportMetric(0, "ns/op")
		})
	}
}

func BenchmarkCheckAgainstAwk(b *testing.B) {
	eachLoad(b, func(b *testing.B, load string) {
		file := generate(b, "--jobs=1000000", load)
		var ours, awk cost
		for b.Loop() {
			ours.run(b, binary, "check", file)
			awk.run(b, "awk", "-F,", "{a+=$1; b+=$2; c+=$3; d+=$4} END {print a, b, c, d}", file)
		}
		b.ReportMetric(ours.seconds, "s")
		b.ReportMetric(ours.seconds/awk.seconds, "×awk")
		b.ReportMetric(ours.megabytes, "MB")
	})
}

func BenchmarkTenTimesTheJobs(b *testing.B) {
	for _, m := range [][2]string{{"hdf", "linear"}, {"completion", "pow:2"}, {"fifo-convex", "pow:2"}, {"lifo-concave", "sqrt"}, {"packing", "linear"}, {"equal-density", "sqrt"}} {
		b.Run(m[0], func(b *testing.B) {
			eachLoad(b, func(b *testing.B, load string) {
				method := "--method=" + m[0]
				few, many := generate(b, "--jobs=100000", load, method), generate(b, "--jobs=1000000", load, method)
				var small, large cost
				for b.Loop() {
					small.run(b, binary, "check", few, method, "--cost", m[1])
					large.run(b, binary, "check", many, method, "--cost", m[1])
				}
				b.ReportMetric(large.seconds, "s")
				b.ReportMetric(large.seconds/small.seconds, "×time")
				b.ReportMetric(large.megabytes/small.megabytes, "×memory")
			})
		})
	}
}

func BenchmarkCheckAgainstGlpsol(b *testing.B) {
	if _, err := exec.LookPath("glpsol"); err != nil {
		b.Skip(err)
	}
	eachLoad(b, func(b *testing.B, load string) {
		file := generate(b, "--jobs=500", "--whole", load)
		output(b, "export", file, "-o", file+".lp")
		var ours, solver cost
		for b.Loop() {
			solver.run(b, "glpsol", "--lp", file+".lp", "-o", file+".out")
			solution, _ := os.ReadFile(file + ".out")
			want, _ := strconv.ParseFloat(string(regexp.MustCompile(`cost = (\S+)`).FindSubmatch(solution)[1]), 64)
			for range 5 {
				got, _ := strconv.ParseFloat(string(regexp.MustCompile(`"dual":([^,]+)`).FindSubmatch(ours.run(b, binary, "check", file, "--json"))[1]), 64)
				if max(got-want, want-got) > 1e-9*want {
					b.Fatalf("the dual is %v, and the LP's optimum %v", got, want)
				}
			}
		}
		b.ReportMetric(ours.seconds*1000, "ms")
		b.ReportMetric(solver.seconds/ours.seconds, "×faster")
	})
}
