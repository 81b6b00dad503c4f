package view

import (
	"context"
	"io"
	"strings"
	"testing"

	"github.com/charmbracelet/lipgloss"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/scene"
)

// onPage returns a built-in scenario's scene at a cursor, with all that a view needs worked out.
func onPage(t *testing.T, name string, at model.Cursor, v *View, picture figure.Picture) scene.Scene {
	t.Helper()
	sc, err := scenarios.Open(name, nil)
	if err != nil {
		t.Fatal(err)
	}
	timeline, err := model.Open(sc)
	if err != nil {
		t.Fatal(err)
	}
	picture.Only = true
	s := scene.Scene{Picture: picture, Samples: 32}
	s.Selected = schedule.None
	s.Results.Forget()
	s.Frame, err = timeline.FrameContext(context.Background(), at)
	if err != nil {
		t.Fatal(err)
	}
	for _, need := range v.AllNeeds(s) {
		result, err := s.Meet(context.Background(), need)
		s.Results.Add(result, err, s.Need(scene.Checking))
	}
	return s
}

func blankCanvas(w, h int) canvas.Canvas {
	return canvas.New(w, h, canvas.NewTheme(lipgloss.NewRenderer(io.Discard), "auto", false))
}

func TestAPageShowsOnlyWhatItAsksFor(t *testing.T) {
	end, midway := scene.EndOf(5), model.Cursor{Arrival: 5, Step: 5}
	type picture = figure.Picture
	for _, c := range []struct {
		scenario, view string
		at             model.Cursor
		picture        picture
		has, lacks     string // texts, with | between them
	}{
		{"figure2", "lines", scene.EndOf(0), picture{Jobs: []int{1}}, "release r|▸", "minimise"},
		{"lesson-job-costs", "lines", scene.EndOf(2), picture{Show: []string{"rates"}}, "ν₂ = 0.75|u₂ = 6|G = 12", "share|c₂"},
		{"lesson-job-costs", "lines", scene.EndOf(2), picture{Show: []string{"charges"}}, "c₁ = 1.5|c₂ = 10.5", "share|ν₂"},
		{"figure2", "lines", end, picture{Show: []string{"rates"}}, "only the method job-costs", "runs"},
		{"figure2", "lines", midway, picture{}, "runs", "sets|open|▲|primal|λ|P1"},
		{"figure2", "lines", midway, picture{Show: []string{"failures"}}, "open|▲", "primal"},
		{"figure2", "lines", end, picture{Jobs: []int{1}, Times: []float64{0.83}}, "▸2|0.83|◆", "▸5"},
		{"figure2", "lines", end, picture{Show: []string{"side", "sets", "totals", "checks"}}, "λ|S₂|primal|P1 ✓", "bound"},
		{"figure2", "lines", end, picture{Times: []float64{3.6}}, "τ=3.6", "◆"},
		{"figure2", "lines", end, picture{Show: []string{"sets"}}, "Δ₂ = 0.489", "primal"},
		{"figure2", "lines", end, picture{Show: []string{"bound"}}, "bound ✓", "primal"},
		{"concave-gap", "lines", scene.EndOf(3), picture{Jobs: []int{0, 1}, Times: []float64{1}}, "λ₁", "λ₂"},
		{"figure2", "program", end, picture{Row: "work"}, "▸ ∫ x_j(t) dt ≥ p_j", "dual|λ|ε|g(|slack"},
		{"figure2", "program", end, picture{Row: "dual-objective"}, "primal|▸ max", "ε|slack"},
		{"figure2", "program", end, picture{Row: "slack", Times: []float64{2.5}}, "at t = 2.5|runs, with no slack", "ε|primal"},
		{"job-costs", "program", scene.EndOf(2), picture{}, "c_j", "ε"},
		{"figure2", "theorem", end, picture{Link: 2}, "▸|weak duality", "Theorem|Lemma|P1"},
		{"figure2", "theorem", end, picture{Show: []string{"lemmas"}}, "Lemma 1|Claim 3", "▸"},
		{"figure2", "proof", end, picture{}, "fractional|P1", "bound|ε|β"},
		{"figure2", "proof", end, picture{Show: []string{"bound"}}, "bound|β", "▸"},
		{"figure2", "details", midway, picture{}, "procedure|job", "S₂"},
		{"figure2", "areas", end, picture{Jobs: []int{1}}, "job 2: dual area", "g("},
		{"figure2", "areas", end, picture{Jobs: []int{0, 1}}, "all jobs: dual area", "ε"},
		{"figure2", "costs", end, picture{Times: []float64{0.83}}, "0.83", "ε"},
		{"figure2", "slack", midway, picture{}, "miss by up to", "step by step"},
		{"concave-gap", "certify", scene.EndOf(3), picture{}, "greatest", "runs "},
		{"figure2", "results", end, picture{}, "Theorem 2|Theorem 6|4(1+ε)²/ε²", "enter"},
	} {
		v := Named(c.view)
		s := onPage(t, c.scenario, c.at, v, c.picture)
		sheet := blankCanvas(80, v.PageRows(s, blankCanvas(80, 14)))
		v.DrawPage(s, sheet)
		got := sheet.Render()
		for text := range strings.SplitSeq(c.has, "|") {
			if !strings.Contains(got, text) {
				t.Errorf("%s %+v lacks %q:\n%s", c.view, c.picture, text, got)
			}
		}
		for text := range strings.SplitSeq(c.lacks+"|…|cut off", "|") {
			if strings.Contains(got, text) {
				t.Errorf("%s %+v has %q:\n%s", c.view, c.picture, text, got)
			}
		}
	}
}

func TestEveryPageFitsAnyWindow(t *testing.T) {
	all := figure.Picture{Jobs: []int{1, 4}, Times: []float64{1}, Link: 1, Row: "slack", Show: []string{"side", "sets", "totals", "bound", "failures", "lemmas"}}
	for _, v := range All {
		for _, arrival := range []int{0, 1, 5} {
			s := onPage(t, "figure2", scene.EndOf(arrival), v, all)
			for _, size := range [][2]int{{0, 0}, {3, 1}, {20, 4}, {60, 2}, {80, 12}, {140, 35}} {
				c := blankCanvas(size[0], size[1])
				v.DrawPage(s, c)
				rows := v.PageRows(s, c)
				if rows > c.H {
					t.Errorf("%s wants %d of %d rows", v.Name, rows, c.H)
				}
			}
		}
	}
}
