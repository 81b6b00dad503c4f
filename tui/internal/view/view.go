// Package view is the one table of views. It feeds the tab bar, the palette, the help
// and the hints. A new view is a pane, and a row here.
package view

import (
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/pane"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/sheet"
)

// View is one way to fill the window.
type View struct {
	Name, Help  string
	Draw        pane.Pane // lays out its panes, by the size of the canvas
	OnPage      pane.Pane // in place of Draw, on a lesson's page; it may be nil
	Tab, Fill   bool      // it is in the tab bar; f comes to it
	Hints       []Hint    // in place of the usual ones
	ListsChecks bool      // it lists every check, in place of the row of checks
	Explains    bool      // it states a failure itself, so the text under it need not
	Sparse      bool      // its plot by arrival is small, and takes few samples

	Figure figure.Kind // what x exports from it; a view that names none offers no figure
	// Sheet is its text as a slide has it, beside the figure if there is one. It may be nil.
	Sheet   func(scene.Scene) sheet.Sheet
	AtStart bool // a slide can show it before the first arrival
	Slides  bool // a deck can show it, in place of the dual curves

	// Empty says why it has nothing to show for a method, or returns "". It may be nil.
	Empty func(scene.Scene) string

	// Needs lists the background results that it shows, the most useful first. It may be nil.
	Needs func(scene.Scene) []scene.Need
}

var jobHints = []Hint{{Action: "step", Text: "step"}, {Action: "next", Text: "arrival"}, {Keys: "↑↓", Text: "job"}, {Action: "back", Text: "back"}}

// The views that the app itself turns to.
var (
	Lines   = &View{Name: "lines", Help: "the plot, λ and the sets", Draw: lines, OnPage: linesPage, Sheet: linesSheet, Figure: figure.KindLines, Tab: true, Fill: true, Sparse: true, Needs: linesNeeds}
	Areas   = &View{Name: "areas", Help: "what one job adds to the dual and to the cost", Draw: pane.Areas, Figure: figure.KindAreas, Slides: true, Tab: true, Hints: jobHints, Empty: noAreas}
	Results = &View{Name: "results", Help: "the paper's results", Draw: pane.Results, OnPage: pane.ResultsMap, Sheet: resultsSheet, AtStart: true, Tab: true,
		Hints: []Hint{{Keys: "↑↓", Text: "choose"}, {Action: "choose", Text: "open its scenario"}}}
	Plot    = &View{Name: "plot", Help: "the plot alone", Draw: pane.Plot, Figure: figure.KindLines, Fill: true}
	Slack   = &View{Name: "slack", Help: "by how much the checks hold or miss, over time", Draw: pane.Slack, Figure: figure.KindSlack, Slides: true, Tab: true, Needs: only(scene.Retracing), Empty: noSlack}
	Certify = &View{Name: "certify", Help: "whether any λ exists: each one's range, or why there is none", Draw: overPlot(pane.Certify), OnPage: pane.Certify, Sheet: certifySheet, Slides: true, Explains: true, Needs: only(scene.Certifying), Empty: noCertificate,
		Hints: []Hint{{Action: "step", Text: "step"}, {Action: "next", Text: "arrival"}, {Action: "mend", Text: "move λ to a solution"}, {Action: "back", Text: "back"}}}
	Why = &View{Name: "why", Help: "a λ as a sum along its successors", Draw: pane.Why, Figure: figure.KindLambda, Hints: jobHints, Needs: lambdaByArrival}
)

