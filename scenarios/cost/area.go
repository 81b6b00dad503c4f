package cost

import (
	"container/heap"
	"math"
	"sort"

	"dualstep/scenarios/num"
)

const (
	// areaError is the relative error allowed in an area. It is far under the
	// 1e-8 of a total, since the dual is a difference of areas.
	areaError = 1e-13

	// fewHalvings is enough to close in on a steep end; an area that needs more has waves.
	fewHalvings = 64

	// maxHalvings ends the work on one area. It is enough for some 400,000 waves of a sine.
	maxHalvings = 1 << 14
)

// The short rule is cheap on a plain curve. The long one takes fewer samples to a wave.
var shortRule, longRule = newLobatto(8), newLobatto(64)

func (f *formula) area(a, b float64) (sum float64) {
	for i := sort.SearchFloat64s(f.kinks, a); a < b; i++ {
		end := b
		if i < len(f.kinks) {
			end = min(b, f.kinks[i])
		}
		if a < end {
			sum += f.smoothArea(a, end)
		}
		a = end
	}
	return sum
}

// smoothArea integrates between two kinks.
func (f *formula) smoothArea(a, b float64) float64 {
	// At a jump, the value at the very end belongs to the other side.
	first := max(a*(1+atKink), underflow*b)
	last := b * (1 - atKink)
	g := func(x float64) float64 {
		v, _ := f.term(min(max(x, first), last))
		return v
	}
	area, settled := f.adapt(shortRule, g, a, b, fewHalvings)
	if !settled {
		area, _ = f.adapt(longRule, g, a, b, maxHalvings)
	}
	return area
}

// adapt halves the part with the greatest error until the errors add up to no
// more than is allowed, as in QUADPACK's QAG, or until the halvings are spent.
func (f *formula) adapt(rule *lobatto, g func(float64) float64, a, b float64, halvings int) (area float64, settled bool) {
	whole := newPart(rule, g, a, b, rule.area(g, a, b))
	allowed := areaError * math.Abs(whole.area())
	if !(whole.doubt > allowed) {
		return whole.area(), true
	}
	allowed += (b - a) * f.rounding((a+b)/2)
	open := parts{whole}
	doubt := whole.doubt
	for doubt > allowed && len(open) <= halvings {
		worst := open[0]
		mid := (worst.a + worst.b) / 2
		left := newPart(rule, g, worst.a, mid, worst.left)
		right := newPart(rule, g, mid, worst.b, worst.right)
		doubt += left.doubt + right.doubt - worst.doubt
		open[0] = left
		heap.Fix(&open, 0)
		heap.Push(&open, right)
	}
	var sum num.Sum
	for _, p := range open {
		sum.Add(p.area())
	}
	return sum.Value(), doubt <= allowed
}

// part is an interval, with the areas of its halves and an estimate of their error.
type part struct{ a, b, left, right, doubt float64 }

// newPart holds the halves of [a, b] against whole, the area that the rule gave for it.
func newPart(rule *lobatto, g func(float64) float64, a, b, whole float64) part {
	mid := (a + b) / 2
	p := part{a: a, b: b, left: rule.area(g, a, mid), right: rule.area(g, mid, b)}
	p.doubt = math.Abs(p.area() - whole)
	return p
}

func (p part) area() float64 { return p.left + p.right }

// parts is a heap with the most doubtful part on top.
type parts []part

func (h parts) Len() int           { return len(h) }
func (h parts) Less(i, j int) bool { return h[i].doubt > h[j].doubt }
func (h parts) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *parts) Push(p any)        { *h = append(*h, p.(part)) }

func (h *parts) Pop() any {
	last := len(*h) - 1
	p := (*h)[last]
	*h = (*h)[:last]
	return p
}
