package pane

import (
	"strings"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/sheet"
	"dualstep/tui/internal/words"
)

// Opening says what is being minimised and how a table was read, and lists the jobs to come. A curved cost has its graph beside them.
func Opening(s scene.Scene, c canvas.Canvas) {
	const readable = 110 // columns of text
	in, _ := c.Titled("the problem").Beside(readable)
	warn := canvas.Style{Colour: canvas.Warn}
	below := paragraph(in, s.Voice().Goal(), canvas.Style{}, 1)
	if reading := s.Scenario.Reading; len(reading) > 0 {
		below = paragraph(below, sentences(reading), warn, 1)
	}
	if s.Overloaded() {
		below = paragraph(below, words.Overload(s.Load), warn, 1)
	}
	jobsAndCosts(s, below)
}

// jobsAndCosts lists the jobs to come, with the graph of their costs if those are curved.
func jobsAndCosts(s scene.Scene, c canvas.Canvas) {
	if s.Len() == 0 {
		explain(c, "No job is to come yet.")
		return
	}
	const gap, graphWidth, graphHeight = 4, 48, 14
	left := jobsToCome(s, c) + gap
	c, _ = c.Above(c.H - 1) // a graph keeps clear of the sentence
	graph := c.Part(left, 0, min(c.W-left-1, graphWidth), graphHeight)
	if graph.W < graphWidth/2 && c.H-s.Len() >= graphHeight/2 { // it has more room under the jobs
		graph = c.Part(2, s.Len()+2, graphWidth, graphHeight)
	}
	const mostCurves = 8 // that can be told apart
	drawCosts(s, graph, s.Seen(graph.W).CostGraphs(mostCurves))
}

// jobsToCome lists as many jobs as have room, and returns the column after them.
func jobsToCome(s scene.Scene, c canvas.Canvas) int {
	rows := max(c.H-1, 0)
	if rows < s.Len() {
		rows = max(rows-1, 0)
	}
	t := sheet.ToCome(s, rows)
	c.Text(2, rows+1, t.Footer, canvas.Faint)
	return columns(c, t)
}

// sentences joins notices into a paragraph.
func sentences(notices []string) string {
	var all []string
	for _, notice := range notices {
		all = append(all, strings.ToUpper(notice[:1])+notice[1:]+".")
	}
	return words.Clean(strings.Join(all, " "))
}
