// Package export writes figures, slides, tables and linear programs.
package export

import (
	"cmp"
	"context"
	"io"
	"path/filepath"
	"strings"

	"dualstep/model"
	"dualstep/scenarios"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/view"
)

// Format is one kind of export.
type Format struct {
	Name, Ending, Summary string
	Figure                bool // it shows one step
	write                 func(context.Context, io.Writer, Request) error
}

// Formats lists the kinds of export.
var Formats = []Format{
	{"svg", ".svg", "the figure", true, writeSVG},
	{"tikz", ".tex", "the figure, for pdflatex", true, writeTikZ},
	{"html", ".html", "every step, or a lesson's pages, as slides", false, writeDeck},
	{"csv", ".csv", "λ, Δ, set and totals for each arrival", false, writeCSV},
	{"lp", ".lp", "the time-indexed LP, for a solver", false, writeLP},
}

// FormatFor finds a format by its name or, if that is empty, by the ending of a path.
func FormatFor(name, path string) (Format, error) {
	var names, endings []string
	for _, f := range Formats {
		if strings.EqualFold(name, f.Name) || name == "" && strings.EqualFold(filepath.Ext(path), f.Ending) {
			return f, nil
		}
		names = append(names, f.Name)
		endings = append(endings, f.Ending)
	}
	if name == "" {
		return Format{}, scenarios.Unknown("ending", filepath.Ext(path), endings)
	}
	return Format{}, scenarios.Unknown("format", name, names)
}

// Request says what to export. A figure shows the frame; a deck, a table or an LP goes up to its arrival.
type Request struct {
	Frame     *model.Frame
	View      string // the view of the app to show, unless Areas or Slack is set; empty is the dual curves
	Areas     bool
	Slack     bool    // show the margin of the checks, and not the curves
	Slow      bool    // the LP is that of the slower machine
	Summary   bool    // show what the whole arrival did, and not its last step
	Settled   bool    // leave out what the frame's step did: its ghost, its mark and its lit lines
	Selected  int     // the job to light, or schedule.None
	From, To  float64 // the plan's times to show; both 0 follows τ
	Fractions bool
	NoCaption bool           // leave out the line in a figure's corner that names the method and the arrival
	Optimum   *model.Optimum // to draw under the schedule, or nil

	// Deprecated: Give WriteContext or WriteFileContext a context. They ignore Tick.
	Tick model.Tick

	steps     bool // a lesson's deck has the steps, and not the pages
	worksheet bool // a lesson's deck has no answers
}

// WriteContext writes the export.
func (f Format) WriteContext(ctx context.Context, w io.Writer, r Request) error {
	return f.write(ctx, w, r)
}

// WriteFileContext writes the export to a file, whole or not at all. If ctx is cancelled, the old file stays as it is.
func (f Format) WriteFileContext(ctx context.Context, file scenarios.File, r Request) error {
	return file.WriteContext(ctx, func(w io.Writer) error { return f.write(ctx, w, r) })
}

// shown returns the view of the app that the request asks for. One that is not known has no figure.
func (r Request) shown() *view.View {
	switch {
	case r.Slack:
		return view.Slack
	case r.Areas:
		return view.Areas
	case r.View == "":
		return view.Lines
	}
	return viewNamed(r.View)
}

// viewNamed returns the view with a name. For any other name, such as a page's "text", it returns one that shows nothing.
func viewNamed(name string) *view.View { return cmp.Or(view.Named(name), new(view.View)) }

// chartSamples is the most earlier arrivals that a plot by arrival reads.
const chartSamples = 64

// scene returns what the request shows, with no results yet. As in the presenting layout, the curves have no totals beside them.
func (r Request) scene() scene.Scene {
	look := scene.Look{Selected: r.Selected, Fractions: r.Fractions, Presenting: true}
	s := scene.Scene{Frame: r.Frame, Summing: r.Summary, Look: look, Samples: chartSamples}
	s.Results.Forget() // it also makes the empty results ready for use
	return s
}

// columns is how finely an export's figure is drawn.
const columns = 160
