package tui

import (
	"math"
	"strings"
	"testing"
	"time"

	"github.com/muesli/termenv"

	"dualstep/scenarios"
	"dualstep/tui/internal/figure"
)

// gliding is an app whose plot glides, by a clock that only the test moves.
type gliding struct {
	*driver
	clock time.Time
}

func withMotion(d *driver) *gliding {
	g := &gliding{driver: d}
	d.glider.enabled = true
	d.glider.now = func() time.Time { return g.clock }
	return g
}

// wait moves the clock on and delivers the tick. It reports whether the app has asked for another.
func (g *gliding) wait(delay time.Duration) bool {
	g.clock = g.clock.Add(delay)
	_, cmd := g.Update(glideDue{})
	return cmd != nil
}

// step presses keys, and waits for their work but not for the motion.
func (g *gliding) step(keys ...string) *gliding {
	g.t.Helper()
	g.press(keys...)
	return g
}

func (g *gliding) moving() bool { return g.glider.pose != nil }

// figure is the plot as it stands on screen.
func (g *gliding) figure() figure.Figure { return g.screen().scene.Seen(72).Lines() }

// startOf returns the height at which job j's curve starts.
func startOf(t *testing.T, f figure.Figure, j int) float64 {
	t.Helper()
	for _, c := range f.Curves {
		if c.Job == j && c.Role == figure.Plain && c.Born {
			return c.At(c.From)
		}
	}
	t.Fatalf("job %d's curve does not start in the figure", j+1)
	return 0
}

// beforeTheLift is at the step before the one that lifts λ₁ from 7 to 9.
func beforeTheLift(t *testing.T) *gliding {
	d := drive(t, Config{Timeline: readmeJobs(t)}, termenv.Ascii, 80, 24)
	return withMotion(d.press("n", "n", "right", "right", "right", "right", "right", "right"))
}

func TestALineGlidesForwardsAndBackwards(t *testing.T) {
	g := beforeTheLift(t)
	for _, c := range []struct {
		key      string
		from, to float64
	}{{"right", 7, 9}, {"left", 9, 7}} {
		g.step(c.key)
		last, took := 0.0, time.Duration(0)
		for ; g.moving(); took += glideFrame {
			share := (startOf(t, g.figure(), 0) - c.from) / (c.to - c.from)
			if share <= last || share >= 1 {
				t.Fatalf("%s: after %v the line has come %v of the way, and before that %v", c.key, took, share, last)
			}
			last = share
			if ticks := g.wait(glideFrame); ticks != g.moving() {
				t.Fatalf("%s: a tick is asked for: %v, but the plot moves: %v", c.key, ticks, g.moving())
			}
		}
		if took != 180*time.Millisecond || startOf(t, g.figure(), 0) != c.to {
			t.Errorf("%s: it rests at %v after %v", c.key, startOf(t, g.figure(), 0), took)
		}
	}
}

func TestOnlyThePlotWaitsForTheGlide(t *testing.T) {
	g := beforeTheLift(t).step("right")
	g.shows("7 → 9", "P1 ✓ P2 ✓")
	first := strings.Split(g.View(), "\n")
	g.wait(glideTime)
	changed := 0
	for y, row := range strings.Split(g.View(), "\n") {
		if row == first[y] {
			continue
		}
		changed++
		parts, before := strings.Split(row, "│"), strings.Split(first[y], "│")
		if len(parts) < 3 || parts[len(parts)-1] != before[len(before)-1] {
			t.Errorf("more than the plot has changed:\n%s\n%s", first[y], row)
		}
	}
	if changed == 0 {
		t.Error("nothing on screen has moved")
	}
}

func TestAKeyInMidGlideIsServedAtOnce(t *testing.T) {
	g := beforeTheLift(t).step("right")
	g.wait(glideFrame)
	reached := startOf(t, g.figure(), 0)
	g.step("left").shows("job 1 joins", "P2 open")
	if now := startOf(t, g.figure(), 0); now >= reached || now <= 7 {
		t.Errorf("the line was at %v, and turns back from %v", reached, now)
	}
	if g.step("down").moving() {
		t.Error("a key that is no step leaves the plot in motion")
	}
	if g.wait(glideFrame) {
		t.Error("the ticks go on at rest")
	}
}

func TestAGlideHasOneTickOnItsWay(t *testing.T) {
	g := beforeTheLift(t).step("right")
	if _, cmd := g.Update(progressDue{}); cmd != nil || !g.moving() {
		t.Error("another message has ended the glide, or asked for a second tick")
	}
}

func TestTheScreenAtRestIsTheOneWithoutMotion(t *testing.T) {
	for name, options := range map[string]scenarios.Options{
		"figure2": {}, "concave-gap": {}, "equal-density": {}, "job-costs": {}, "figure1": {Method: "marginal", Policy: "ps"},
	} {
		open := func() *driver {
			return drive(t, Config{Timeline: timeline(t, name, options)}, termenv.ANSI256, 80, 24)
		}
		still, g := open(), withMotion(open())
		glides := map[string]int{}
		try := func(key string) {
			still.press(key)
			if g.step(key).moving() {
				glides[key]++
				g.View()
			}
			if g.wait(glideTime) || g.View() != still.View() {
				t.Fatalf("%s does not come to rest as\n%s\nbut as\n%s", name, still.View(), g.View())
			}
		}
		for !still.display.AtVeryEnd() {
			try("right")
		}
		for still.display.Arrival > 0 {
			try("left")
		}
		if glides["right"] == 0 || glides["right"] != glides["left"] {
			t.Errorf("%s has these glides: %v", name, glides)
		}
	}
}

