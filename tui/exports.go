package tui

import (
	"cmp"
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/tui/export"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/widget"
	"dualstep/tui/internal/worker"
)

func (a *app) askExport() *prompt {
	noFigure := a.canExportFigure()
	var options []widget.Option
	for _, f := range export.Formats {
		if !f.Figure || noFigure == nil {
			options = append(options, widget.Option{Value: a.stem() + "-export" + f.Ending, Help: f.Name + ": " + a.exportSummary(f)})
		}
	}
	p := newPrompt("Export to", "", func(text string) error {
		path := expandHome(cmp.Or(text, options[0].Value))
		format, err := export.FormatFor(text, "")
		if err == nil { // the text is a format's name
			path = a.stem() + "-export" + format.Ending
		} else {
			format, err = export.FormatFor("", path)
		}
		if err != nil {
			return err
		}
		if format.Figure && noFigure != nil {
			return fmt.Errorf("no %s: %w; export html, csv or lp, or go to :lines for the dual curves", format.Name, noFigure)
		}
		file, objection := scenarios.Look(path), ""
		if file.Exists() {
			objection = "exists"
		}
		a.unlessObjected(file, objection, func(file scenarios.File) { a.export(format, file) })
		return nil
	})
	p.Help = "The ending picks the format. A figure is of this step; the others cover the whole scenario."
	if noFigure != nil {
		p.Help = fmt.Sprintf("No svg or tikz: %v. Choose one of these, or go to :lines for the dual curves.", noFigure)
	}
	p.Suggest(options)
	return p
}

// exportSummary says what a format would hold, from this view.
func (a *app) exportSummary(f export.Format) string {
	switch {
	case f.Name == "tikz":
		return "the same, for pdflatex"
	case f.Figure:
		return a.view.Figure.String()
	case f.Name != "html":
		return f.Summary
	case len(a.frame.Scenario.Notes) > 0:
		return "the lesson, as slides"
	case a.slidesShowView():
		return "this view at every step, as slides"
	}
	return "the dual curves at every step, as slides"
}

// slidesShowView reports whether a deck would show the present view. A lesson's notes choose their own.
func (a *app) slidesShowView() bool {
	if !a.view.Slides || len(a.frame.Scenario.Notes) > 0 {
		return false
	}
	return a.view.Figure == figure.NoKind || a.canExportFigure() == nil
}

// exportedView returns the frame as the view shows it, with the job that its figure is about.
func (a *app) exportedView() figure.View {
	s := a.scene()
	v := s.Seen(1)
	switch a.view.Figure {
	case figure.KindAreas:
		v.Selected = min(s.Focus(), s.Plan().N-1)
	case figure.KindLambda:
		v.Selected = s.Focus()
	}
	return v
}

// canExportFigure says why the view has no figure at this step, if it has none.
func (a *app) canExportFigure() error { return a.exportedView().CanDraw(a.view.Figure) }

// exported is the message that an export is on disk.
type exported struct{ path string }

func (a *app) export(format export.Format, file scenarios.File) {
	v := a.exportedView()
	r := export.Request{Frame: v.Frame, Summary: v.Summing, Selected: v.Selected, From: v.Window.From, To: v.Window.To, Fractions: v.Fractions, Optimum: v.Optimum}
	if format.Figure || a.slidesShowView() {
		r.View = a.view.Name
	}
	if !format.Figure && len(v.Scenario.Notes) > 0 {
		r.Selected = schedule.None
	}
	a.write("Exporting", func(tick worker.Tick) (tea.Msg, error) {
		r.Tick = tick
		if !format.Figure {
			last, err := v.Timeline.Frame(endOf(v.Len()), tick)
			if err != nil {
				return nil, err
			}
			r.Frame = last
		}
		err := format.WriteFile(file, r)
		return exported{file.Path}, err
	})
}
