package scene

import (
	"cmp"
	"context"
	"slices"

	"dualstep/model"
	"dualstep/procedures/schedule"
)

// ManyJobs reports whether each piece of work takes so long, and so much memory, that only one should run at a time.
func (s Scene) ManyJobs() bool { return s.Len() > 200_000 }

// StepNeeds lists the results behind the step's checks and its sentence.
func (s Scene) StepNeeds() []Need {
	needs := []Need{s.Need(Checking)}
	if s.Summing {
		needs = append(needs, s.probeNeed(s.Arrival-1, schedule.None)) // the totals before this arrival
	}
	if s.explainsDrop() {
		needs = append(needs, s.Need(Preceding))
	}
	return needs
}

// Needs lists the results that are worth having, along with those that a view asks for. The most useful come first:
// the checks, any other hole in the screen, the neighbouring arrivals, a plot's points, and the overview.
func (s Scene) Needs(ofView ...Need) []Need {
	needs := append(s.StepNeeds(), ofView...)
	if s.Disputed() {
		needs = append(needs, s.Need(Certifying))
	}
	if s.WithOptimum {
		needs = append(needs, s.Need(Solving))
	}
	if s.HasOverview() {
		needs = append(needs, s.fetchNeed(s.Arrival+1), s.Need(Surveying), s.Need(Scanning))
	}
	if s.HasOverview() && !s.ManyJobs() { // with many, these would take too much memory
		nextCheck := Need{Kind: Checking, Timeline: s.Timeline, At: s.At(s.Step + 1).Version()}
		needs = append(needs, nextCheck, s.fetchNeed(s.Arrival-1))
	}
	slices.SortStableFunc(needs, func(m, n Need) int { return cmp.Compare(m.Kind, n.Kind) })
	return needs
}

// Await works out some needs at once, for an export or a report, which cannot run them in the background.
// It goes on past a failure, and returns the first.
func (s *Scene) Await(ctx context.Context, needs ...Need) (failure error) {
	for _, n := range needs {
		if !s.Has(n) {
			result, err := s.Meet(ctx, n)
			s.Results.Add(result, err, s.Need(Checking))
		}
		failure = cmp.Or(failure, s.Results.tried[n])
	}
	return failure
}

// Shows reports whether a need's result would be part of this frame, and is not for a later key or the overview.
func (s Scene) Shows(n Need) bool {
	return n == s.Need(Checking) || n.Kind.Awaited() || n.Kind == Probing
}

func (s Scene) fetchNeed(arrival int) Need {
	return Need{Kind: Fetching, Timeline: s.Timeline, At: model.Cursor{Arrival: min(max(arrival, 0), s.Len())}}
}
