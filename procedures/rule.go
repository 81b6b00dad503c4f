package procedures

import (
	"embed"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"go.starlark.net/lib/math"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

const maxRuleBytes = 1 << 20

//go:embed rules/*.star
var examples embed.FS

// exampleRules names the scripts that ship with the program.
var exampleRules = []string{"starter", "hdf", "wrong"}

// ExampleRule returns the text of one of exampleRules.
func ExampleRule(name string) (string, error) {
	text, err := examples.ReadFile("rules/" + name + ".star")
	if err != nil {
		return "", scenarios.Unknown("example rule", name, exampleRules)
	}
	return string(text), nil
}

// Rule is a user's Starlark script that sets λ, and may order the queue. Its
// globals are frozen, so it remembers nothing and goroutines may share it.
type Rule struct {
	Path             string
	claim            Claim
	listing          []Line
	arrive, priority starlark.Callable
}

type scriptLine struct {
	line   int
	reason string
}

// LoadRule reads and runs a script's top level.
func LoadRule(path string) (*Rule, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, fmt.Errorf("rule %s: %w", path, errors.Unwrap(err))
	}
	defer f.Close()
	src := &io.LimitedReader{R: f, N: maxRuleBytes + 1}
	text, err := scenarios.Text(path, src)
	if src.N == 0 || len(text) > maxRuleBytes {
		return nil, fmt.Errorf("rule %s: it is larger than the limit of %d MiB", path, maxRuleBytes>>20)
	} else if err != nil {
		return nil, fmt.Errorf("rule %w", err)
	}
	return ParseRule(path, text)
}

// ParseRule is LoadRule for a script's text.
func ParseRule(path, text string) (*Rule, error) {
	r := &Rule{Path: path}
	options := &syntax.FileOptions{Set: true, While: true, TopLevelControl: true, GlobalReassign: true}
	thread := newThread(nil)
	defer guardMemory(thread, heapBytes)()
	globals, err := starlark.ExecFileOptions(options, thread, path, text, starlark.StringDict{
		"g": builtinG, "gamma": builtinGamma, "set_lambda": builtinSet, "range": builtinRange, "math": math.Module})
	if err != nil {
		return nil, r.explain(err)
	}
	var ok bool
	r.arrive, ok = globals["arrive"].(*starlark.Function)
	if !ok {
		return nil, fmt.Errorf("%s:1: the rule must have def arrive(plan); dualstep rule prints a starter", path)
	}
	if p, given := globals["priority"]; given {
		r.priority, ok = p.(*starlark.Function)
		if !ok {
			return nil, fmt.Errorf("%s:1: priority must be a function of one job", path)
		}
	}
	switch check, _ := starlark.AsString(globals["check"]); check {
	case "P":
	case "Q":
		r.claim = Fitting
	default:
		return nil, fmt.Errorf(`%s:1: the rule must say check = "P" or check = "Q"`, path)
	}
	r.listing = slices.Clone(arrivalLines)
	for l := range strings.Lines(text) {
		r.listing = append(r.listing, Line{Part: filepath.Base(path), Text: strings.ReplaceAll(strings.TrimRight(l, "\r\n"), "\t", "    ")})
	}
	return r, nil
}

// Method returns base with the rule in place of its way to set λ.
func (r *Rule) Method(base *Method) (*Method, error) {
	if base.Objective == schedule.OwnCosts {
		return nil, errors.New("a rule sets λ for a queue of jobs, which job-costs does not have; choose another method")
	}
	m := *base
	m.Claim = r.claim
	m.Needs = nil
	m.Listing = r.listing
	m.MaxJobs = 200_000
	m.MaxBusy = 5000
	m.direct = nil
	m.steps = func(w *Walk) error {
		if _, err := call(w, r.arrive, newPlanValue(w)); err != nil {
			return fmt.Errorf("%w (at the arrival of job %s)", r.explain(err), w.Jobs[w.N-1].ID)
		}
		return nil
	}
	return &m, nil
}

// Policy asks the script for each job's priority. It returns nil if the script has none.
func (r *Rule) Policy(in *schedule.Instance) (*schedule.Policy, error) {
	if r.priority == nil {
		return nil, nil
	}
	ranks := make([]float64, len(in.Jobs))
	for j := range ranks {
		v, err := call(nil, r.priority, jobValue{in: in, j: j})
		if err != nil {
			return nil, r.explain(err)
		}
		p, err := toNumber(v)
		if err != nil {
			return nil, fmt.Errorf("%s:%d: priority of job %s: %w", r.Path, r.priority.(*starlark.Function).Position().Line, in.Jobs[j].ID, err)
		}
		ranks[j] = -schedule.Coarse(p)
	}
	return &schedule.Policy{Name: "rule", Summary: "the rule's highest priority first", Rank: func(part *schedule.Instance, j int) float64 {
		return ranks[len(ranks)-len(part.Jobs)+j] // part may lack the first jobs
	}}, nil
}