func TestTheAxesGlide(t *testing.T) {
	g := withMotion(start(t, "figure2").press("n", "n"))
	from := g.figure().To
	mid := g.step("right").figure().To
	g.wait(glideTime)
	if to := g.figure().To; !(from < mid && mid < to) {
		t.Errorf("the time axis ends at %v, %v and %v", from, mid, to)
	}
}

func TestWhatDoesNotGlide(t *testing.T) {
	for _, keys := range []string{"G", "n", "p", "g", ":4 enter", "J"} {
		g := withMotion(start(t, "figure2").press("n", "n", "right", "right", "right"))
		if g.step(strings.Fields(keys)...).moving() {
			t.Errorf("%s glides", keys)
		}
	}
	g := beforeTheLift(t).step("left")
	if g.moving() || g.wait(0) {
		t.Error("a step that moves nothing glides")
	}
	long := withMotion(start(t, "random"))
	for range 30 {
		if long.step("right").moving() {
			t.Fatalf("a list of %d jobs glides", long.display.Len())
		}
	}
}

func TestAnExportInMidGlideSeesTheSceneAtRest(t *testing.T) {
	g := beforeTheLift(t).step("right")
	if height := startOf(t, g.scene().Seen(72).Lines(), 0); !g.moving() || math.Abs(height-9) > 1e-12 {
		t.Errorf("the line is at %v", height)
	}
}

func TestPagesOneStepApartGlide(t *testing.T) {
	t.Chdir(t.TempDir())
	rewrite(t, "a.yaml", `version: 2
jobs: [{release: 0, size: 3, weight: 3}, {release: 1, size: 1, weight: 3}, {release: 2, size: 1, weight: 5}]
pages:
  - {arrival: 2, step: reorder, text: Before line 1 rises.}
  - {step: anchor, text: One step later.}
  - {arrival: 3, text: Many steps later.}
`)
	g := withMotion(start(t, "a.yaml"))
	if !g.step("right").moving() {
		t.Error("the page that is one step on does not glide")
	}
	g.wait(glideTime)
	if g.step("right").moving() {
		t.Error("the page that is many steps on glides")
	}
}

func TestTheVariableThatTurnsMotionOff(t *testing.T) {
	for value, want := range map[string]bool{"": true, "on": true, "off": false} {
		if got, err := motionOf(value); got != want || err != nil {
			t.Errorf("%q gives %v, %v", value, got, err)
		}
	}
	if _, err := motionOf("0"); err == nil || !strings.Contains(err.Error(), "DUALSTEP_MOTION must be on or off") {
		t.Error(err)
	}
}

// BenchmarkGlideFrame draws the whole screen in mid-glide, and at rest for comparison.
func BenchmarkGlideFrame(b *testing.B) {
	d := drive(b, Config{Timeline: timeline(b, "concave", scenarios.Options{})}, termenv.TrueColor, 140, 45)
	g := withMotion(d.press("G", "p"))
	for range 6 {
		g.step("right")
	}
	for !g.moving() {
		g.step("right")
	}
	draw := func(b *testing.B) {
		for b.Loop() {
			g.View()
		}
	}
	b.Run("gliding", draw)
	g.wait(glideTime)
	b.Run("at-rest", draw)
}

// A band that began before its job's release would be drawn up to the top of the plot.
func TestNoBandStartsBeforeItsJobInMidGlide(t *testing.T) {
	g := withMotion(start(t, "figure2").press("G", "p"))
	for !g.display.AtVeryEnd() {
		for g.step("right"); g.moving(); g.wait(glideFrame) {
			for _, band := range g.figure().Bands {
				if release := g.display.Instance.Release[band.Top.Job]; band.Top.From < release {
					t.Fatalf("at step %d a band starts at %v, and its job at %v", g.display.Step, band.Top.From, release)
				}
			}
		}
	}
}

func TestABlockFallsWithItsCurve(t *testing.T) {
	g := withMotion(start(t, "concave").press("G", "p"))
	falling := 0
	for !g.display.AtVeryEnd() {
		for g.step("right"); g.moving(); g.wait(3 * glideFrame) {
			f := g.figure()
			for _, block := range f.Blocks {
				if block.Height <= g.display.Height(block.Job) || block.Height > f.High {
					continue
				}
				falling++
				if start := startOf(t, f, block.Job); math.Abs(start-block.Height) > 1e-9 {
					t.Fatalf("at step %d a block is %v high, and its curve starts at %v", g.display.Step, block.Height, start)
				}
			}
		}
	}
	if falling == 0 {
		t.Error("no block was seen to fall")
	}
}
