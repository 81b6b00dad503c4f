package tui

import (
	"fmt"
	"math"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"dualstep/scenarios"
)

// rowWith returns the first row of the screen that holds a text, and its number.
func (d *driver) rowWith(text string) (row string, y int) {
	d.t.Helper()
	rows := strings.Split(d.View(), "\n")
	y = slices.IndexFunc(rows, func(row string) bool { return strings.Contains(row, text) })
	if y < 0 {
		d.t.Fatalf("%q is not on screen:\n%s", text, d.View())
	}
	return rows[y], y
}

// columnOfText returns the column at which a text last starts in a row.
func columnOfText(row, text string) int {
	return utf8.RuneCountInString(row[:max(strings.LastIndex(row, text), 0)])
}

func TestTheDualIsOnItsStepOnceTheGapCloses(t *testing.T) {
	d := start(t, "figure2").press("G")
	if on := strings.Count(d.View(), "●━") + strings.Count(d.View(), "━●\n"); on != 5 {
		t.Errorf("%d of 5 dots are on their steps:\n%s", on, d.View())
	}
	d.shows("arrival 1 2 3 4 5").press("left", "left").shows("primal 8.078", "dual 8.022", "○━").lacks("near")
	if on := strings.Count(d.View(), "●━"); on != 4 {
		t.Errorf("%d dots are on their steps, with one gap open:\n%s", on, d.View())
	}
}

func TestTheProofShowsTheBoundAtEveryArrival(t *testing.T) {
	for name, arrivals := range map[string]int{"figure2": 5, "concave": 4, "packing": 4} {
		d := start(t, name).press("G", ":proof", "enter")
		_, legend := d.rowWith("▼ bound")
		_, axis := d.rowWith("arrival   ")
		if chart := d.rows(legend+1, axis); strings.Count(chart, "▼")+strings.Count(chart, "▽") != arrivals || strings.Contains(chart, "━▼") {
			t.Errorf("%s: the bound is missing at an arrival, or is on its step:\n%s", name, d.View())
		}
	}
}

// bendOfGraph measures the graph under a caption, in ASCII: the share of its rise that it has made half way along.
func (d *driver) bendOfGraph(caption string) float64 {
	d.t.Helper()
	row, top := d.rowWith(caption)
	rows := strings.Split(d.View(), "\n")[top+1:]
	axis := strings.LastIndex(row, caption)
	axis += strings.Index(rows[0][axis:], "|")
	heights := map[int]int{} // by column
	last := 0
	for y := 0; len(rows[y]) > axis && rows[y][axis] == '|'; y++ {
		for x := axis + 1; x < len(rows[y]); x++ {
			if rows[y][x] != ' ' {
				heights[x] = -y
				last = max(last, x)
			}
		}
	}
	first := axis + 1
	return float64(heights[(first+last)/2]-heights[first]) / float64(heights[last]-heights[first])
}

func TestACurvedCostIsDrawn(t *testing.T) {
	d := drive(t, Config{Timeline: timeline(t, "concave", scenarios.Options{}), ASCII: true}, termenv.Ascii, 140, 45)
	bendsLike := func(caption string, want float64) {
		t.Helper()
		if got := d.bendOfGraph(caption); !(math.Abs(got-want) <= 0.12) { // about a row
			t.Errorf("half way along, the graph has made %v of its rise, not %v:\n%s", got, want, d.View())
		}
	}
	bendsLike("g(x) = sqrt x  x is", math.Sqrt(0.5))
	d.press("c", "down", "down").shows("for example, pow:2")
	bendsLike("g(x) = x^2  x is", 0.25)
	d.press("ctrl+u", "x^3+").shows("no graph yet").press("x")
	bendsLike("g(x) = x^3+x  x is", 0.125)
	start(t, "job-costs").shows("each job's g(x)")
	start(t, "figure2").lacks("x is the flow time")
}

