package schedule

import (
	"context"
	"math"
	"slices"
	"sort"

	"dualstep/scenarios/num"
)

// byLevel is the kind of policy that evens out service. A job's level is its service per unit of weight,
// and the jobs on the lowest level share the machine in proportion to weight. That is WSETF, or SETF if all
// weights are 1. If no more jobs arrive after τ, and each pending job k has had the service a_k, then
//
//	C_j = τ + Σ_k max(0, min(p_k, w_k p_j / w_j) − a_k).
//
// PS is SETF that forgets all service at each arrival, so with the work q_k left, C_j = τ + Σ_k min(q_k, q_j).
// Both sums are linear in the level between one job's level or goal and the next, so they are added up in that order.
type byLevel struct {
	weight  func(in *Instance, j int) float64
	forgets bool
}

func unitWeight(*Instance, int) float64     { return 1 }
func ownWeight(in *Instance, j int) float64 { return in.Jobs[j].Weight }

func (k byLevel) start(in *Instance) player { return &levels{Instance: in, byLevel: k} }

func (byLevel) plan(ctx context.Context, in *Instance, n int) (*Plan, error) {
	return steadyPlan(ctx, in, n)
}

// levels is the player of byLevel.
type levels struct {
	*Instance
	byLevel
	now, busyEnd float64
	stack        []group // the lowest level is on top
	completion   []float64
	onSlice      func(Slice)
}

// group is the jobs on one level, which stay together.
type group struct {
	level   float64
	members []member // by goal
}

type member struct {
	job          int32
	weight, goal float64 // the goal is the level at which it completes
}

func (*levels) rough() bool { return false }

func (l levels) fork(completion []float64, onSlice func(Slice)) player {
	l.completion = completion
	l.onSlice = onSlice
	l.stack = slices.Clone(l.stack)
	for i := range l.stack {
		l.stack[i].members = slices.Clone(l.stack[i].members)
	}
	return &l
}

func (l *levels) Admit(j int) {
	l.PlayTo(l.Release[j])
	l.now = l.Release[j]
	if len(l.stack) == 0 {
		l.busyEnd = l.now
	}
	l.busyEnd = l.busyUntil(l.busyEnd, j)
	weight := l.weight(l.Instance, j)
	l.stack = append(l.stack, group{0, []member{{int32(j), weight, l.Length[j] / weight}}})
	if l.forgets && len(l.stack) > 1 {
		older := &l.stack[0]
		for i := range older.members {
			older.members[i].goal -= older.level
		}
		older.level = 0
		l.mergeTop()
	}
}

// mergeTop moves the jobs of the lowest level into the next group.
func (l *levels) mergeTop() {
	last := len(l.stack) - 1
	next := &l.stack[last-1]
	for _, m := range l.stack[last].members {
		place := sort.Search(len(next.members), func(i int) bool { return next.members[i].goal > m.goal })
		next.members = slices.Insert(next.members, place, m)
	}
	l.stack = l.stack[:last]
}

func (l *levels) PlayTo(until float64) {
	for len(l.stack) > 0 && l.now < until {
		l.rise(until)
	}
}

// lastBits is the share of a time that is lost in the clock's last bits.
const lastBits = 0x1p-50

// rise raises the lowest level until it meets a goal or the next level, or until the given time.
func (l *levels) rise(until float64) {
	last := len(l.stack) - 1
	top := &l.stack[last]
	weight := 0.0
	for _, m := range top.members {
		weight += m.weight
	}
	level := top.members[0].goal
	meets := last > 0 && l.stack[last-1].level < level
	if meets {
		level = l.stack[last-1].level
	}
	length := l.Length[top.members[0].job]
	end := num.Add(l.now, num.Mul(level-top.level, weight))
	if last == 0 && num.Same(top.members[len(top.members)-1].goal, level) {
		end = l.busyEnd // free of the rounding of the levels
	}
	if end != l.busyEnd {
		end = asDecimal(end, length)
	}
	end = max(l.now, end)
	if num.Same(end, until) && math.Abs(end-until) <= max(lastBits*end, negligibleWork*length) {
		end = until
	} else if end > until {
		end = until
		level = top.level + (until-l.now)/weight
		meets = false
	}
	if end > l.now && l.onSlice != nil {
		l.onSlice(l.slice(top.members, level-top.level, end))
	}
	l.now = end
	top.level = level
	for len(top.members) > 0 && (top.members[0].goal <= level || num.Same(top.members[0].goal, level)) {
		l.completion[top.members[0].job] = end
		top.members = top.members[1:]
	}
	if meets {
		l.mergeTop()
	} else if len(top.members) == 0 {
		l.stack = l.stack[:last]
	}
}

// slice returns the slice from now to end, in which the members' level rises by the given amount.
func (l *levels) slice(members []member, rise, end float64) Slice {
	slice := Slice{Start: l.now, End: end, Jobs: make([]int32, len(members)), Work: make([]float64, len(members))}
	for i, m := range members {
		slice.Jobs[i] = m.job
		slice.Work[i] = rise * m.weight
	}
	if l.forgets { // PS lists its jobs as they arrived, and their work is equal
		slices.Sort(slice.Jobs)
	}
	return slice
}
