package export

import (
	"context"
	"fmt"
	"io"

	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
	"dualstep/tui/export/internal/mathml"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/lesson"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/sheet"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/words"
)

// writeLesson writes a slide for each page. A worksheet is never given the answers, so it cannot hold them.
func writeLesson(ctx context.Context, w io.Writer, pages []*lesson.Page, worksheet bool) error {
	d := deck{Title: deckTitle(words.Voice{Frame: pages[0].Frame}), Worksheet: worksheet}
	for i, p := range pages {
		s, err := pageSlide(progress.Part(ctx, i, len(pages)), p)
		if err != nil {
			return err
		}
		if s.Question != nil && !worksheet {
			s.Question.addSolution(p.Question)
		}
		s.Place = fmt.Sprintf("page %d/%d", i+1, len(pages))
		d.Slides = append(d.Slides, s)
	}
	return d.write(w)
}

func pageSlide(ctx context.Context, p *lesson.Page) (slide, error) {
	s := Request{Frame: p.Frame, Summary: p.Summing, Selected: schedule.None}.scene()
	s.Page, s.Picture = p, p.Picture
	shown := viewNamed(p.View)
	if err := await(ctx, &s, shown, shown.OwnNeeds(s)); err != nil {
		return slide{}, err
	}
	out := slide{Text: mathml.Text(p.Text.WithoutApp()), Question: questionOf(p.Question)}
	if shown.Name != "" {
		out.addPicture(s, shown)
	}
	if shown.Name != "" && shown.HasChecksRow(s) {
		out.addChecks(s.Seen(columns))
	}
	if s.Arrival > 0 && p.Picture.Shows("totals") {
		out.Totals = totalsLine(s.Seen(columns))
	}
	if s.Arrival > 0 && p.Picture.Shows("sentence") {
		out.Sentence = s.Sentence()
	}
	return out, nil
}

func questionOf(asked *lesson.Question) *question {
	if asked == nil {
		return nil
	}
	q := &question{Text: mathml.Text(asked.Prompt.WithoutApp())}
	for _, text := range asked.Choices {
		q.Choices = append(q.Choices, choice{Text: mathml.Text(text.WithoutApp())})
	}
	return q
}

func (q *question) addSolution(asked *lesson.Question) {
	q.Solution = &solution{Working: mathml.Text(asked.Working.WithoutApp())}
	if q.Choices == nil {
		q.Solution.Answer = withMinus(asked.Answer().String())
	} else {
		q.Choices[asked.Right-1].Right = true
	}
}

// addPicture gives the slide what a view shows on a page.
func (out *slide) addPicture(s scene.Scene, shown *view.View) {
	switch {
	case s.Arrival == 0 && !shown.AtStart:
		out.addOpening(s)
	case shown == view.Lines && s.Picture.AsksForDivision():
		out.addDivision(s.Seen(columns))
	case shown.Figure == figure.NoKind:
		out.Sheet = shown.Sheet(s)
	default:
		out.addFigure(s, shown)
	}
}

// addFigure draws a view's figure beside its tables or, if there is none at this step, says why.
func (out *slide) addFigure(s scene.Scene, shown *view.View) {
	v := s.SeenFor(shown.Figure, columns)
	if err := v.CanDraw(shown.Figure); err != nil {
		out.sayWhyNoFigure(err)
		return
	}
	if shown.Sheet != nil {
		out.Side = shown.Sheet(s)
	}
	at := besideSize
	if out.Side == nil {
		at = fullSize
	} else if shown == view.Lines {
		at = wideSize
	}
	out.Drawn = pageFor(s, v, shown.Figure).onSlide(at)
}

func (out *slide) sayWhyNoFigure(reason error) {
	out.Sheet = sheet.Sheet{{Text: "There is no figure: " + reason.Error() + "."}}
}

// addDivision draws section 6's rates or charges.
func (out *slide) addDivision(v figure.View) {
	f, err := v.Division()
	if err != nil {
		out.sayWhyNoFigure(err)
		return
	}
	p := pageOf(f)
	p.across, p.inLesson = "y", true
	out.Drawn = p.onSlide(fullSize)
}

// addOpening lists the jobs to come, beside the graph of their costs if those are curved.
func (out *slide) addOpening(s scene.Scene) {
	const mostCurves = 10
	f := s.Seen(columns).CostGraphs(mostCurves)
	if f.Curves == nil {
		out.Sheet = view.OpeningSheet(s)
		return
	}
	for i := range f.Curves {
		c := &f.Curves[i]
		c.Role, c.Tone, c.Lit = figure.Trend, figure.OfJob, true
	}
	p := pageOf(f)
	p.across = "x"
	out.Drawn = p.onSlide(graphSize)
	out.Side = view.OpeningSheet(s)
}