func TestTheComparisonIsReadWithoutColour(t *testing.T) {
	d := start(t, "figure2").press("G", ":compare", "enter").shows("▸HDF highest density first", "job-costs* that method's rates", "the job that runs integral cost")
	for meaning, want := range map[string]string{"highest density first": "123452", "first in, first out": "12345"} {
		row, _ := d.rowWith(meaning)
		_, rest, _ := strings.Cut(row, meaning)
		order := string(slices.Compact([]rune(strings.Fields(rest)[0])))
		if order != want {
			t.Errorf("under %s the jobs run in the order %s, not %s", meaning, order, want)
		}
	}
	row, _ := d.rowWith("equal shares for all")
	strip := strings.Fields(row)[5]
	for j, size := range d.display.Instance.Length {
		want := float64(len(strip)) * size / d.display.After.End()
		if got := strings.Count(strip, strconv.Itoa(j+1)); math.Abs(float64(got)-want) > 1.5 {
			t.Errorf("job %d has %d cells of %s, for work worth %.1f", j+1, got, strip, want)
		}
	}
}

func TestTheRangesAreReadOffTheirAxis(t *testing.T) {
	d := start(t, "concave").press("G", "C")
	axis, _ := d.rowWith("value of λ")
	ten, twenty := float64(columnOfText(axis, "10")), float64(columnOfText(axis, "20"))
	for _, lambda := range []float64{11.162, 13.162, 29.162} {
		row, _ := d.rowWith(fmt.Sprint(" ", lambda, " "))
		read := 10 + 10*(float64(columnOfText(row, "●"))-ten)/(twenty-ten)
		if !(math.Abs(read-lambda) < 1) {
			t.Errorf("λ = %v is read as %v:\n%s", lambda, read, d.View())
		}
	}
}

func TestMendingIsOfferedOnlyIfASolutionExists(t *testing.T) {
	offered := func(d *driver) bool { return slices.Contains(strings.Fields(d.rows(23, 24)), "M") }
	for name, want := range map[string]bool{"concave-gap": true, "notes/no-proof": false} {
		d := start(t, name).press("G")
		if want {
			d.press("A")
		}
		if offered(d) != want || offered(d.press("C")) != want {
			t.Errorf("%s: a solution exists: %v, yet the keys are %s", name, want, d.rows(23, 24))
		}
	}
}

func TestARuleIsShownUnwrapped(t *testing.T) {
	t.Chdir(t.TempDir())
	const line = `set_lambda(plan.z, plan.z.density * g(plan.end), "end at zero")`
	os.WriteFile("r.star", []byte("check = \"P\"\ndef arrive(plan):\n    "+line+"\n"), 0o666)
	d := start(t, "figure2").press("n", "R", "r.star", "enter", ":details", "enter")
	d.rowWith(line)
	d.send(tea.WindowSizeMsg{Width: 160, Height: 45})
	d.press(":lines", "enter").rowWith(line)
}

// bursts writes a trace in which so many jobs of size 1 are released together every 10 units of time.
func bursts(t *testing.T, sizes ...int) string {
	t.Chdir(t.TempDir())
	text := "r,p,w\n"
	for i, size := range sizes {
		text += strings.Repeat(fmt.Sprint(10*i, ",1,1\n"), size)
	}
	os.WriteFile("bursts.csv", []byte(text), 0o666)
	return "bursts.csv"
}

func TestPeakGoesToEachPeakOfTheQueue(t *testing.T) {
	d := start(t, bursts(t, 6, 1, 1, 9, 1, 4, 1, 1, 1)).lacks("load")
	for _, want := range [][2]int{{6, 6}, {17, 9}, {22, 4}} {
		d.press(":peak", "enter").shows(fmt.Sprintf("peaks at arrival %d, with %d jobs", want[0], want[1]))
		if at, pending := d.display.Arrival, len(d.display.After.Queue()); at != want[0] || pending != want[1] {
			t.Errorf("it went to arrival %d, with %d jobs pending, not to %v", at, pending, want)
		}
	}
	d.press(":peak", "enter").shows("no peak after", "arrival 22/25")
}

func TestAnOverloadedTraceGivesItsLoad(t *testing.T) {
	name := bursts(t, 20, 20, 10)
	start(t, name).shows("The load is 2.5:", "--load 0.9").press("n").shows("load 2.5 · queue")
	eased := drive(t, Config{Timeline: timeline(t, name, scenarios.Options{Load: 0.9})}, termenv.Ascii, 80, 24)
	if load := eased.display.Load; math.Abs(load-0.9) > 1e-12 || regexp.MustCompile(`load (is|\d)`).MatchString(eased.text()) {
		t.Errorf("with --load 0.9 the load is %v:\n%s", load, eased.View())
	}
}