// All lists the views in the order in which tab and f come to them.
var All = []*View{
	Lines,
	{Name: "details", Help: "the procedure, the sets and every column of the jobs", Draw: details, OnPage: detailsPage, Sheet: detailsSheet, Tab: true},
	{Name: "proof", Help: "the totals by arrival, and each check", Draw: proof, OnPage: proofPage, Sheet: checksSheet, Figure: figure.KindTotals, Tab: true, ListsChecks: true, Explains: true, Needs: totalsByArrival},
	Areas,
	Slack,
	{Name: "program", Help: "the primal and the dual, and slackness at the time cursor", Draw: overPlot(pane.Program), OnPage: pane.ProgramPage, Sheet: programSheet, AtStart: true, Slides: true, Tab: true,
		Hints: []Hint{{Action: "step", Text: "step"}, {Action: "next", Text: "arrival"}, {Keys: ", .", Text: "move t"}, {Keys: "J K", Text: "nudge"}}},
	{Name: "theorem", Help: "the theorem as a chain of inequalities, and its lemmas", Draw: overPlot(pane.Theorem), OnPage: pane.Theorem, Sheet: theoremSheet, Slides: true, Tab: true, Needs: proofNeeds},
	{Name: "compare", Help: "the policies on one time axis", Draw: pane.Compare, Sheet: compareSheet, AtStart: true, Figure: figure.KindPolicies, Tab: true, Needs: only(scene.Comparing)},
	Results,
	{Name: "speed", Help: "the ratio that the dual proves, against the speed advantage", Draw: pane.Speed, Figure: figure.KindSpeed, Slides: true, Tab: true, Needs: speedNeeds},
	Plot,
	{Name: "jobs", Help: "the jobs alone", Draw: pane.Jobs, Sheet: JobsSheet, Fill: true},
	{Name: "procedure", Help: "the procedure alone", Draw: pane.Procedure, Sheet: procedureSheet, AtStart: true, Fill: true},
	{Name: "sets", Help: "the sets alone", Draw: pane.Sets, Sheet: setsSheet, Fill: true},
	{Name: "totals", Help: "the totals alone", Draw: pane.Totals, Figure: figure.KindTotals, Fill: true, Needs: totalsByArrival},
	{Name: "checks", Help: "the checks alone", Draw: pane.Checks, Sheet: checksSheet, Fill: true, ListsChecks: true, Explains: true},
	Why,
	Certify,
	{Name: "costs", Help: "the fractional and the integral cost, as areas under the weight", Draw: pane.Cost, Figure: figure.KindCosts, Slides: true, Empty: noCosts},
}

// Named returns the view of that name, or nil.
func Named(name string) *View {
	for _, v := range All {
		if v.Name == name {
			return v
		}
	}
	return nil
}

// Samples is how many arrivals the view's plots by arrival take, in a window so wide.
func (v *View) Samples(width int) int {
	if v.Sparse {
		return 32
	}
	return max(16, width-16)
}

// OwnNeeds lists the background results that this view shows of a scene.
func (v *View) OwnNeeds(s scene.Scene) []scene.Need {
	if v.Needs == nil {
		return nil
	}
	return v.Needs(s)
}

// AllNeeds lists the background results that a scene is worth having in this view, the most useful first.
func (v *View) AllNeeds(s scene.Scene) []scene.Need { return s.Needs(v.OwnNeeds(s)...) }

func only(kind scene.Kind) func(scene.Scene) []scene.Need {
	return func(s scene.Scene) []scene.Need { return []scene.Need{s.Need(kind)} }
}

func proofNeeds(s scene.Scene) []scene.Need {
	needs := []scene.Need{s.Need(scene.Proving)}
	if s.CanOptimize(s.Arrival) == nil {
		needs = append(needs, s.Need(scene.Solving))
	}
	return needs
}

func speedNeeds(s scene.Scene) []scene.Need {
	n := s.Plan().N
	if n == 0 || s.CanOptimize(n) != nil && !s.HasBestDual() {
		return nil
	}
	return []scene.Need{s.Need(scene.Slowing)}
}

func totalsByArrival(s scene.Scene) []scene.Need { return s.ProbeNeeds(schedule.None) }

func lambdaByArrival(s scene.Scene) []scene.Need { return s.ProbeNeeds(s.Focus()) }

func linesNeeds(s scene.Scene) []scene.Need {
	if s.Presenting {
		return nil
	}
	return totalsByArrival(s)
}
