package endtoend

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"
)

// stopwatch is the app on a pty of 140×45 in full colour, with no emulator to slow the reading.
type stopwatch struct {
	b     *testing.B
	cmd   *exec.Cmd
	tty   *os.File
	chunk []byte
}

func timed(b *testing.B, file string) *stopwatch {
	s := &stopwatch{b: b, cmd: exec.Command(binary, file), chunk: make([]byte, 1<<16)}
	s.cmd.Env = []string{"TERM=xterm-256color", "COLORTERM=truecolor"}
	var err error
	s.tty, err = pty.StartWithSize(s.cmd, &pty.Winsize{Cols: 140, Rows: 45})
	if err != nil {
		b.Skip("no pty: ", err)
	}
	b.Cleanup(func() { s.cmd.Process.Kill() })
	s.frame("", "arrival 0/")
	return s
}

// frame times keys up to the last byte of the frame that has some text. A row is sent only when it changes.
func (s *stopwatch) frame(keys, text string) time.Duration {
	began := time.Now()
	s.tty.WriteString(keys)
	var seen []byte
	for {
		n, err := s.tty.Read(s.chunk)
		if err != nil {
			s.b.Fatal(err)
		}
		seen = append(seen, s.chunk[:n]...)
		_, rest, found := bytes.Cut(seen, []byte(text))
		if found && bytes.Contains(rest, []byte("\x1b[45;")) { // a frame ends with the cursor on the last row
			return time.Since(began)
		}
	}
}

// discardFor reads for a while, as a terminal would. Otherwise the frames of a glide would pile up, and count against the next key.
func (s *stopwatch) discardFor(pause time.Duration) {
	terminal := []unix.PollFd{{Fd: int32(s.tty.Fd()), Events: unix.POLLIN}}
	for end := time.Now().Add(pause); time.Now().Before(end); {
		ready, _ := unix.Poll(terminal, 1)
		if ready > 0 {
			s.tty.Read(s.chunk)
		}
	}
}

func (s *stopwatch) jump(arrival int) time.Duration {
	return s.frame(fmt.Sprint(":", arrival, "\r"), fmt.Sprint("arrival ", arrival, "/"))
}

func report(b *testing.B, what string, times []time.Duration) {
	slices.Sort(times)
	b.ReportMetric(times[len(times)/2].Seconds()*1000, what+"-median-ms")
	b.ReportMetric(times[len(times)*99/100].Seconds()*1000, what+"-p99-ms")
}

func BenchmarkKeyToFrame(b *testing.B) {
	eachLoad(b, func(b *testing.B, load string) {
		s := timed(b, generate(b, "--jobs=10000", load))
		s.jump(9000)
		var times []time.Duration
		for b.Loop() {
			time.Sleep(time.Duration(20+len(times)%9) * time.Millisecond) // so that keys do not keep time with the frames
			times = append(times, s.frame("l", "/10000 · s"))
		}
		report(b, "step", times)
	})
	b.Run("gliding", func(b *testing.B) { // a long list does not glide, so this goes to and fro over a lift among five jobs
		s := timed(b, "figure2")
		s.frame("G", "arrival 5/")
		s.frame("h", "/5 · s")
		var times []time.Duration
		for b.Loop() {
			s.discardFor(time.Duration(50+len(times)%23) * time.Millisecond)
			key := []string{"h", "l"}[len(times)%2]
			times = append(times, s.frame(key, "/5 · s"))
		}
		report(b, "step", times)
		b.ReportMetric(0, "ns/op")
	})
}

// BenchmarkAMillionJobs jumps about near the end, where the states are largest, and steps into the next arrival straight after each jump.
func BenchmarkAMillionJobs(b *testing.B) {
	eachLoad(b, func(b *testing.B, load string) {
		s := timed(b, generate(b, "--jobs=1000000", load))
		var jumps, steps []time.Duration
		for b.Loop() {
			n := 999_000 - 4000*(len(jumps)%50)
			jumps = append(jumps, s.jump(n))
			steps = append(steps, s.frame("l", fmt.Sprint("arrival ", n+1, "/")))
			if len(jumps)%4 == 0 { // let the checks and some of the plots come
				s.frame("ll", "λ≥0")
				time.Sleep(time.Second)
			}
		}
		s.tty.WriteString("q")
		io.Copy(io.Discard, s.tty)
		s.cmd.Wait()
		report(b, "jump", jumps)
		report(b, "step", steps)
		b.ReportMetric(peakMegabytes(s.cmd), "MB")
	})
}

func peakMegabytes(cmd *exec.Cmd) float64 {
	return float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) * 1024 / 1e6 // Linux counts KiB
}

func BenchmarkStartToFirstFrame(b *testing.B) {
	start := func(name string, l launch, args ...string) {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				l.start(b, args...).after("", "q quit").cmd.Process.Kill()
			}
		})
	}
	start("unasked", launch{}, "figure2", "--theme=dark")
	start("answering", launch{colour: black}, "figure2")
	start("silent", launch{silent: true}, "figure2")
}

// cost is the least time and memory that a program has needed.
type cost struct{ seconds, megabytes float64 }

func (c *cost) run(b *testing.B, name string, args ...string) []byte {
	cmd, began := exec.Command(name, args...), time.Now()
	out, err := cmd.Output()
	if err != nil {
		b.Fatalf("%s %v: %v\n%s", name, args, err, out)
	}
	this := cost{time.Since(began).Seconds(), peakMegabytes(cmd)}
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
