package schedule

import (
	"cmp"
	"math"
	"slices"

	"dualstep/scenarios/num"
)

// An event moves to an arrival only over a time that is lost in the clock's
// last bits, or is a mere sliver of the job.
const (
	lastBits = 0x1p-50
	sliver   = 1e-9
)

// Elapsed plays shortest elapsed time first on the first n jobs: those that
// have had the least service per unit of weight share the machine in
// proportion to weight. With all weights 1 it is SETF, and otherwise WSETF.
// It returns the completion times.
func Elapsed(in *Instance, n int, weight func(j int) float64, onSlice func(Slice)) []float64 {
	// Jobs on one level stay together. The lowest level is on top of the stack.
	type group struct {
		level, weight float64
		jobs          []int32 // by the level at which they complete
	}
	var stack []group
	goal := func(j int32) float64 { return in.Length[j] / weight(int(j)) }
	completion := make([]float64, n)
	busyEnd := 0.0
	for z, t := 0, 0.0; z < n || len(stack) > 0; {
		arrival := math.Inf(1)
		if z < n {
			arrival = in.Release[z]
		}
		if len(stack) == 0 || t >= arrival {
			if len(stack) == 0 {
				busyEnd = arrival
			}
			busyEnd = num.Add(busyEnd, in.Length[z])
			stack = append(stack, group{0, weight(z), []int32{int32(z)}})
			t = arrival
			z++
			continue
		}
		top := &stack[len(stack)-1]
		level := goal(top.jobs[0])
		meets := false
		if len(stack) > 1 && stack[len(stack)-2].level < level {
			level = stack[len(stack)-2].level
			meets = true
		}
		end := num.Add(t, num.Mul(level-top.level, top.weight))
		if len(stack) == 1 && num.Same(goal(top.jobs[len(top.jobs)-1]), level) {
			end = busyEnd // free of the rounding of the levels
		}
		if end != busyEnd {
			end = asDecimal(end, in.Length[top.jobs[0]])
		}
		end = max(t, end)
		if num.Same(end, arrival) && math.Abs(end-arrival) <= max(lastBits*end, sliver*in.Length[top.jobs[0]]) {
			end = arrival
		} else if end > arrival {
			end = arrival
			level = top.level + (arrival-t)/top.weight
			meets = false
		}
		if end > t {
			slice := Slice{Start: t, End: end, Jobs: slices.Clone(top.jobs), Work: make([]float64, len(top.jobs))}
			for i, j := range top.jobs {
				slice.Work[i] = (level - top.level) * weight(int(j))
			}
			onSlice(slice)
		}
		t = end
		top.level = level
		for len(top.jobs) > 0 && (goal(top.jobs[0]) <= level || num.Same(goal(top.jobs[0]), level)) {
			completion[top.jobs[0]] = t
			top.jobs = top.jobs[1:]
		}
		if meets {
			jobs := slices.Concat(stack[len(stack)-2].jobs, top.jobs)
			slices.SortStableFunc(jobs, func(a, b int32) int { return cmp.Compare(goal(a), goal(b)) })
			stack = stack[:len(stack)-1]
			top = &stack[len(stack)-1]
			top.jobs = jobs
		}
		top.weight = 0
		for _, j := range top.jobs {
			top.weight += weight(int(j))
		}
		if len(top.jobs) == 0 {
			stack = stack[:len(stack)-1]
		}
	}
	return completion
}
