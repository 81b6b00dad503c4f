package export

import (
	"context"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"

	"dualstep/model"
	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/lesson"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/sheet"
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
	s := r.scene() // one for all the slides, so that they share its results
	s.Samples = maxSlides
	for _, f := range arrivals {
		for step := 1; step <= f.Steps()+1; step++ {
			s.Frame, s.Summing = f.At(step), step > f.Steps() && f.Arrival > 0
			next, err := r.following(s.Voice()).stepSlide(progress.Part(ctx, len(d.Slides), slides), &s)
			if err != nil {
				return err
			}
			d.Slides = append(d.Slides, next)
		}
	}
	return d.write(w)
}

// following returns the request with the view and the job of a lesson's note.
func (r Request) following(v words.Voice) Request {
	note := v.NoteInForce()
	shown := view.Named(note.View)
	if shown != nil && shown.Slides {
		r.View = note.View
	}
	if note.Select != "" {
		r.Selected = v.Scenario.Index(note.Select)
	}
	return r
}

// chart draws the running totals.
func chart(s scene.Scene) template.HTML {
	f := figure.Totals(s.Voice(), totalsFromStart(s), s.Len(), false)
	f.Title = "primal (line) and dual (dots)"
	if s.Voice().Objectives(s.Checked().Totals).Slower > 1 {
		f.Title = "primal (line), slower dual (dots)"
	}
	return template.HTML(svg(page{figures: []figure.Figure{f}, width: chartSize.width, plotHeight: chartSize.plotHeight}, f.Title, ` class="chart"`))
}

// solvedForSlides is the most jobs whose optimum a deck of steps can afford at each arrival.
const solvedForSlides = 12

// stepSlide returns the slide of a scene, to which it adds the results that it needs.
func (r Request) stepSlide(ctx context.Context, s *scene.Scene) (slide, error) {
	s.Selected = r.Selected
	shown := r.shown()
	if shown == view.Areas && s.Selected >= s.Plan().N {
		s.Selected = schedule.None
	}
	isText := shown.Slides && shown.Figure == figure.NoKind
	if !isText && s.Seen(columns).CanDraw(shown.Figure) != nil {
		shown = view.Lines
	}
	needs := append(shown.OwnNeeds(*s), s.ProbeNeeds(schedule.None)...)
	if s.Arrival > solvedForSlides {
		needs = slices.DeleteFunc(needs, func(n scene.Need) bool { return n.Kind == scene.Solving || n.Kind == scene.Slowing })
	}
	if err := await(ctx, s, shown, needs); err != nil {
		return slide{}, err
	}

	v := s.Seen(columns)
	note, _ := v.NoteLines()
	out := slide{Place: strings.Join(v.Place(), " · "), Sentence: s.Sentence(), Note: strings.Join(note, "\n")}
	switch {
	case s.Arrival == 0:
		out.Sheet = append(sheet.Sheet{{Text: v.Goal()}}, view.OpeningSheet(*s)...)
		return out, nil
	case isText:
		out.Sheet = shown.Sheet(*s)
	default:
		out.Drawn = pageFor(*s, v, shown.Figure).onSlide(besideSize)
		out.Side = view.JobsSheet(*s)
		out.Chart = chart(*s)
	}
	out.Totals = totalsLine(v)
	out.addChecks(v)
	failure := v.Checked.Failure()
	if failure != nil && s.AtEnd() && !v.SummaryExplains(v.Checked) {
		out.Failure = v.Fails(*failure)
	}
	return out, nil
}
