package steps

import (
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/lipgloss"

	"dualstep/tui/internal/canvas"
)

func draw(points []Point, arrivals, w, h int) string {
	c := canvas.New(w, h, canvas.NewTheme(lipgloss.NewRenderer(io.Discard), "auto", false))
	Chart{Points: points, Arrivals: arrivals, Dot: "●"}.Draw(c)
	return c.Render()
}

func TestEachArrivalHasALevelStepOverItsNumber(t *testing.T) {
	points := []Point{{1, 1, 1, true}, {2, 2, 2, true}, {3, 4, 3.999, false}}
	want := `     4 │        ┏━━━
       │        ┃ ●
     2 │    ┏━●━┛
       │━━●━┛
     0 │
arrival   1   2   3   4`
	if got := draw(points, 4, 24, 6); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

// sides reads each dot of a picture: 0 if it is on the step, 1 if it is over it, and −1 if it is under it.
func sides(picture string) (found []int) {
	rows := strings.Split(picture, "\n")
	for x := range len(picture) {
		var column []rune
		for _, row := range rows {
			column = append(column, []rune(row + strings.Repeat(" ", x+1))[x])
		}
		dot, step := slices.Index(column, '●'), slices.Index(column, '━')
		switch {
		case dot < 0:
		case step < 0:
			found = append(found, 0)
		case dot < step:
			found = append(found, 1)
		default:
			found = append(found, -1)
		}
	}
	return found
}

func TestADotIsOnItsStepOnlyIfTheTotalsAreEqual(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for range 300 {
		var points []Point
		var want []int
		cost := 0.0
		for i := range 1 + rng.IntN(7) {
			cost += math.Pow(10, 3*rng.Float64())
			side := rng.IntN(3) - 1
			miss := float64(side) * cost * math.Pow(10, 1-9*rng.Float64())
			points = append(points, Point{i + 1, cost, cost + miss, side == 0})
			want = append(want, side)
		}
		picture := draw(points, len(points), 23+rng.IntN(20), 4+rng.IntN(8))
		if got := sides(picture); !slices.Equal(got, want) || strings.Contains(picture, "┓") {
			t.Fatalf("the dots of %v are at %v, or the cost falls:\n%s", points, got, picture)
		}
	}
}

func TestTheLatestOfManyArrivalsIsShown(t *testing.T) {
	var points []Point
	for i := 1; i <= 1000; i++ {
		points = append(points, Point{i, float64(i), float64(i), true})
	}
	points[999] = Point{1000, 1000, math.Inf(-1), false}
	picture := draw(points, 1000, 23, 6)
	if got := sides(picture); !slices.Equal(got, []int{0, 0, 0, 0, 0, 0, -1}) || !strings.HasSuffix(picture, "1000") {
		t.Errorf("the dots are at %v:\n%s", got, picture)
	}
}
