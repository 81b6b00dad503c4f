package model

import (
	"context"
	"iter"
	"slices"

	"dualstep/scenarios"
)

// shrink takes the first smaller instance that still fails, until there is none.
func (u *hunter) shrink(ctx context.Context, jobs []scenarios.Job) ([]scenarios.Job, error) {
	for again := true; again; {
		again = false
		for candidate := range smaller(jobs) {
			for j := range candidate {
				candidate[j].ID = u.ids[j]
				u.fixWeight(&candidate[j], false)
			}
			if magnitude(candidate) >= magnitude(jobs) {
				continue
			}
			n, _, err := u.firstFailure(ctx, candidate)
			if err != nil {
				return nil, err
			}
			again = n > 0
			if again {
				jobs = candidate[:n]
				break
			}
		}
	}
	return jobs, nil
}

// magnitude is the sum of an instance's numbers. Each round of shrinking lowers it, so shrinking ends.
func magnitude(jobs []scenarios.Job) (sum float64) {
	for _, j := range jobs {
		sum += j.Release + j.Size + j.Weight
		for _, b := range j.Demands {
			sum += b
		}
	}
	return sum
}

// smaller yields copies of jobs with a job gone, a gap shortened, or one or two numbers lowered.
func smaller(jobs []scenarios.Job) iter.Seq[[]scenarios.Job] {
	clone := func() []scenarios.Job {
		c := slices.Clone(jobs)
		for j := range c {
			c[j].Demands = slices.Clone(c[j].Demands)
		}
		return c
	}
	numbers := func(c []scenarios.Job) (all []*float64) {
		for j := range c {
			all = append(all, &c[j].Size, &c[j].Weight)
			for i := range c[j].Demands {
				all = append(all, &c[j].Demands[i])
			}
		}
		return all
	}
	// pull moves the releases from job j on one earlier, if that keeps their order.
	pull := func(c []scenarios.Job, j int) bool {
		if c[j].Release < 1 || j > 0 && c[j].Release-1 < c[j-1].Release {
			return false
		}
		for ; j < len(c); j++ {
			c[j].Release--
		}
		return true
	}
	return func(yield func([]scenarios.Job) bool) {
		for j := range jobs {
			if !yield(slices.Delete(clone(), j, j+1)) {
				return
			}
			c := clone()
			pulled := pull(c, j)
			if pulled && !yield(c) {
				return
			}
		}
		now := numbers(jobs)
		for a := range now {
			for value := 1.0; value < *now[a]; value++ {
				c := clone()
				*numbers(c)[a] = value
				if !yield(c) {
					return
				}
			}
		}
		for a := range now {
			for b := range len(now) + len(jobs) {
				c := clone()
				in := numbers(c)
				*in[a]--
				if b < len(now) {
					*in[b]--
				}
				if *in[a] >= 1 && (b < len(now) && *in[b] >= 1 || b >= len(now) && pull(c, b-len(now))) && !yield(c) {
					return
				}
			}
		}
	}
}
