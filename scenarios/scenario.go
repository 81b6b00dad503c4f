// Package scenarios holds jobs, the files that they come in, a generator and
// the built-in examples. It knows nothing of scheduling.
package scenarios

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"dualstep/scenarios/cost"
	"dualstep/scenarios/num"
)

// Job is one job, as the user wrote it.
type Job struct {
	ID                    string
	Release, Size, Weight float64
	Cost                  string    // its own cost, for job-costs
	Demands               []float64 // its use of each resource, for packing
}

// Options choose how a scenario is analysed. A zero field is not set.
type Options struct {
	Method, Cost, Policy string
	Rule                 string // the path of a Starlark rule
	Eps                  float64
	AsPrinted            bool
	First                int
	Load                 float64
	Columns              string // names a table's columns by position, for OpenWith
	SkipBad              bool   // leaves out the rows that cannot be jobs, for OpenWith
}

// Note is a lesson's text for one place in the timeline.
type Note struct {
	Arrival int
	Step    string // a number, the name of a kind of step, or "end"; empty is the first
	Text    string
	View    string // one of Views
	Select  string // the id of a job to light
}

// Views and StepNames are the words that a Note may use. A procedure's kinds of step are named by their places in StepNames.
var (
	Views = []string{"lines", "details", "proof", "areas", "compare", "results",
		"plot", "jobs", "procedure", "sets", "totals", "checks", "why", "slack", "costs", "program", "theorem", "certify", "speed"}
	StepNames = []string{"release", "reorder", "anchor", "meet", "sets", "file", "lift", "touch", "floor",
		"cap", "gather", "join", "leave", "repair", "convert", "price", "share", "finish", "charge", "script",
		"delay", "marginal", "envelope", "end"}
)

// Nudge overrides one λ at one arrival.
type Nudge struct {
	Arrival int
	Job     string
	Lambda  float64
}

// Scenario is a list of jobs in arrival order, with how to analyse and present it.
// Its slices are shared between copies: replace them, never change them.
type Scenario struct {
	Options
	Name   string // the built-in name or the file's base name
	Title  string
	Jobs   []Job
	Notes  []Note
	Nudges []Nudge
	Pages  []Page

	Path    string   // the file that it came from, if any
	Partial bool     // that file holds more than this scenario does
	Notices []string // what the reader skipped or assumed
	Reading []string // the first of the notices, without the file's name: how the columns and times of a table were understood
	places  map[string]string
	source  source
}

// At puts the file and line that set an option in front of an error about that option.
func (s Scenario) At(option string, err error) error {
	if place := s.places[option]; place != "" {
		return fmt.Errorf("%s: %w", place, err)
	}
	return err
}

// Check says what is wrong with a job, if anything.
func (j Job) Check() error {
	switch {
	case j.Release < 0:
		return fmt.Errorf("release is %s; it must not be negative", num.Text(j.Release))
	case j.Size <= 0:
		return fmt.Errorf("size is %s; it must be above 0", num.Text(j.Size))
	case j.Weight <= 0:
		return fmt.Errorf("weight is %s; it must be above 0", num.Text(j.Weight))
	case len(j.ID) > maxID:
		return fmt.Errorf("the id has %d bytes; the limit is %d", len(j.ID), maxID)
	}
	if d := j.Weight / j.Size; d > 1e300 || d < 1e-300 {
		return fmt.Errorf("weight / size = %s / %s overflows", num.Text(j.Weight), num.Text(j.Size))
	}
	for i, b := range j.Demands {
		if b <= 0 {
			return fmt.Errorf("demand b%d is %s; it must be above 0", i+1, num.Text(b))
		}
	}
	if j.Cost != "" {
		_, err := cost.Parse(j.Cost)
		return err
	}
	return nil
}

func byRelease(a, b Job) int { return cmp.Compare(a.Release, b.Release) }

