package export

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"syscall"

	"dualstep/model"
	"dualstep/scenarios"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/terminal"
)

// Command is an export as the command line asks for it.
type Command struct {
	Format       string // empty goes by the ending of Output
	Output       string // empty or "-" is standard output
	Arrival      int
	Step         int    // 0 is the arrival's end, without what its last step did
	Job          string // the id of the job to light, or empty
	Areas, Slack bool
	Slow         bool
	NoCaption    bool // leave out the line in a figure's corner
	Worksheet    bool // leave the answers out of a lesson's slides
	Force        bool // replace a read-only file
}

// Chosen returns the format that the command names.
func (c Command) Chosen() (Format, error) {
	if c.Format == "" && filepath.Ext(c.Output) == "" {
		return Format{}, errors.New("say which format: --format svg, tikz, html, csv or lp")
	}
	format, err := FormatFor(c.Format, c.Output)
	if err != nil {
		return Format{}, err
	}
	return format, c.checkFlags(format)
}

// checkFlags refuses a flag that the format would ignore.
func (c Command) checkFlags(format Format) error {
	drawn := format.Figure || format.Name == "html"
	switch {
	case c.Slow && format.Name != "lp":
		return errors.New("--slow is for --format lp")
	case c.Step != 0 && !format.Figure:
		return fmt.Errorf("--step is for --format svg or tikz; %s covers whole arrivals, up to --at", format.Name)
	case c.NoCaption && !format.Figure:
		return errors.New("--no-caption is for --format svg or tikz")
	case c.Worksheet && format.Name != "html":
		return errors.New("--worksheet is for --format html")
	case c.Areas && !drawn:
		return errors.New("--areas is for --format svg, tikz or html")
	case c.Slack && !drawn:
		return errors.New("--slack is for --format svg, tikz or html")
	case c.Job != "" && !drawn:
		return errors.New("--job is for --format svg, tikz or html")
	case c.Areas && c.Slack:
		return errors.New("--areas and --slack are two figures; export one at a time")
	}
	return nil
}

// RunContext writes the export of a timeline.
func (c Command) RunContext(ctx context.Context, t *model.Timeline, stdout io.Writer) error {
	format, err := c.Chosen()
	if err != nil {
		return err
	}
	r, err := c.request(ctx, t)
	if err != nil {
		return err
	}
	if c.Output == "" || c.Output == "-" {
		return format.WriteContext(ctx, stdout, r)
	}
	if scenarios.SameFile(t.Scenario.Path, c.Output) {
		return fmt.Errorf("%s is the scenario itself; export to another file", c.Output)
	}
	file := scenarios.Look(c.Output)
	file.Force = c.Force
	if file.ReadOnly() && !c.Force {
		return fmt.Errorf("%s is read-only; export to another file, or add --force", c.Output)
	}
	if file.InPlace() {
		return format.WriteFileContext(ctx, file, r)
	}
	// Signals are caught, so that the half-written file can be removed. But one that is set to be
	// ignored, as nohup does with SIGHUP, is left alone: catching it would let it stop the export.
	signals := []os.Signal{os.Interrupt, terminal.HangUp}
	signals = slices.DeleteFunc(signals, signal.Ignored)
	signals = append(signals, syscall.SIGTERM)
	signalled, stop := signal.NotifyContext(ctx, signals...)
	defer stop()
	err = format.WriteFileContext(signalled, file, r)
	if err != nil && signalled.Err() != nil && ctx.Err() == nil {
		return fmt.Errorf("interrupted, so %s was not written", c.Output)
	}
	return err
}

func (c Command) request(ctx context.Context, t *model.Timeline) (Request, error) {
	f, err := t.FrameContext(ctx, model.Cursor{Arrival: c.Arrival, Step: cmp.Or(c.Step, model.End)})
	if err != nil {
		return Request{}, err
	}
	if c.Step > f.Steps() {
		return Request{}, fmt.Errorf("--step %d: arrival %d has %d steps", c.Step, c.Arrival, f.Steps())
	}
	job := t.Scenario.Index(c.Job)
	if c.Job != "" && (job < 0 || job >= c.Arrival) {
		return Request{}, fmt.Errorf("--job %s: no job with this id has arrived", num.Quote(c.Job))
	}
	r := Request{Frame: f, Areas: c.Areas, Slack: c.Slack, Slow: c.Slow, NoCaption: c.NoCaption, Settled: c.Step == 0, Selected: job}
	r.steps = c.Areas || c.Slack || c.Job != "" || c.Arrival < t.Len() // no page could follow these flags
	r.worksheet = c.Worksheet
	asks := func(p scenarios.Page) bool { return p.Question != "" }
	switch {
	case c.Worksheet && !slices.ContainsFunc(t.Scenario.Pages, asks):
		return Request{}, fmt.Errorf("--worksheet is for a lesson that asks questions, and %s has none; leave it out for the slides", t.Scenario.Name)
	case c.Worksheet && r.steps:
		return Request{}, errors.New("--worksheet has all of a lesson's pages as they are written; leave out --areas, --slack, --job and --at")
	}
	v := r.scene().Seen(columns)
	err = v.CanDraw(r.shown().Figure)
	switch {
	case err != nil && c.Areas:
		return Request{}, fmt.Errorf("--areas: %w; leave it out for the dual curves", err)
	case err != nil && v.Profile().NoSlack != nil:
		return Request{}, fmt.Errorf("--slack: %w; leave it out for the dual curves", err)
	case err != nil:
		return Request{}, fmt.Errorf("--slack: %w; choose a later arrival with --at", err)
	case c.Slack && c.Job != "" && v.Profile().NoJobSlack != nil:
		return Request{}, fmt.Errorf("--job: %s; leave out --job, or --slack", v.Profile().NoJobSlack.Why)
	}
	return r, nil
}
