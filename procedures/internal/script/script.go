// Package script runs a user's Starlark rule in a child process, within limits.
// This file and pool.go are the parent's side; the child starts in serve.go.
//
// Each function that waits for the child calls wanted now and then. An error
// from it kills the child, and is returned as it is.
package script

import (
	"errors"
	"fmt"

	"dualstep/procedures/internal/child"
	"dualstep/procedures/schedule"
)

// Script is a rule whose top level has run. Goroutines may share it.
type Script struct {
	Traits
	source source
}

// Load runs a script's top level.
func Load(path, text string, wanted func() error) (*Script, error) {
	s := &Script{source: source{path, text}}
	r, err := s.ask(request{}, wanted)
	if err != nil {
		return nil, err
	}
	s.Traits = r.Traits
	return s, nil
}

// Priorities calls priority for the first n jobs.
func (s *Script) Priorities(in *schedule.Instance, n int, wanted func() error) ([]float64, error) {
	r, err := s.ask(request{Rank: []part{partOf(in, n)}}, wanted)
	return r.Priorities, err
}

// Arrivals calls arrive for each of the first n jobs that has no λ in before.
// The instance must begin with a busy period. With an error come the outcomes up to it, if they are known.
func (s *Script) Arrivals(in *schedule.Instance, before []float64, n int, record bool, wanted func() error) ([]Outcome, error) {
	work := arrivals{Part: partOf(in, n), Before: before, Record: record}
	work.Part.Ranks = ranksOf(in, n)
	r, err := s.ask(request{Arrive: []arrivals{work}}, wanted)
	return r.Outcomes, err
}

// AllPriorities calls priority for every job of each instance in turn.
func (s *Script) AllPriorities(instances []*schedule.Instance, wanted func() error) ([]float64, error) {
	var q request
	for _, in := range instances {
		q.Rank = append(q.Rank, partOf(in, len(in.Jobs)))
	}
	r, err := s.ask(q, wanted)
	return r.Priorities, err
}

// AllArrivals calls arrive for every job of each instance in turn.
func (s *Script) AllArrivals(instances []*schedule.Instance, wanted func() error) ([]Outcome, error) {
	var q request
	for _, in := range instances {
		jobs := partOf(in, len(in.Jobs))
		jobs.Ranks = ranksOf(in, len(in.Jobs))
		q.Arrive = append(q.Arrive, arrivals{Part: jobs})
	}
	r, err := s.ask(q, wanted)
	return r.Outcomes, err
}

func (s *Script) ask(q request, wanted func() error) (reply, error) {
	w, reused := idle.take(s)
	if !reused {
		process, err := child.Start(role, child.Bounds{Resident: maxResident, Silence: maxTime})
		if err != nil {
			return reply{}, fmt.Errorf("%s: cannot start a process for the rule: %w", s.source.Path, err)
		}
		w = worker{Process: process}
	}
	q.Load = nil
	if w.loaded != s {
		q.Load = &s.source
	}
	var r reply
	err := w.Ask(q, &r, wanted)
	switch {
	case reused && errors.Is(err, child.ErrGone): // something killed it while it was idle
		return s.ask(q, wanted)
	case err != nil:
		return reply{}, s.explainLoss(err)
	case r.Spent:
		w.Kill()
	default:
		w.loaded = s
		idle.put(w)
	}
	if r.Fault != "" {
		return r, errors.New(r.Fault)
	}
	return r, nil
}

// explainLoss words the end of a child that could not say at which line it was.
func (s *Script) explainLoss(err error) error {
	path := s.source.Path
	switch {
	case errors.Is(err, child.ErrMemory):
		return fmt.Errorf("%s: %s", path, overMemory)
	case errors.Is(err, child.ErrStack):
		return fmt.Errorf("%s: %s", path, overStack)
	case errors.Is(err, child.ErrSilent):
		return fmt.Errorf("%s: %s", path, overTime)
	case errors.Is(err, child.ErrEnded), errors.Is(err, child.ErrGone):
		return fmt.Errorf("%s: the rule did not finish: %w", path, err)
	}
	return err
}
