package procedures

import (
	"math"

	"dualstep/procedures/schedule"
)

var procedure5Lines = []Line{
	line("Procedure 5", "each pending j: set λ_j so γ_j(C_max) = 0", Cap),
	line("Procedure 5", "each j: A = curves above λ_j when j starts", Gather),
	line("Procedure 5", "lower A until another job must join it,", Join),
	line("Procedure 5", "  or a curve is down to λ_j and leaves A", Leave),
}

// procedure5 fits λ for the pending jobs under a concave g. It starts each as
// high as Q3 allows, and lowers them until γ_b(C_{a−1}) ≤ λ_a for all b before a.
func procedure5(w *Walk) {
	queue := w.Queue()
	for _, j := range queue {
		w.step(Cap, int(j), schedule.None, 0)
		w.set(int(j), w.Paid(int(j), w.End()))
	}
	if w.quiet { // the same end, directly: the greatest λ under those caps
		for b := len(queue) - 2; b >= 0; b-- {
			for a := b + 1; a < len(queue); a++ {
				fallen := w.Paid(int(queue[b]), w.Completion[queue[a-1]])
				w.lambda[queue[b]] = min(w.lambda[queue[b]], w.lambda[queue[a]]+fallen)
				if fallen >= w.lambda[queue[b]] {
					break // its curve is down to 0
				}
			}
		}
		return
	}
	l := newLowering(w)
	for j := 1; j < len(queue); j++ {
		l.gather(j)
		for l.size > 0 {
			l.lowerToNextEvent(j)
		}
	}
}

// lowering is the state of the while loop. Jobs go by their place in the queue.
type lowering struct {
	*Walk
	queue  []int32
	paid   [][]float64 // paid[a][b] = δ_b g(C_{a−1} − r_b), for b < a
	level  []float64   // λ
	inA    []bool
	size   int
	puller []int // for b: the job of A behind it that will bind it first
	total  float64
}

// tight is the share of λ below which a distance counts as none.
const tight = 1e-13

func newLowering(w *Walk) *lowering {
	k := len(w.Queue())
	l := &lowering{Walk: w, queue: w.Queue(), paid: make([][]float64, k), level: make([]float64, k), inA: make([]bool, k), puller: make([]int, k)}
	for a, job := range l.queue {
		l.level[a] = w.lambda[job]
		l.paid[a] = make([]float64, a)
		for b := range a {
			l.paid[a][b] = w.Paid(int(l.queue[b]), w.Completion[l.queue[a-1]])
		}
	}
	w.fallen = make([]float64, w.Len(), w.Len()+k*k/2)
	return l
}

// room is λ_a − γ_b(C_{a−1}), which must not be negative.
func (l *lowering) room(a, b int) float64 { return l.level[a] + l.paid[a][b] - l.level[b] }

func (l *lowering) event(kind Kind, job, other int, value float64) {
	if other != schedule.None {
		other = int(l.queue[other])
	}
	l.step(kind, int(l.queue[job]), other, value)
	l.fallen = append(l.fallen, l.total)
}

func (l *lowering) gather(j int) {
	l.event(Gather, j, schedule.None, l.Completion[l.queue[j-1]])
	for b := range j {
		l.puller[b] = schedule.None
	}
	for a := range j {
		if -l.room(j, a) > tight*l.level[a] {
			l.enter(a)
		}
	}
}

func (l *lowering) enter(a int) {
	l.inA[a] = true
	l.size++
	l.note(int(l.queue[a]), l.level[a], true)
	for b := range a {
		if p := l.puller[b]; p == schedule.None || l.room(a, b) < l.room(p, b) {
			l.puller[b] = a
		}
	}
}

func (l *lowering) exit(a, j int) {
	l.inA[a] = false
	l.size--
	l.set(int(l.queue[a]), l.level[a])
	for b := range a {
		if l.puller[b] != a {
			continue
		}
		best, least := schedule.None, math.Inf(1)
		for p := b + 1; p < j; p++ {
			if l.inA[p] && l.room(p, b) < least {
				best, least = p, l.room(p, b)
			}
		}
		l.puller[b] = best
	}
}

// held reports whether a job of A must go on falling with a job behind it.
func (l *lowering) held(b int) bool {
	return l.puller[b] != schedule.None && l.room(l.puller[b], b) <= tight*l.level[b]
}

// lowerToNextEvent lowers all of A by the same amount, until a job joins or leaves.
func (l *lowering) lowerToNextEvent(j int) {
	fall, who := math.Inf(1), 0
	for b := j - 1; b >= 0; b-- {
		switch {
		case l.inA[b] && !l.held(b):
			if d := -l.room(j, b); d < fall || d == fall && !l.inA[who] {
				fall, who = d, b
			}
		case !l.inA[b] && l.puller[b] != schedule.None:
			if d := l.room(l.puller[b], b); d < fall {
				fall, who = d, b
			}
		}
	}
	stopped := fall < -tight*l.level[who] // it was pulled in from below λ_j, and its puller has stopped
	if fall <= tight*l.level[who] {
		fall = 0
	}
	for a := range j {
		if l.inA[a] {
			l.level[a] -= fall
		}
	}
	l.total += fall
	switch {
	case !l.inA[who]:
		l.event(Join, who, l.puller[who], fall)
		l.enter(who)
	case stopped:
		l.event(Leave, who, schedule.None, fall)
		l.exit(who, j)
	default:
		l.event(Leave, who, j, fall)
		l.exit(who, j)
	}
}
