package plot

import (
	"io"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"dualstep/model/check"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

// picture is a drawn figure, without its colours.
type picture struct {
	Axes
	rows []string
}

func fullColour(ascii bool) *canvas.Theme {
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(termenv.TrueColor)
	return canvas.NewTheme(renderer, "auto", ascii)
}

// themes are shared, since a theme takes time to work out each style at its first use.
var themes = map[bool]*canvas.Theme{false: fullColour(false), true: fullColour(true)}

func drawn(f figure.Figure, style Style, ascii bool) picture {
	const w, h = 56, 16
	theme := themes[ascii]
	c := canvas.New(w, h, theme)
	style.Cursor, style.Footer = math.NaN(), true
	Draw(c, f, style)
	return picture{NewAxes(canvas.New(w, h-2, theme), f, len("fails")), strings.Split(ansi.Strip(c.Render()), "\n")}
}

func (p picture) String() string { return strings.Join(p.rows, "\n") }

// at returns the character in a cell of the Area.
func (p picture) at(x, y int) rune {
	row := []rune(p.rows[y])
	if x += p.gutter + 1; x < len(row) {
		return row[x]
	}
	return ' '
}

// dots reads the braille back, by the numbers that Unicode gives its dots.
func (p picture) dots() map[dot]bool {
	places := []dot{{0, 3}, {0, 2}, {0, 1}, {1, 3}, {1, 2}, {1, 1}, {0, 0}, {1, 0}}
	dots := map[dot]bool{}
	for y := range p.Area.H {
		for x := range p.Area.W {
			for bit, place := range places {
				if glyph := p.at(x, y); glyph>>8 == 0x28 && glyph>>bit&1 == 1 {
					dots[dot{2*x + place.x, 4*(p.Area.H-1-y) + place.y}] = true
				}
			}
		}
	}
	return dots
}

// falling returns a job's line from a point down to 0, or to the time 20.
func falling(job int, from, height, slope float64) figure.Curve {
	at := func(t float64) float64 { return max(0, height-slope*(t-from)) }
	return figure.Curve{Job: job, Born: true, From: from, To: min(20, from+height/slope), At: at}
}

// randomLines returns a figure of some lines, each with a band under it, and τ across them.
func randomLines(rng *rand.Rand, n int) figure.Figure {
	f := figure.Figure{To: 20, High: 5, Now: 20 * rng.Float64()}
	for j := range n {
		line := falling(j, 15*rng.Float64(), 1+4*rng.Float64(), math.Exp(4*rng.Float64()-3))
		line.Lit = j == 0
		f.Curves = append(f.Curves, line)
		f.Bands = append(f.Bands, figure.Shade{Top: line, Bottom: figure.Curve{At: func(float64) float64 { return 0 }}})
	}
	return f
}

// Whatever crosses it, each column of a line's span has a dot at the line's height, and no dot is far from every line.
func TestEachLineIsWholeAndAtItsHeight(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for range 200 {
		f := randomLines(rng, 5)
		p := drawn(f, Style{}, false)
		dots, explained := p.dots(), map[dot]bool{}
		for _, line := range f.Curves {
			height := func(x int) float64 {
				return line.At(min(max(p.time(float64(x)/2), line.From), line.To)) / f.High * float64(4*p.Area.H)
			}
			for x := int(2 * p.x(line.From)); x <= int(2*p.x(line.To)); x++ {
				found := false
				for y := int(height(x + 1)); y <= int(height(x)); y++ {
					found = found || dots[dot{x, y}]
					explained[dot{x, y}], explained[dot{x, y + 1}], explained[dot{x, y - 1}] = true, true, true
				}
				if !found {
					t.Fatalf("line %d has no dot in column %d:\n%s", line.Job, x, p)
				}
			}
		}
		for d := range dots {
			if !explained[d] {
				t.Fatalf("the dot %v is on no line:\n%s", d, p)
			}
		}
	}
}

func TestASteepLineHasADotInEveryRow(t *testing.T) {
	p := drawn(figure.Figure{To: 20, High: 5, Now: math.NaN(), Curves: []figure.Curve{falling(0, 3, 5, 7)}}, Style{}, false)
	perRow := make([]int, 4*p.Area.H)
	for d := range p.dots() {
		perRow[d.y]++
	}
	if slices.Min(perRow) != 1 || slices.Max(perRow) > 2 {
		t.Errorf("the rows have %v dots:\n%s", perRow, p)
	}
}

func TestPlainLinesAreUnbroken(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 0))
	for i := range 200 {
		f := randomLines(rng, 5)
		p := drawn(f, Style{LineStyle: PlainLines}, i%2 == 0)
		for _, line := range f.Curves {
			for x := p.Column(line.From) + 1; x+1 < p.Column(line.To); x++ {
				for y := p.Row(line.At(p.time(float64(x)))); y <= p.Row(line.At(p.time(float64(x+1)))); y++ {
					if strings.ContainsRune(" :┊", p.at(x, y)) {
						t.Fatalf("line %d is cut at column %d, row %d:\n%s", line.Job, x, y, p)
					}
				}
			}
		}
	}
}

