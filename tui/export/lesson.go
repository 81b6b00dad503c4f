package export

import (
	"context"
	"fmt"
	"io"
	"math"

	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
	"dualstep/tui/export/internal/mathml"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/lesson"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/words"
)

// writeLesson writes a slide for each page. A worksheet is never given the answers, so it cannot hold them.
func writeLesson(ctx context.Context, w io.Writer, pages []*lesson.Page, worksheet bool) error {
	d := deck{Title: deckTitle(words.Voice{Frame: pages[0].Frame}), Worksheet: worksheet}
	for i, p := range pages {
		s, err := pageSlide(ctx, p)
		if err != nil {
			return err
		}
		if s.Question != nil && !worksheet {
			s.Question.addSolution(p.Question)
		}
		s.Place = fmt.Sprintf("page %d/%d", i+1, len(pages))
		d.Slides = append(d.Slides, s)
		if err := progress.Report(ctx, i+1, len(pages)); err != nil { // a sheet that was stopped must not be written
			return err
		}
	}
	return d.write(w)
}

func pageSlide(ctx context.Context, p *lesson.Page) (slide, error) {
	v := Request{Summary: p.Summing, Selected: schedule.None}.view(p.Frame)
	v.Picture = p.Picture
	s := slide{Text: mathml.Text(p.Text.WithoutApp()), Question: questionOf(p.Question)}
	shown := view.Named(p.View) // nil if the page is all text
	if shown != nil {
		if err := s.addPicture(ctx, v, shown); err != nil {
			return slide{}, err
		}
	}
	if v.Arrival == 0 {
		return s, nil
	}
	if (p.Picture.Shows("checks") || p.Picture.Shows("bound")) && shown != nil && !shown.ListsChecks {
		for _, m := range v.CheckMarks() {
			s.Checks = append(s.Checks, checkMark(m))
		}
	}
	if p.Picture.Shows("totals") {
		s.Totals = totalsLine(v)
	}
	if p.Picture.Shows("sentence") {
		s.Sentence = v.Sentence()
	}
	if p.Picture.Shows("sentence") && p.Summing {
		before, err := v.CheckContext(ctx, v.Arrival-1)
		if err != nil {
			return slide{}, err
		}
		s.Sentence = v.Summary(&before.Totals, &v.Checked.Totals)
	}
	return s, nil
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
func (s *slide) addPicture(ctx context.Context, v figure.View, shown *view.View) error {
	switch name := shown.Name; {
	case name == "results":
		s.Sheet = resultsTable().alone()
	case name == "procedure":
		s.Sheet = procedureTable(v).alone()
	case name == "compare":
		return s.addPolicies(ctx, v)
	case v.Arrival == 0 && name != "program":
		s.addOpening(v)
	case shown == view.Lines && v.Picture.AsksForDivision():
		s.addDivision(v)
	case sheets[name] != nil:
		s.Sheet = sheets[name](ctx, v)
	case name == "jobs":
		s.Sheet = jobsTable(v).alone()
	case name == "sets":
		s.Sheet = setsTable(v).alone()
	case name == "checks":
		s.Sheet = checksTable(v).alone()
	case name == "details":
		s.Sheet = []block{{Tables: []table{procedureTable(v), jobsTable(v)}}}
		if v.Picture.Shows("sets") {
			s.Sheet[0].Tables = append(s.Sheet[0].Tables, setsTable(v))
		}
	default:
		s.Side = sideOf(v, shown)
		return s.addFigure(ctx, v, shown.Figure)
	}
	return nil
}

// sideOf returns the tables that stand beside a view's figure.
func sideOf(v figure.View, shown *view.View) (side []block) {
	if shown.ListsChecks {
		return checksTable(v).alone()
	}
	if shown == view.Lines && v.Picture.Shows("side") {
		side = lambdaTable(v).alone()
	}
	if shown == view.Lines && v.Picture.Shows("sets") {
		side = append(side, setsTable(v).alone()...)
	}
	return side
}

// addFigure draws a figure of a kind or, if there is none at this step, says why.
func (s *slide) addFigure(ctx context.Context, v figure.View, kind figure.Kind) error {
	focus := sceneOf(v)
	focus.Selected, focus.Summing = schedule.None, v.Summing
	if kind == figure.KindLambda || kind == figure.KindAreas && len(v.Picture.Jobs) <= 1 {
		v.Selected = min(focus.Focus(), v.Plan().N-1)
	}
	if err := v.CanDraw(kind); err != nil {
		s.sayWhyNoFigure(err)
		return nil
	}
	p, err := pageFor(ctx, v, kind)
	if err != nil {
		return err
	}
	if kind == figure.KindLines { // a page's text speaks of "line 2", perhaps before it has defined γ
		p.gamma, p.inLesson, p.notes = "", true, nil
		p.figures[0].Title = p.figures[0].Note
	}
	if kind == figure.KindAreas && v.Selected != schedule.None {
		for i := range p.figures {
			p.figures[i].Title = "job " + v.Name(v.Selected) + ": " + p.figures[i].Title
		}
	}
	if kind == figure.KindCosts { // the page's text says the rest
		p.figures[0].Title = ""
		p.notes = []note{{"shaded: fractional cost " + v.Num(v.Checked.Fractional), blue}, {"under the outline: integral cost " + v.Num(v.Checked.Integral), black}}
	}
	switch {
	case s.Side == nil:
		s.Drawn = p.onSlide(fullSize)
	case kind == figure.KindLines:
		s.Drawn = p.onSlide(mostSize)
	default:
		s.Drawn = p.onSlide(besideSize)
	}
	return nil
}

func (s *slide) sayWhyNoFigure(reason error) {
	s.Sheet = []block{{Text: escaped("There is no figure: " + reason.Error() + ".")}}
}

// addDivision draws section 6's rates or charges.
func (s *slide) addDivision(v figure.View) {
	f, err := v.Division()
	if err != nil {
		s.sayWhyNoFigure(err)
		return
	}
	p := pageOf(f)
	p.across, p.inLesson = "y", true
	s.Drawn = p.onSlide(fullSize)
}

// addPolicies draws each policy's schedule as one strip, beside the table of their costs.
func (s *slide) addPolicies(ctx context.Context, v figure.View) error {
	if v.CanDraw(figure.KindPolicies) != nil {
		return nil
	}
	compared := sceneOf(v)
	result, err := compared.Meet(ctx, compared.Need(scene.Comparing))
	if err != nil {
		return err
	}
	p := newPage(0, v.Policies(result.Comparison, false))
	p.explain("* shares the machine, and is drawn as turns.")
	s.Drawn = p.onSlide(besideSize)
	s.Side = policiesTable(v, result.Comparison).alone()
	return nil
}

// addOpening lists the jobs to come, beside the graph of their costs if those are curved.
func (s *slide) addOpening(v figure.View) {
	jobs := jobsToCome(v).alone()
	title, curves := v.CostGraphs(slideRows)
	if curves == nil {
		s.Sheet = jobs
		return
	}
	f := figure.Figure{Title: title, To: v.Instance.Horizon, Now: math.NaN()}
	for _, c := range curves {
		c.Role, c.Tone, c.Lit = figure.Trend, figure.OfJob, true
		f.Curves = append(f.Curves, c)
		f.High = max(f.High, c.At(f.To))
	}
	f.Low, f.High = figure.Widen(0, f.High)
	p := pageOf(f)
	p.across = "x"
	s.Drawn = p.onSlide(graphSize)
	s.Side = jobs
}
