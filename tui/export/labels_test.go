package export

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/view"
)

// recording is a pen that keeps ink as close points, so that it shares no geometry with the labeller.
type recording struct {
	ink    []xy
	texts  []string
	boxes  []rect
	strays int // lines that cannot be on the page
}

func (r *recording) line(points []xy, _ stroke) {
	for i, to := range points[1:] {
		from := points[i]
		n := math.Ceil(distance(from, to)) + 1
		if !(n < 2*pageWidth) {
			r.strays++
			continue
		}
		for k := 0.0; k <= n; k++ {
			r.ink = append(r.ink, xy{from.x + (to.x-from.x)*k/n, from.y + (to.y-from.y)*k/n})
		}
	}
}

func (r *recording) fill([]xy, ink, float64) {}

func (r *recording) dot(at xy, radius float64, _ ink) {
	r.ink = append(r.ink, xy{at.x - radius, at.y}, xy{at.x + radius, at.y}, xy{at.x, at.y - radius}, xy{at.x, at.y + radius})
}

func (r *recording) text(at xy, text string, a anchor, _ ink) {
	r.texts = append(r.texts, text)
	r.boxes = append(r.boxes, textRect(at, text, a))
}

// blemishes lists the texts that are crossed, covered or off the page, the curves without a label, and the empty rows.
func blemishes(p page) (found []string) {
	var r recording
	p.draw(&r)
	if r.strays > 0 {
		found = append(found, "a line leaves the page")
	}
	for i, b := range r.boxes {
		inside := func(at xy) bool { return at.x > b.left && at.x < b.right && at.y > b.top && at.y < b.bottom }
		switch other := slices.IndexFunc(r.boxes[:i], b.overlaps); {
		case slices.ContainsFunc(r.ink, inside):
			found = append(found, "a line crosses "+r.texts[i])
		case other >= 0:
			found = append(found, r.texts[i]+" covers "+r.texts[other])
		case !(rect{0, 0, pageWidth, p.height()}).holds(b):
			found = append(found, r.texts[i]+" is off the page")
		}
	}
	for _, f := range p.figures {
		for _, c := range f.Curves {
			if c.Label != "" && !slices.Contains(r.texts, c.Label) {
				found = append(found, c.Label+" has no label")
			}
		}
		for _, strip := range f.Strips {
			if len(strip.Runs) == 0 && slices.Contains(r.texts, strip.Name) {
				found = append(found, strip.Name+" is empty")
			}
		}
	}
	return found
}

func TestNoLineCrossesALabelInAnyFigureOfAnyExample(t *testing.T) {
	views := map[figure.Kind]string{}
	for _, row := range view.All {
		views[row.Figure] = row.Name
	}
	names := slices.Concat(scenarios.Examples, scenarios.Lessons)
	if testing.Short() {
		names = []string{"figure1"}
	}
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r := request(t, builtin(name))
			look := func(kind figure.Kind, job int) {
				r.View, r.Selected = views[kind], job
				if r.scene().Seen(columns).CanDraw(kind) != nil {
					return
				}
				p, err := r.captioned(t.Context())
				if err != nil {
					t.Fatal(err)
				}
				if found := blemishes(p); found != nil {
					t.Errorf("%s, job %d, %s: %q", kind, job, p.caption, found)
				}
			}
			for arrival := range r.Frame.Len() + 1 {
				last, err := r.Frame.FrameContext(t.Context(), model.Cursor{Arrival: arrival, Step: model.End})
				if err != nil {
					t.Fatal(err)
				}
				r.Settled = false
				for step := 1; step <= last.Steps(); step++ {
					r.Frame = last.At(step)
					look(figure.KindLines, schedule.None)
				}
				r.Frame, r.Settled = last, true
				for kind := range views {
					look(kind, schedule.None)
					look(kind, arrival/2-1)
				}
			}
		})
	}
}

func TestALabelWithNoRoomBesideItsCurveGetsALeader(t *testing.T) {
	var r recording
	l := labeller{pen: &r}
	for y := 80.0; y <= 120; y += 4 {
		l.line([]xy{{0, y}, {200, y}}, stroke{width: 1})
	}
	lines := len(l.segments)
	l.arrange([]label{{"a", []xy{{100, 100}, {200, 100}}, black}}, rect{0, 0, 200, 200})
	if len(r.boxes) != 1 || r.boxes[0].overlaps(rect{0, 80, 200, 120}) || len(l.segments) != lines+1 || l.segments[lines].from != (xy{100, 100}) {
		t.Errorf("the label is at %v, with the lines %v", r.boxes, l.segments[lines:])
	}
}

func TestPackingsRowsHaveAKey(t *testing.T) {
	wide := builtin("packing")
	for j := range wide.Jobs {
		wide.Jobs[j].Demands = slices.Concat(wide.Jobs[j].Demands, wide.Jobs[j].Demands)
	}
	for row, sc := range map[string]scenarios.Scenario{"rate": builtin("packing"), "res": builtin("packing"), "price": wide} {
		if svg := written(t, "svg", request(t, sc)); !strings.Contains(svg, fmt.Sprintf(">%s: ", row)) {
			t.Errorf("%s is not explained in %q", row, labels(t, svg))
		}
	}
}

func TestAZoomedFigureSaysSoInItsTitle(t *testing.T) {
	svg, err := run(t, "ties", Command{Format: "svg", Arrival: len(builtin("ties").Jobs), Step: 3})
	if texts := labels(t, svg); err != nil || !slices.Contains(texts, "dual lines (zoomed in)") {
		t.Errorf("%v: %q", err, texts)
	}
}

func TestAFigureHasTicksBelowZeroIfCurvesTouchThere(t *testing.T) {
	sc, err := scenarios.Open("../../testdata/notes/touch.yaml", nil)
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	err = Command{Format: "svg", Arrival: 4, Step: 4}.RunContext(t.Context(), request(t, sc).Frame.Timeline, &out)
	if texts := labels(t, out.String()); err != nil || !slices.Contains(texts, "−2") {
		t.Errorf("%v: %q", err, texts)
	}
}

func TestTheCaptionCanBeLeftOut(t *testing.T) {
	for _, format := range []string{"svg", "tikz"} {
		for _, leftOut := range []bool{false, true} {
			text, err := run(t, "figure2", Command{Format: format, Arrival: 5, NoCaption: leftOut})
			if err != nil || strings.Contains(text, "HDF") == leftOut {
				t.Errorf("%s, with NoCaption %v: %v\n%s", format, leftOut, err, text)
			}
		}
	}
}