// However the lines crowd, each label is whole, stands by its own line, and hides neither another line nor the mark.
func TestALabelIsByItsLineAndCoversNoOther(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 0))
	const rounds, lines = 200, 6
	labels := 0
	for range rounds {
		f := randomLines(rng, lines)
		f.Marks = []figure.Mark{{Point: figure.Point{T: f.Curves[1].From, Y: f.Curves[1].At(f.Curves[1].From)}}}
		var alone []map[dot]bool
		for j := range f.Curves {
			alone = append(alone, drawn(figure.Figure{To: f.To, High: f.High, Now: math.NaN(), Curves: f.Curves[j : j+1]}, Style{}, false).dots())
			f.Curves[j].Label = strconv.Itoa(70 + j)
		}
		p := drawn(f, Style{}, false)
		if !strings.Contains(p.String(), "◆") {
			t.Fatalf("the mark is covered:\n%s", p)
		}
		for y, row := range p.rows[:p.Area.H] {
			_, row, _ = strings.Cut(row, "│")
			for _, at := range regexp.MustCompile(`\d+`).FindAllStringIndex(row, -1) {
				id, _ := strconv.Atoi(row[at[0]:at[1]])
				if id < 70 || id >= 70+lines {
					t.Fatalf("%d is no label:\n%s", id, p)
				}
				left, touches := canvas.Width(row[:at[0]]), false
				for j, dots := range alone {
					for d := range dots {
						dx, dy := d.x/2-left, p.Area.H-1-d.y/4-y
						if j != id-70 && dy == 0 && (dx == 0 || dx == 1) {
							t.Fatalf("%d covers line %d:\n%s", id, 70+j, p)
						}
						touches = touches || j == id-70 && dx >= -1 && dx <= 2 && dy >= -1 && dy <= 1
					}
				}
				if !touches {
					t.Fatalf("%d is not by its line:\n%s", id, p)
				}
				labels++
			}
		}
	}
	if labels < rounds*lines*99/100 {
		t.Errorf("only %d labels of %d were drawn", labels, rounds*lines)
	}
}

func TestAGhostIsSparseAndAddsNoDotToALine(t *testing.T) {
	line, ghost := falling(0, 0, 4, 0.25), falling(0, 0, 2, 0.25)
	ghost.Role = figure.Ghost
	count := func(curves ...figure.Curve) int {
		return len(drawn(figure.Figure{To: 20, High: 5, Now: math.NaN(), Curves: curves}, Style{}, false).dots())
	}
	if sparse, whole := count(ghost), count(falling(0, 0, 2, 0.25)); sparse == 0 || 3*sparse > whole {
		t.Errorf("the ghost has %d dots, and a line in its place has %d", sparse, whole)
	}
	near := falling(0, 0, 3.95, 0.25)
	near.Role = figure.Ghost
	p, q := drawn(figure.Figure{To: 20, High: 5, Curves: []figure.Curve{line}}, Style{}, false), drawn(figure.Figure{To: 20, High: 5, Curves: []figure.Curve{near, line}}, Style{}, false)
	for d := range p.dots() {
		if x, y := d.x/2, p.Area.H-1-d.y/4; p.at(x, y) != q.at(x, y) {
			t.Fatalf("the ghost blurs the line:\n%s", q)
		}
	}
}

func TestTheZeroLineRunsThroughTheMiddleOfItsRow(t *testing.T) {
	for _, low := range []float64{-0.01, -0.7, -3, -40} {
		p := drawn(figure.Figure{To: 20, Low: low, High: 5, Now: math.NaN()}, Style{}, false)
		_, fraction := math.Modf(p.y(0))
		if !strings.Contains(p.rows[p.Row(0)], " 0 │┈┈┈") || math.Abs(fraction-0.5) > 1e-9 || p.foot > low+1e-9 {
			t.Errorf("from %g, 0 is %g up its row, and the foot is at %g:\n%s", low, fraction, p.foot, p)
		}
	}
}

