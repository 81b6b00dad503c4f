package endtoend

import (
	"bytes"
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
)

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
