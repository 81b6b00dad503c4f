package plot

import (
	"io"
	"math"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/charmbracelet/lipgloss"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

// However the dots crowd, each label that is drawn is whole, and is next to its own dot.
func TestLabelsNeitherMergeNorNameTheWrongDot(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	theme := canvas.NewTheme(lipgloss.NewRenderer(io.Discard), "auto", false)
	labels := 0
	for range 200 {
		f := figure.Figure{To: 20, High: 5, Now: math.NaN()}
		for j := range 12 {
			at, y := 20*rng.Float64(), 5*rng.Float64()
			f.Curves = append(f.Curves, figure.Curve{Job: j, Born: true, Label: strconv.Itoa(70 + j), From: at, To: at, At: func(float64) float64 { return y }})
		}
		c := canvas.New(40, 8, theme)
		Draw(c, f, Style{Cursor: math.NaN(), Bare: true})
		axes := NewAxes(canvas.New(40, 8, theme), f, 0)
		for y, row := range strings.Split(c.Render(), "\n") {
			_, row, _ = strings.Cut(row, "│")
			for _, at := range regexp.MustCompile(`\d[\d,…]*`).FindAllStringIndex(row, -1) {
				label, x := row[at[0]:at[1]], utf8.RuneCountInString(row[:at[0]])
				first, _, _ := strings.Cut(label, ",")
				id, _ := strconv.Atoi(first)
				if id < 70 || id > 81 {
					t.Fatalf("%s is no label:\n%s", label, c.Render())
				}
				curve := f.Curves[id-70]
				dotX, dotY := axes.Column(curve.From), axes.Row(curve.At(0))
				beside := dotY == y && (dotX == x-1 || dotX == x+utf8.RuneCountInString(label))
				if !beside && (dotX != x || dotY != y+1) {
					t.Fatalf("%s is not at its dot:\n%s", label, c.Render())
				}
				labels++
			}
		}
	}
	if labels < 1500 {
		t.Errorf("only %d labels of 2400 were drawn", labels)
	}
}
