package tui

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/muesli/termenv"

	"dualstep/model"
	"dualstep/scenarios"
)

// eachLoad runs a benchmark in the app at 140×45, in colour, on random jobs at the loads 0.9 and 2.
func eachLoad(b *testing.B, jobs int, bench func(*testing.B, *driver, *rand.Rand)) {
	for _, load := range []float64{0.9, 2} {
		b.Run(fmt.Sprintf("jobs=%d/load=%v", jobs, load), func(b *testing.B) {
			rng := rand.New(rand.NewPCG(1, 0))
			tl, err := model.Open(scenarios.Scenario{Name: "random", Jobs: scenarios.Recipe{Jobs: jobs, Load: load}.Generate(rng)})
			if err != nil {
				b.Fatal(err)
			}
			d := drive(b, Config{Timeline: tl}, termenv.ANSI256, 140, 45)
			bench(b, d, rng)
			d.settle()
		})
	}
}

// frameAfter times keys up to the frame that shows their result. Background work goes on meanwhile.
func (d *driver) frameAfter(keys ...string) time.Duration {
	for len(d.inbox) > 0 {
		d.send(<-d.inbox)
	}
	began := time.Now()
	for _, name := range keys {
		d.send(keyMsg(name))
	}
	d.until("the frame", func() bool { return d.busy == nil })
	d.View()
	return time.Since(began)
}

func (d *driver) jump(arrival int) time.Duration {
	return d.frameAfter(fmt.Sprint(":", arrival), "enter")
}

func reportTimes(b *testing.B, times []time.Duration) {
	slices.Sort(times)
	for unit, share := range map[string]float64{"median-ms": 0.5, "p99-ms": 0.99, "worst-ms": 1} {
		b.ReportMetric(times[int(share*float64(len(times)-1))].Seconds()*1000, unit)
	}
	b.ReportMetric(0, "ns/op")
}

// BenchmarkStep presses → ten times from a random step of a random arrival.
func BenchmarkStep(b *testing.B) {
	for _, jobs := range []int{10_000, 1_000_000} {
		eachLoad(b, jobs, func(b *testing.B, d *driver, rng *rand.Rand) {
			var times []time.Duration
			for b.Loop() {
				d.jump(1 + rng.IntN(jobs))
				d.display.Show(d.display.At(1+rng.IntN(d.display.Steps())), model.Cursor{})
				for range min(10, d.display.Steps()-d.display.Step) {
					times = append(times, d.frameAfter("right"))
				}
			}
			reportTimes(b, times)
		})
	}
}

// BenchmarkNextArrival presses → at the end of an arrival: at once, and after a second of reading.
func BenchmarkNextArrival(b *testing.B) {
	for _, c := range []struct {
		name  string
		jobs  int
		pause time.Duration
	}{{"small", 10_000, 0}, {"at-once", 1_000_000, 0}, {"after-1s", 1_000_000, time.Second}} {
		b.Run(c.name, func(b *testing.B) {
			eachLoad(b, c.jobs, func(b *testing.B, d *driver, rng *rand.Rand) {
				var times []time.Duration
				for b.Loop() {
					d.jump(1 + rng.IntN(c.jobs-1))
					read := time.Now().Add(c.pause)
					d.later(after(c.pause, nil))
					d.send(nil)
					d.until("the pause", func() bool { return !time.Now().Before(read) })
					times = append(times, d.frameAfter("right"))
				}
				reportTimes(b, times)
			})
		})
	}
}

func BenchmarkJump(b *testing.B) {
	eachLoad(b, 1_000_000, func(b *testing.B, d *driver, rng *rand.Rand) {
		times := []time.Duration{d.jump(1_000_000)}
		for b.Loop() {
			times = append(times, d.jump(1+rng.IntN(1_000_000)))
		}
		reportTimes(b, times)
	})
}
