package procedures

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"dualstep/procedures/internal/child"
	"dualstep/procedures/internal/script"
	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

const (
	maxRuleBytes    = 1 << 20
	batchPriorities = 1024 // jobs sent at a time, so that the rule's memory does not grow with the scenario
)

//go:embed rules/*.star
var examples embed.FS

// exampleRules names the scripts that ship with the program.
var exampleRules = []string{"starter", "hdf", "wrong", "marginal"}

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
//
// It runs in a child process: the program itself, started again, which this
// package takes over before main begins.
type Rule struct {
	Path    string
	claim   Claim
	listing []Line
	script  *script.Script
}

// LoadRuleContext reads a script and runs its top level.
func LoadRuleContext(ctx context.Context, path string) (*Rule, error) {
	if !child.Possible {
		return nil, fmt.Errorf("the rule %s cannot run in a browser; to use it, run dualstep in a terminal", filepath.Base(path))
	}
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
	return parseRule(ctx, path, text)
}

// ParseRule runs the top level of a script's text. Errors name the script by path.
func ParseRule(path, text string) (*Rule, error) {
	return parseRule(context.Background(), path, text)
}

func parseRule(ctx context.Context, path, text string) (*Rule, error) {
	loaded, err := script.Load(ctx, path, text)
	if err != nil {
		return nil, err
	}
	r := &Rule{Path: path, script: loaded}
	switch loaded.Check {
	case "Q":
		r.claim = Fitting
	case "bound":
		r.claim = BoundOnly
	}
	r.listing = slices.Clone(arrivalLines)
	for l := range strings.Lines(text) {
		r.listing = append(r.listing, Line{Part: filepath.Base(path), Text: strings.ReplaceAll(strings.TrimRight(l, "\r\n"), "\t", "    ")})
	}
	return r, nil
}

// Claim returns what the script's check asks of λ.
func (r *Rule) Claim() Claim { return r.claim }

// Method returns base with the rule in place of its way to set λ.
func (r *Rule) Method(base *Method) (*Method, error) {
	if base.Claim == Lagrange {
		return nil, errors.New("a rule has one cost g for all jobs, and job-costs gives each job its own; choose another method")
	}
	m := *base
	m.Claim = r.claim
	m.AnyPolicy = r.claim == BoundOnly
	if r.claim == BoundOnly { // the base's theorem and sets are about its own properties
		m.Theorem = 0
		m.HasSets = false
	}
	m.Needs = nil
	m.Listing = r.listing
	m.MaxJobs = 200_000
	m.MaxBusy = 5000
	m.direct = nil
	m.steps = nil
	m.rule = r.script
	return &m, nil
}

// PolicyContext asks the script for each job's priority. It returns nil if the script has none.
func (r *Rule) PolicyContext(ctx context.Context, in *schedule.Instance) (*schedule.Policy, error) {
	if !r.script.HasPriority {
		return nil, nil
	}
	n := len(in.Jobs)
	all := make([]float64, 0, n)
	for first := 0; first < n; first += batchPriorities {
		if err := progress.Report(ctx, first, n); err != nil {
			return nil, err
		}
		batch := script.Batch{Instance: in.From(first), N: min(batchPriorities, n-first)}
		priorities, err := r.script.Priorities(progress.Part(ctx, first, n), batch)
		if err != nil {
			return nil, err
		}
		all = append(all, priorities...)
	}
	return byPriority(all), nil
}

func byPriority(priorities []float64) *schedule.Policy {
	ranks := make([]float64, len(priorities))
	for j, p := range priorities {
		ranks[j] = -schedule.Coarse(p)
	}
	policy := schedule.Ranked(ranks)
	policy.Name = "rule"
	policy.Summary = "the rule's priority"
	return policy
}
