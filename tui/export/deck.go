package export

import (
	"cmp"
	"context"
	_ "embed"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"

	"dualstep/model"
	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/words"
)

const (
	maxSlides = 2000
	slideRows = 10 // jobs in a slide's table
)

//go:embed deck.html
var deckTemplate string

type deck struct {
	Title, Setting string
	Slides         []slide
}

type slide struct {
	Place, Sentence, Note, Totals string
	Sheet                         []block // in place of the figure
	Goal                          string
	Figure, Chart                 template.HTML
	Headings                      []string
	Rows                          []slideRow
	Checks                        []slideCheck
	Failure                       string
}

type slideRow struct {
	Cells []string
	Ink   string
	Lit   bool
}

type slideCheck struct{ Name, State, Mark string }

func writeDeck(ctx context.Context, w io.Writer, r Request) error {
	t := r.Frame.Timeline
	var arrivals []*model.Frame
	slides := 0
	for n := 0; n <= r.Frame.Arrival; n++ {
		f, err := t.FrameContext(ctx, model.Cursor{Arrival: n, Step: model.End})
		if err != nil {
			return err
		}
		slides += f.Steps() + 1
		if slides > maxSlides {
			return fmt.Errorf("the deck passes the limit of %d slides at arrival %d of %d; use --first %d", maxSlides, n, r.Frame.Arrival, n-1)
		}
		arrivals = append(arrivals, f)
	}
	d := deck{Title: words.Prose(cmp.Or(t.Scenario.Title, t.Scenario.Name)), Setting: words.Setting(&t.Setup)}
	whole := Request{View: r.View, Areas: r.Areas, Slack: r.Slack, Selected: r.Selected, Fractions: r.Fractions}
	var totals []figure.Sample // at the end of each earlier arrival
	for _, f := range arrivals {
		ctx := progress.Part(ctx, len(d.Slides), slides)
		for i := 1; i <= f.Steps(); i++ {
			s, err := whole.slide(ctx, f.At(i), totals)
			if err != nil {
				return err
			}
			d.Slides = append(d.Slides, s)
		}
		summary := whole
		summary.Summary = f.Arrival > 0
		s, err := summary.slide(ctx, f, totals)
		if err != nil {
			return err
		}
		d.Slides = append(d.Slides, s)
		if err := progress.Report(ctx, 0, 0); err != nil { // a sheet that was stopped must not be written
			return err
		}
		totals = append(totals, figure.Sample{Arrival: f.Arrival, Reading: model.Reading{Totals: f.Report().Totals}})
	}
	return template.Must(template.New("deck").Parse(deckTemplate)).Execute(w, d)
}

// following returns the request with the view and the job of a lesson's note.
func (r Request) following(f *model.Frame, note *scenarios.Note) Request {
	row := view.Named(note.View)
	if row != nil && row.Slides {
		r.View = note.View
	}
	if note.Select != "" {
		r.Selected = f.Scenario.Index(note.Select)
	}
	return r
}

// opening says what is being minimised, and lists the first jobs to come.
func (s *slide) opening(v words.Voice) {
	s.Goal = v.Goal()
	table := v.JobsToCome(0, slideRows)
	s.Headings = table[0]
	for j, cells := range table[1:] {
		s.Rows = append(s.Rows, slideRow{Cells: cells, Ink: "#" + inks[jobInk(j)]})
	}
}

// jobs lists the jobs round the one that the step is about.
func (s *slide) jobs(v words.Voice) {
	s.Headings = v.JobHeadings()
	focus := v.Current().Job
	if focus == schedule.None || v.Summing {
		focus = v.Arrival - 1
	}
	first := canvas.Scroll(focus, v.Arrival, slideRows)
	for j := first; j < min(first+slideRows, v.Arrival); j++ {
		s.Rows = append(s.Rows, slideRow{v.JobCells(j), "#" + inks[jobInk(j)], v.Concerns(j)})
	}
}

// chart draws the running totals, after those of the earlier arrivals.
func chart(v figure.View, earlier []figure.Sample) template.HTML {
	samples := slices.Clip(earlier)
	if v.Step > 1 {
		samples = append(samples, figure.Sample{Arrival: v.Arrival, Reading: model.Reading{Totals: v.Checked.Totals}})
	}
	f := figure.Totals(v.Voice, samples, v.Len(), false)
	f.Title = "the primal (line) and the dual (dots), by arrival"
	if v.Objectives(v.Checked.Totals).Slower > 1 {
		f.Title = "the primal (line) and a slower machine's dual (dots)"
	}
	return template.HTML(svg(page{figures: []figure.Figure{f}, plotHeight: 70}, f.Title, ` class="chart"`))
}

// slideFigure draws the figure that is asked for or, at a step that has none, the dual curves.
func (r Request) slideFigure(ctx context.Context, v figure.View, title string) (template.HTML, error) {
	if v.Selected >= v.Plan().N && r.kind() == figure.KindAreas {
		v.Selected = schedule.None
	}
	kind := r.kind()
	if v.CanDraw(kind) != nil {
		kind = figure.KindLines
	}
	p, err := pageFor(ctx, v, kind)
	if err != nil {
		return "", err
	}
	return template.HTML(svg(p, title, "")), nil // the pen escapes all text
}

func (r Request) slide(ctx context.Context, f *model.Frame, earlier []figure.Sample) (slide, error) {
	var s slide
	if note := f.Note(); note != nil {
		lines, aside := words.Voice{Frame: f}.NoteLines()
		s.Note = strings.Join(lines, "\n")
		if !aside {
			r = r.following(f, note)
		}
	}
	v := r.view(f)
	s.Place = strings.Join(v.Place(), " · ")
	s.Sentence = v.Sentence()
	if f.Arrival == 0 {
		s.opening(v.Voice)
		return s, nil
	}
	if v.Summing {
		s.Sentence = v.Summary(&earlier[len(earlier)-1].Totals, &v.Checked.Totals)
	}
	s.Totals = strings.TrimSuffix(v.Totals(v.Checked.Totals)+" · "+v.DualCaveat(v.Checked.Totals), " · ")
	if write := sheets[r.View]; write != nil && r.kind() == figure.NoKind {
		s.Sheet = write(ctx, v)
	} else {
		drawn, err := r.slideFigure(ctx, v, s.Place)
		if err != nil {
			return slide{}, err
		}
		s.Figure = drawn
	}
	s.Chart = chart(v, earlier)
	s.jobs(v.Voice)
	for _, verdict := range words.Listed(v.Checked) {
		c := slideCheck{verdict.Name, "ok", "✓"}
		if verdict.Undecided {
			c.State, c.Mark = "open", "undecided"
		} else if verdict.Sampled {
			c.Mark = "✓ (sampled)"
		}
		if verdict.Failed && f.AtEnd() {
			c.State, c.Mark = "bad", "✗"
			s.Failure = cmp.Or(s.Failure, v.Fails(verdict))
		} else if verdict.Failed {
			c.State, c.Mark = "open", "open"
		}
		s.Checks = append(s.Checks, c)
	}
	return s, nil
}