// Sort puts jobs in arrival order: by release, then as they stand.
func Sort(jobs []Job) {
	if slices.IsSortedFunc(jobs, byRelease) {
		return
	}
	type key struct {
		release float64
		from    int
	}
	keys := make([]key, len(jobs))
	for i := range jobs {
		keys[i] = key{jobs[i].Release, i}
	}
	slices.SortFunc(keys, func(a, b key) int {
		if a.release != b.release {
			return cmp.Compare(a.release, b.release)
		}
		return a.from - b.from
	})
	for i := range keys { // follow each cycle of the permutation, to need no second list of jobs
		first := jobs[i]
		to := i
		for keys[to].from != i {
			from := keys[to].from
			jobs[to] = jobs[from]
			keys[to].from = to
			to = from
		}
		jobs[to] = first
		keys[to].from = to
	}
}

// Index returns the place of the job with this id, or −1.
func (s Scenario) Index(id string) int {
	return slices.IndexFunc(s.Jobs, func(j Job) bool { return j.ID == id })
}

// FreeID returns a number that no job has as its id, not even one that First hides.
func (s Scenario) FreeID() string {
	hidden := s.source.selection.hidden()
	most := len(s.Jobs) + len(hidden)
	for _, jobs := range [][]Job{s.Jobs, hidden} {
		for i := range jobs {
			if id := jobs[i].ID; len(id) > 0 && len(id) < 18 && id[0] <= '9' {
				n, _ := strconv.Atoi(id)
				most = max(most, n)
			}
		}
	}
	return strconv.Itoa(most + 1)
}

// With returns the scenario with the set fields of o in place of its own.
// First and Load are applied to the jobs, and so are clear in the result.
func (s Scenario) With(o Options) (Scenario, error) {
	old := s.Options
	s.Options = Options{
		Method: cmp.Or(o.Method, s.Method), Cost: cmp.Or(o.Cost, s.Cost), Policy: cmp.Or(o.Policy, s.Policy),
		Rule: cmp.Or(o.Rule, s.Rule), Eps: cmp.Or(o.Eps, s.Eps), AsPrinted: o.AsPrinted || s.AsPrinted,
	}
	sel := &selection{own: old, opened: s.Options, jobs: s.Jobs}
	sel.opened.First, sel.opened.Load = cmp.Or(o.First, old.First), cmp.Or(o.Load, old.Load)
	s.places = maps.Clone(s.places)
	for option, set := range map[string]bool{"method": o.Method != "", "policy": o.Policy != "", "eps": o.Eps != 0} {
		if set {
			delete(s.places, option)
		}
	}
	if len(s.Nudges) > 0 && (s.Method != old.Method || s.Cost != old.Cost || s.Policy != old.Policy || s.Rule != old.Rule || o.Load != 0) {
		s.Nudges = nil
		sel.nudgesLeftOut = true
		s.Partial = true
		s.Notices = append(slices.Clip(s.Notices), "the nudges belong to other options, and were left out")
	}
	if n := sel.opened.First; n > 0 && n < len(s.Jobs) {
		s.Jobs = s.Jobs[:n:n]
		s.Partial = true
	}
	var err error
	if sel.opened.Load > 0 && len(s.Jobs) > 1 {
		s.Partial = true
		sel.factor, err = s.stretch(sel.opened.Load)
	}
	sel.shown = s.Jobs
	if s.source.selection == nil || o.First > 0 || o.Load > 0 { // any other change of options is an edit
		s.source.selection = sel
	}
	return s, err
}

// stretch scales the gaps between releases so that total size / span of releases is load. It returns the factor.
func (s *Scenario) stretch(load float64) (float64, error) {
	first := s.Jobs[0].Release
	span := num.Sub(s.Jobs[len(s.Jobs)-1].Release, first)
	if span == 0 {
		return 0, errors.New("--load has no gaps to stretch: all jobs are released together")
	}
	var work num.Sum
	for i := range s.Jobs {
		work.Add(s.Jobs[i].Size)
	}
	factor := work.Value() / load / span
	if !num.Finite(first + factor*span) {
		return 0, fmt.Errorf("--load %g makes the releases overflow", load)
	}
	s.Jobs = slices.Clone(s.Jobs)
	for i := range s.Jobs {
		s.Jobs[i].Release = num.Add(first, num.Mul(num.Sub(s.Jobs[i].Release, first), factor))
	}
	return factor, nil
}
