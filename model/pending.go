package model

import (
	"slices"
	"sort"
)

// PendingCount is N(t), the number of jobs that a plan has pending at each time.
type PendingCount struct {
	releases, completions []float64 // both ascending
}

// PendingCount counts the pending jobs in the plan at this step.
func (f *Frame) PendingCount() PendingCount {
	p := f.Plan()
	return PendingCount{p.Release[:p.N], slices.Sorted(slices.Values(p.Completion[:p.N]))}
}

// At returns N(t). A job counts at its release, and no longer at its completion.
func (n PendingCount) At(t float64) int {
	upToT := func(times []float64) int {
		return sort.Search(len(times), func(i int) bool { return times[i] > t })
	}
	return upToT(n.releases) - upToT(n.completions)
}

// Changes lists, ascending, the times strictly between from and to at which N may change.
func (n PendingCount) Changes(from, to float64) []float64 {
	times := slices.Concat(n.releases, n.completions)
	times = slices.DeleteFunc(times, func(t float64) bool { return t <= from || t >= to })
	slices.Sort(times)
	return slices.Compact(times)
}
