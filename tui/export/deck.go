package export

import (
	"cmp"
	"context"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"

	"dualstep/model"
	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/lesson"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/words"
)

const maxSlides = 2000

func writeDeck(ctx context.Context, w io.Writer, r Request) error {
	if r.steps {
		return writeSteps(ctx, w, r)
	}
	pages, err := lesson.Open(ctx, r.Frame.Scenario)
	if err != nil {
		return err
	}
	if pages != nil {
		return writeLesson(ctx, w, pages, r.worksheet)
	}
	return writeSteps(ctx, w, r)
}

// writeSteps writes a slide for each step and each summary, up to the request's arrival.
func writeSteps(ctx context.Context, w io.Writer, r Request) error {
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
	d := deck{Title: deckTitle(words.Voice{Frame: r.Frame}), Setting: words.Setting(&t.Setup)}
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
	return d.write(w)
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

// chart draws the running totals, after those of the earlier arrivals.
func chart(v figure.View, earlier []figure.Sample) template.HTML {
	samples := slices.Clip(earlier)
	if v.Step > 1 {
		samples = append(samples, figure.Sample{Arrival: v.Arrival, Reading: model.Reading{Totals: v.Checked.Totals}})
	}
	f := figure.Totals(v.Voice, samples, v.Len(), false)
	f.Title = "primal (line) and dual (dots)"
	if v.Objectives(v.Checked.Totals).Slower > 1 {
		f.Title = "primal (line), slower dual (dots)"
	}
	return template.HTML(svg(page{figures: []figure.Figure{f}, width: chartSize.width, plotHeight: chartSize.plotHeight}, f.Title, ` class="chart"`))
}

// slideFigure draws the figure that is asked for or, at a step that has none, the dual curves.
func (r Request) slideFigure(ctx context.Context, v figure.View) (*drawn, error) {
	if v.Selected >= v.Plan().N && r.kind() == figure.KindAreas {
		v.Selected = schedule.None
	}
	kind := r.kind()
	if v.CanDraw(kind) != nil {
		kind = figure.KindLines
	}
	if kind == figure.KindSpeed && v.Arrival > solvedForSlides {
		return speedPage(v, nil, "no true ratio: too many jobs to solve for every slide").onSlide(besideSize), nil
	}
	p, err := pageFor(ctx, v, kind)
	if err != nil {
		return nil, err
	}
	return p.onSlide(besideSize), nil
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
		s.Sheet = append([]block{{Text: escaped(v.Goal())}}, jobsToCome(v).alone()...)
		return s, nil
	}
	if v.Summing {
		s.Sentence = v.Summary(&earlier[len(earlier)-1].Totals, &v.Checked.Totals)
	}
	if v.MovesABlock() {
		before, err := f.At(f.Step - 1).ReportContext(ctx)
		if err != nil {
			return s, err
		}
		s.Sentence += v.WhyTheDualDrops(before.Totals, v.Checked.Totals)
	}
	s.Totals = totalsLine(v)
	write := sheets[r.View]
	if write != nil && r.kind() == figure.NoKind {
		s.Sheet = write(ctx, v)
	} else {
		drawn, err := r.slideFigure(ctx, v)
		if err != nil {
			return slide{}, err
		}
		s.Drawn = drawn
		s.Side = jobsTable(v).alone()
		s.Chart = chart(v, earlier)
	}
	for _, m := range v.CheckMarks() {
		s.Checks = append(s.Checks, checkMark(m))
		if m.Tone == figure.Bad && !v.SummaryExplains(v.Checked) {
			s.Failure = cmp.Or(s.Failure, v.Fails(m.Verdict))
		}
	}
	return s, nil
}
