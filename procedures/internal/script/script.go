// Package script runs a user's Starlark rule in a child process, within limits.
// This file and pool.go are the parent's side; the child starts in serve.go.
//
// A function that waits for the child reports progress now and then. An error
// from that, as when the context is cancelled, kills the child and is returned as it is.
package script

import (
	"context"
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
func Load(ctx context.Context, path, text string) (*Script, error) {
	s := &Script{source: source{path, text}}
	r, err := s.ask(ctx, request{})
	if err != nil {
		return nil, err
	}
	s.Traits = r.Traits
	return s, nil
}

// Batch is the first N jobs of an instance. For Arrive, the instance must begin with a busy period.
type Batch struct {
	Instance *schedule.Instance
	N        int
	Before   []float64 // λ of the jobs that have arrived already
	Record   bool      // the steps are wanted too
}

// Priorities calls priority for every job of each batch in turn.
func (s *Script) Priorities(ctx context.Context, batches ...Batch) ([]float64, error) {
	var q request
	for _, b := range batches {
		q.Priorities = append(q.Priorities, b.data())
	}
	r, err := s.ask(ctx, q)
	return r.Priorities, err
}

// Arrive calls arrive for every job that has not arrived yet, of each batch in turn.
// With an error come the outcomes up to it, if they are known.
func (s *Script) Arrive(ctx context.Context, batches ...Batch) ([]Outcome, error) {
	var q request
	for _, b := range batches {
		q.Arrive = append(q.Arrive, b.dataWithPolicy())
	}
	r, err := s.ask(ctx, q)
	return r.Outcomes, err
}

func (s *Script) ask(ctx context.Context, q request) (reply, error) {
	w, reused := idle.take(s)
	if !reused {
		process, err := child.Start(role)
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
	err := w.Ask(ctx, q, &r)
	switch {
	case reused && errors.Is(err, child.ErrGone): // something killed it while it was idle
		return s.ask(ctx, q)
	case err != nil:
		return reply{}, s.explainCrash(err)
	case r.Fault != "": // the child may be stuck, or full, or hold no script
		w.Kill()
		return r, errors.New(r.Fault)
	}
	w.loaded = s
	idle.put(w)
	return r, nil
}

// explainCrash words the end of a child that could not say at which line it was.
func (s *Script) explainCrash(err error) error {
	path := s.source.Path
	switch {
	case errors.Is(err, child.ErrMemory):
		return fmt.Errorf("%s: %s", path, overMemory)
	case errors.Is(err, child.ErrStack):
		return fmt.Errorf("%s: %s", path, overStack)
	case errors.Is(err, child.ErrEnded), errors.Is(err, child.ErrGone):
		return fmt.Errorf("%s: the rule did not finish: %w", path, err)
	}
	return err
}
