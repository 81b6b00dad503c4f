package pane

import (
	"cmp"
	"math"
	"strings"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/cost"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// CostPreview draws the graph of the cost that a text names, or says why it names none.
func CostPreview(s scene.Scene, text string, c canvas.Canvas) {
	title := "the cost"
	if example := exampleCost(text, costSpan(s)); example != "" {
		title = "for example, " + example
		text = example
	}
	in := c.Titled(title)
	g, err := cost.Parse(text)
	if err == nil {
		g, err = g.Over(costSpan(s))
	}
	if err != nil {
		explain(in, "There is no graph yet: "+words.Clean(err.Error())+".")
		return
	}
	const width, height = 64, 20
	drawCosts(s, in.Part(1, 0, min(in.W-2, width), height), figure.CostGraph(g, costSpan(s)))
}

// exampleCost puts numbers in place of the capitals of one of cost.Forms, so that it bends within a span. For any other text it returns "".
func exampleCost(form string, span float64) string {
	bend := figure.Round(span / 5)
	once, twice := num.Text(bend), num.Text(2*bend)
	switch form {
	case "pow:K":
		return "pow:2"
	case "tardy:D", "step:D":
		return strings.TrimSuffix(form, "D") + once
	case "pwl:X,Y;X,Y":
		return "pwl:" + once + ",3;" + twice + ",4"
	}
	return ""
}

// costSpan is the greatest x at which the jobs can need g, or a stand-in while there are none.
func costSpan(s scene.Scene) float64 { return cmp.Or(s.Instance.Horizon, 10) }

// drawCosts draws some costs under a caption, if there is room to see their shape.
func drawCosts(s scene.Scene, c canvas.Canvas, f figure.Figure) {
	if f.Curves == nil || c.W < 20 || c.H < 5 {
		return
	}
	meaning := "x is the flow time"
	if s.Instance.Objective == schedule.Completion {
		meaning = "x is the completion time"
	}
	caption, graph := c.Above(1)
	if caption.Width(f.Title) > caption.W { // the graph says more than half a formula would
		f.Title = "the cost g(x)"
	}
	x := caption.Text(0, 0, f.Title, canvas.Style{})
	if x+2+len(meaning) <= caption.W {
		caption.Text(x+2, 0, meaning, canvas.Faint)
	}
	for i := range f.Curves {
		f.Curves[i].Lit = c.Coloured() // without colour, a lit curve is thick and hides the shape
	}
	style := plotStyle(s)
	style.Cursor = math.NaN()
	plot.Draw(graph, f, style)
}