func TestFailuresTakeOneRowAndMoveNothing(t *testing.T) {
	f := randomLines(rand.New(rand.NewPCG(4, 0)), 3)
	before := drawn(f, Style{}, false)
	const label = "P2: line 2 is over line 1"
	for _, w := range []figure.Window{{From: 1, To: 1}, {From: 2, To: 6}, {From: 18, To: 20}, {From: 3, To: 19}, {To: 20}} {
		f.Faults = []figure.Fault{{Window: w, Label: label, Tone: figure.Open}}
		f.Note = "zoomed in on the point"
		p := drawn(f, Style{}, false)
		last := len(p.rows) - 1
		if row := p.rows[last]; !strings.HasPrefix(row, " open") || !strings.Contains(row, label) || p.at(p.Column(w.From), last) != '▲' {
			t.Errorf("%v is not marked:\n%s", w, p)
		}
		if !strings.Contains(p.String(), "zoomed in on the point") {
			t.Errorf("the note is lost:\n%s", p)
		}
		f.Note = ""
		p = drawn(f, Style{}, false)
		if !slices.Equal(p.rows[:last], before.rows[:last]) {
			t.Errorf("the plot has changed:\n%s", p)
		}
	}
}

func TestTheCeilingIsOneLineAcrossItsJumps(t *testing.T) {
	level := func(from, to, y float64) figure.Curve {
		return figure.Curve{Role: figure.Ceiling, From: from, To: to, At: func(float64) float64 { return y }}
	}
	p := drawn(figure.Figure{To: 20, High: 5, Now: math.NaN(), Curves: []figure.Curve{level(0, 10, 1), level(10, 20, 4)}}, Style{}, false)
	dots := p.dots()
	for y := int(4 * p.y(1)); y <= int(4*p.y(4)); y++ {
		if !dots[dot{int(2 * p.x(10)), y}] {
			t.Fatalf("the jump has no dot in row %d:\n%s", y, p)
		}
	}
}

func TestAGhostLeavesTheEdgeOfAShadeWhole(t *testing.T) {
	line, ghost := falling(0, 0, 4, 0.25), falling(0, 0, 4, 0.25)
	ghost.Role = figure.Ghost
	f := figure.Figure{To: 20, High: 5, Now: math.NaN(), Shades: []figure.Shade{{Top: line, Bottom: figure.Curve{At: func(float64) float64 { return 0 }}}}}
	edge := regexp.MustCompile("[▁-▇]")
	alone := edge.FindAllString(drawn(f, Style{}, false).String(), -1)
	f.Curves = []figure.Curve{ghost}
	p := drawn(f, Style{}, false)
	if len(alone) < 20 || !slices.Equal(edge.FindAllString(p.String(), -1), alone) {
		t.Errorf("the edge has holes:\n%s", p)
	}
}

func TestAFailuresTextStandsAtItsOwnMarks(t *testing.T) {
	fault := func(from, to float64, id check.ID, label string) figure.Fault {
		return figure.Fault{Window: figure.Window{From: from, To: to}, Check: id, Label: label, Tone: figure.Bad}
	}
	first, second := "P2: line 2 is over line 1", "P1: line 4 is over line 3"
	for want, faults := range map[string][]figure.Fault{
		"fails   ▲    ▲ " + second:           {fault(1, 1, check.P2, first), fault(3, 3, check.P1, second)},
		"fails   ▲ P2, P1                 ▲": {fault(1, 1, check.P2, first), fault(11, 11, check.P1, second)},
	} {
		p := drawn(figure.Figure{To: 20, High: 5, Faults: faults}, Style{}, false)
		if got := p.rows[len(p.rows)-1]; !slices.Equal(strings.Fields(got), strings.Fields(want)) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestANoteFindsRoomWhenTheLastRowAndTheRightAreTaken(t *testing.T) {
	f := figure.Figure{To: 20, High: 5, Note: "zoomed in", Curves: []figure.Curve{falling(0, 18, 5, 5)},
		Faults: []figure.Fault{{Window: figure.Window{To: 20}, Label: "P1", Tone: figure.Open}}}
	if p := drawn(f, Style{}, false); !strings.Contains(p.rows[0], f.Note) {
		t.Errorf("the note is not in the top row:\n%s", p)
	}
	f.Note, f.Curves = "zoomed in on the lower curves", []figure.Curve{falling(0, 10, 5, 5)}
	if p := drawn(f, Style{}, false); !strings.HasSuffix(p.rows[0], "zoomed in on the") || !strings.HasSuffix(p.rows[1], "lower curves") {
		t.Errorf("the note is not wrapped:\n%s", p)
	}
}
