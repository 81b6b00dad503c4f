package model

import (
	"fmt"
	"slices"
	"sort"

	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/num"
)

// Replace returns the scenario with job j changed to job, and the place that
// job takes. j = schedule.None inserts, and job = nil deletes. A job whose
// release is new goes after the others of that instant. Notes and pages follow
// their jobs. Nudges go from the first arrival that changes, since they were made for other states.
func Replace(sc scenarios.Scenario, j int, job *scenarios.Job) (scenarios.Scenario, int, error) {
	jobs := append(make([]scenarios.Job, 0, len(sc.Jobs)+1), sc.Jobs...)
	at := j
	firstChanged := len(jobs)
	if j != schedule.None {
		jobs = slices.Delete(jobs, j, j+1)
		firstChanged = j
	}
	if job != nil {
		if err := job.Check(); err != nil {
			return sc, 0, err
		}
		if twin := sc.Index(job.ID); twin >= 0 && twin != j {
			return sc, 0, fmt.Errorf("the id %s is taken", num.Quote(job.ID))
		}
		if len(jobs) > 0 && len(job.Demands) != len(jobs[0].Demands) {
			return sc, 0, fmt.Errorf("this job has %d demand(s), but the others have %d", len(job.Demands), len(jobs[0].Demands))
		}
		if j == schedule.None || job.Release != sc.Jobs[j].Release {
			at = sort.Search(len(jobs), func(i int) bool { return jobs[i].Release > job.Release })
		}
		jobs = slices.Insert(jobs, at, *job)
		firstChanged = min(firstChanged, at)
	}
	if sc.Path == "" && len(sc.Jobs) == 0 {
		sc.Title = "" // that of a built-in with no jobs only says so
	}
	sc = followJobs(sc, jobs, j, job)
	sc.Nudges = slices.DeleteFunc(slices.Clone(sc.Nudges), func(n scenarios.Nudge) bool { return n.Arrival > firstChanged })
	return sc, at, nil
}

// Nudge returns the scenario with λ_j overridden at this frame's arrival.
// The method's own value takes the override away.
func (f *Frame) Nudge(j int, lambda float64) scenarios.Scenario {
	sc := f.Scenario
	id := f.ID(j)
	sc.Nudges = slices.DeleteFunc(slices.Clone(sc.Nudges), func(n scenarios.Nudge) bool { return n.Arrival == f.Arrival && n.Job == id })
	if !num.Same(lambda, f.After.Lambda[j]*f.Instance.Scale(j)) {
		sc.Nudges = append(sc.Nudges, scenarios.Nudge{Arrival: f.Arrival, Job: id, Lambda: lambda})
	}
	return sc
}

// Renudged returns the timeline of a scenario that differs from this one only in its nudges. It shares the work done so far.
func (t *Timeline) Renudged(sc scenarios.Scenario) *Timeline {
	out := &Timeline{Setup: t.Setup, solver: t.solver, states: t.states, walks: t.walks, optima: t.optima, readings: map[Probe]Reading{}}
	out.Scenario = sc
	return out
}

// edit is one state of the user's work.
type edit struct {
	Scenario scenarios.Scenario
	What     string // what the user did to reach it
	content  int    // equal for states with the same jobs and nudges
}

// History holds the edits, for undo and redo.
type History struct {
	edits        []edit
	at           int
	saved, count int // content numbers
}

// historyJobs bounds the copies of job lists that a history keeps.
const historyJobs = 10_000_000

// NewHistory starts from a scenario that needs no saving.
func NewHistory(sc scenarios.Scenario) *History { return &History{edits: []edit{{Scenario: sc}}} }

// Add records an edit, and drops what was undone. A change of options alone is not worth asking to save.
func (h *History) Add(sc scenarios.Scenario, what string, optionsOnly bool) {
	e := edit{sc, what, h.edits[h.at].content}
	if !optionsOnly {
		h.count++
		e.content = h.count
	}
	h.edits = append(h.edits[:h.at+1], e)
	if over := len(h.edits) - max(2, historyJobs/(len(sc.Jobs)+1)); over > 0 {
		h.edits = slices.Delete(h.edits, 0, over)
	}
	h.at = len(h.edits) - 1
}

// Peek returns the scenario one edit back (−1) or on (+1), and the name of that edit.
func (h *History) Peek(by int) (sc scenarios.Scenario, what string, ok bool) {
	to := h.at + by
	if to < 0 || to >= len(h.edits) {
		return sc, "", false
	}
	return h.edits[to].Scenario, h.edits[max(to, h.at)].What, true
}

// Move goes to the scenario that Peek gave.
func (h *History) Move(by int) { h.at += by }

// Unsaved reports whether the jobs or nudges differ from those last saved.
func (h *History) Unsaved() bool { return h.edits[h.at].content != h.saved }

// MarkSaved notes that the current state is on disk.
func (h *History) MarkSaved() { h.saved = h.edits[h.at].content }
