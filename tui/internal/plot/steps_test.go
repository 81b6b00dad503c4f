package plot

import (
	"cmp"
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/lipgloss"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

func pair(arrival int, cost, other float64) figure.Pair {
	return figure.Pair{Arrival: arrival, Cost: cost, Other: other, Equal: cost == other}
}

func drawSteps(points []figure.Pair, arrivals, w, h int) string {
	c := canvas.New(w, h, canvas.NewTheme(lipgloss.NewRenderer(io.Discard), "auto", false))
	StepChart{Points: points, Arrivals: arrivals, Dot: "●", CloseDot: "○"}.Draw(c)
	return c.Render()
}

func TestEachArrivalHasALevelStepOverItsNumber(t *testing.T) {
	points := []figure.Pair{pair(1, 1, 1), pair(2, 2, 2), pair(3, 4, 3.7)}
	want := `     4 │        ┏━━━
       │        ┃ ●
     2 │    ┏━●━┛
       │━━●━┛
     0 │
arrival   1   2   3   4`
	if got := drawSteps(points, 4, 24, 6); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestASmallDifferenceIsNotBlownUpToARow(t *testing.T) {
	points := []figure.Pair{pair(1, 2.49, 2.51), pair(2, 4, 3.96)} // the first two round to different rows
	picture := drawSteps(points, 2, 24, 6)
	if got := readDots(picture); !slices.Equal(got, []shownDot{{2, 0, true}, {0, 0, true}}) {
		t.Errorf("the dots are %+v:\n%s", got, picture)
	}
}

// shownDot is what a picture shows for one arrival.
type shownDot struct {
	row   int
	side  int // 0 on the step, 1 over it, and −1 under it
	close bool
}

func readDots(picture string) (found []shownDot) {
	rows := strings.Split(picture, "\n")
	for x := range len([]rune(slices.MaxFunc(rows, func(a, b string) int { return len([]rune(a)) - len([]rune(b)) }))) {
		var column []rune
		for _, row := range rows {
			column = append(column, []rune(row + strings.Repeat(" ", x+1))[x])
		}
		y := slices.IndexFunc(column, func(c rune) bool { return c == '●' || c == '○' })
		if y < 0 {
			continue
		}
		d := shownDot{row: y, close: column[y] == '○'}
		if step := slices.Index(column, '━'); step >= 0 {
			d.side = cmp.Compare(step, y)
		}
		found = append(found, d)
	}
	return found
}

func TestADotShowsTheTrueSideAndTheTrueTrend(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for range 300 {
		var points []figure.Pair
		cost := 0.0
		for i := range 1 + rng.IntN(7) {
			cost += math.Pow(10, 3*rng.Float64())
			miss := float64(rng.IntN(3)-1) * cost * math.Pow(10, 1-9*rng.Float64())
			points = append(points, pair(i+1, cost, cost+miss))
		}
		picture := drawSteps(points, len(points), 23+rng.IntN(20), 4+rng.IntN(8))
		dots := readDots(picture)
		if len(dots) != len(points) || strings.Contains(picture, "┓") {
			t.Fatalf("%v loses a dot, or its cost falls:\n%s", points, picture)
		}
		for i, p := range points {
			d := dots[i]
			if d.close && p.Equal || !d.close && d.side != cmp.Compare(p.Other, p.Cost) {
				t.Fatalf("%v is drawn as %+v:\n%s", p, d, picture)
			}
			if i > 0 && cmp.Compare(d.row, dots[i-1].row)*cmp.Compare(p.Other, points[i-1].Other) > 0 {
				t.Fatalf("the dots go the wrong way from %v to %v:\n%s", points[i-1], p, picture)
			}
		}
	}
}

func TestTheLatestOfManyArrivalsIsShown(t *testing.T) {
	var points []figure.Pair
	for i := 1; i <= 1000; i++ {
		points = append(points, pair(i, float64(i), float64(i)))
	}
	points[999] = pair(1000, 1000, math.Inf(-1))
	picture := drawSteps(points, 1000, 23, 6)
	if got := readDots(picture); len(got) != 7 || got[5].side != 0 || got[6].side != -1 || !strings.HasSuffix(picture, "1000") {
		t.Errorf("the dots are at %v:\n%s", got, picture)
	}
}
