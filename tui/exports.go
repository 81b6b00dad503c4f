package tui

import (
	"cmp"
	"context"
	"fmt"

	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/tui/export"
	"dualstep/tui/internal/dialog"
	"dualstep/tui/internal/document"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/widget"
)

func (a *app) askExport() *dialog.Prompt {
	if a.atResult() {
		return a.askResultFile()
	}
	return exporter{a.scene(), a.display.View}.prompt(a.document.Stem()+"-export", func(format export.Format, path string) {
		e := exporter{a.scene(), a.display.View} // with the results that have come meanwhile
		a.exportTo(path, func(ctx context.Context, file scenarios.File) error { return e.write(ctx, format, file) })
	})
}

// exportTo runs work that writes a file. It asks first if there is one at the path.
func (a *app) exportTo(path string, write func(context.Context, scenarios.File) error) {
	file := scenarios.Look(path)
	a.write("Exporting", file, document.ObjectionToExport(file), func(ctx context.Context, file scenarios.File) (followUp, error) {
		return func() { a.noteExport(path) }, write(ctx, file)
	})
}

func (a *app) noteExport(path string) {
	a.host.exported(path)
	a.say("Wrote " + path + ".")
}

// exporter exports a scene as a view shows it.
type exporter struct {
	scene scene.Scene
	view  *view.View
}

// prompt asks for a path or the name of a format. The paths that it suggests start with stem.
func (e exporter) prompt(stem string, chosen func(format export.Format, path string)) *dialog.Prompt {
	noFigure := e.canDraw()
	var options []widget.Option
	for _, f := range export.Formats {
		if !f.Figure || noFigure == nil {
			options = append(options, widget.Option{Value: stem + f.Ending, Help: f.Name + ": " + e.summary(f)})
		}
	}
	help := "The ending picks the format. A figure is of this step; the others cover the whole scenario."
	if noFigure != nil {
		help = fmt.Sprintf("No svg or tikz: %v. Choose one of these, or go to :lines for the dual curves.", noFigure)
	}
	p := dialog.NewPrompt("Export to", help, func(text string) error {
		path := dialog.ExpandHome(cmp.Or(text, options[0].Value))
		format, err := export.FormatFor(text, "")
		if err == nil { // the text is a format's name
			path = stem + format.Ending
		} else {
			format, err = export.FormatFor("", path)
		}
		if err != nil {
			return err
		}
		if format.Figure && noFigure != nil {
			return fmt.Errorf("no %s: %w; export html, csv or lp, or go to :lines for the dual curves", format.Name, noFigure)
		}
		chosen(format, path)
		return nil
	})
	p.Suggest(options)
	return p
}

// summary says what a format would hold, from this view.
func (e exporter) summary(f export.Format) string {
	switch {
	case f.Name == "tikz":
		return "the same, for pdflatex"
	case f.Figure:
		return e.view.Figure.String()
	case f.Name != "html":
		return f.Summary
	case e.isLesson():
		return "the lesson, as slides"
	case e.slidesShowView():
		return "this view at every step, as slides"
	}
	return "the dual curves at every step, as slides"
}

func (e exporter) isLesson() bool {
	return len(e.scene.Scenario.Pages) > 0 || len(e.scene.Scenario.Notes) > 0
}

// slidesShowView reports whether a deck would show the present view. A lesson's pages choose their own.
func (e exporter) slidesShowView() bool {
	if !e.view.Slides || e.isLesson() {
		return false
	}
	return e.view.Figure == figure.NoKind || e.canDraw() == nil
}

func (e exporter) seen() figure.View { return e.scene.SeenFor(e.view.Figure, 1) }

// canDraw says why the view has no figure at this step, if it has none.
func (e exporter) canDraw() error { return e.seen().CanDraw(e.view.Figure) }

func (e exporter) write(ctx context.Context, format export.Format, file scenarios.File) error {
	v := e.seen()
	r := export.Request{Frame: v.Frame, Summary: v.Summing, Selected: v.Selected, From: v.Window.From, To: v.Window.To, Fractions: v.Fractions, Optimum: v.Optimum}
	if format.Figure || e.slidesShowView() {
		r.View = e.view.Name
	}
	if !format.Figure && e.isLesson() {
		r.Selected = schedule.None
	}
	if !format.Figure {
		last, err := v.Timeline.FrameContext(ctx, scene.EndOf(v.Len()))
		if err != nil {
			return err
		}
		r.Frame = last
	}
	return format.WriteFileContext(ctx, file, r)
}
