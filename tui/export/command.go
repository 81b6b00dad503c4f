package export

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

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
}

// Chosen returns the format that the command names.
func (c Command) Chosen() (Format, error) {
	if c.Format == "" && filepath.Ext(c.Output) == "" {
		return Format{}, errors.New("say which format: --format svg, tikz, html, csv or lp")
	}
	return FormatFor(c.Format, c.Output)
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
	write := func(w io.Writer) error { return format.Write(w, r) }
	if c.Output == "" || c.Output == "-" {
		return write(stdout)
	}
	if sameFile(t.Scenario.Path, c.Output) {
		return fmt.Errorf("%s is the scenario itself; export to another file", c.Output)
	}
	return scenarios.WriteFile(c.Output, write)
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
	return Request{Frame: f, Areas: c.Areas, Slack: c.Slack, Settled: c.Step == 0, Selected: job, Tick: tick}, nil
}

func sameFile(a, b string) bool {
	first, err := os.Stat(a)
	if err != nil {
		return false
	}
	second, err := os.Stat(b)
	return err == nil && os.SameFile(first, second)
}
