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
	"syscall"

	"dualstep/model"
	"dualstep/scenarios"
	"dualstep/scenarios/num"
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
	Force        bool // replace a read-only file
}

// Chosen returns the format that the command names.
func (c Command) Chosen() (Format, error) {
	if c.Format == "" && filepath.Ext(c.Output) == "" {
		return Format{}, errors.New("say which format: --format svg, tikz, html, csv or lp")
	}
	format, err := FormatFor(c.Format, c.Output)
	if err == nil && c.Slow && format.Name != "lp" {
		return Format{}, errors.New("--slow is for --format lp")
	}
	return format, err
}

// Run writes the export of a timeline.
func (c Command) Run(t *model.Timeline, stdout io.Writer, tick model.Tick) error {
	format, err := c.Chosen()
	if err != nil {
		return err
	}
	r, err := c.request(t, tick)
	if err != nil {
		return err
	}
	if c.Output == "" || c.Output == "-" {
		return format.Write(stdout, r)
	}
	if sameFile(t.Scenario.Path, c.Output) {
		return fmt.Errorf("%s is the scenario itself; export to another file", c.Output)
	}
	file := scenarios.Look(c.Output)
	file.Force = c.Force
	if file.ReadOnly() && !c.Force {
		return fmt.Errorf("%s is read-only; export to another file, or add --force", c.Output)
	}
	if !file.InPlace() { // a signal must let the draft be taken away
		signalled, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
		defer stop()
		r.Tick = func(done, total int) error {
			if signalled.Err() != nil {
				return fmt.Errorf("interrupted, so %s was not written", c.Output)
			}
			return tick(done, total)
		}
	}
	return format.WriteFile(file, r)
}

func (c Command) request(t *model.Timeline, tick model.Tick) (Request, error) {
	f, err := t.Frame(model.Cursor{Arrival: c.Arrival, Step: cmp.Or(c.Step, model.End)}, tick)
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
	return Request{Frame: f, Areas: c.Areas, Slack: c.Slack, Slow: c.Slow, Settled: c.Step == 0, Selected: job, Tick: tick}, nil
}

func sameFile(a, b string) bool {
	first, err := os.Stat(a)
	if err != nil {
		return false
	}
	second, err := os.Stat(b)
	return err == nil && first.Mode().IsRegular() && os.SameFile(first, second)
}
