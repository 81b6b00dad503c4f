package words

import (
	"math"
	"math/big"
	"sort"
	"strconv"

	"dualstep/scenarios/num"
)

// Time writes a time of the plan on the user's clock, so that it looks different from the events next to it.
func (v Voice) Time(t float64) string { return v.clock(t, v.timeDigits(t)).text }

// timeDigits returns how many extra digits it takes to tell t from the releases and completions on each side.
func (v Voice) timeDigits(t float64) (extra int) {
	tell := func(n int, at func(int) float64) {
		next := sort.Search(n, func(i int) bool { return at(i) > t && !num.Same(at(i), t) })
		previous := sort.Search(n, func(i int) bool { return at(i) >= t || num.Same(at(i), t) }) - 1
		for _, i := range []int{previous, next} {
			if i < 0 || i >= n || math.Abs(at(i)-t) > 0.1 && t < 1e15 {
				continue
			}
			for extra < mostExtra && v.clock(t, extra).value == v.clock(at(i), extra).value {
				extra++
			}
		}
	}
	tell(v.Len(), func(j int) float64 { return v.Instance.Release[j] })
	if p := v.After; p != nil {
		tell(p.N, func(i int) float64 { return p.Completion[p.Order[i]] })
	}
	return extra
}

// clock writes time t. Its value is on the plan's clock, where a late origin costs no digits.
func (v Voice) clock(t float64, extra int) printed {
	origin := v.Instance.Origin
	if reading := origin + t; !(reading >= 1e7 && reading < 1e21) {
		p := v.print(v.Instance.Clock(t), extra)
		p.value -= origin
		return p
	}
	start, _ := new(big.Rat).SetString(strconv.FormatFloat(origin, 'f', -1, 64))
	reading := new(big.Rat).Add(start, new(big.Rat).SetFloat64(t))
	text := reading.FloatString(3 + extra)
	reading.SetString(text)
	value, _ := reading.Sub(reading, start).Float64()
	if math.Abs(value-t) <= 1e-13*t {
		text = trimZeros(text)
	}
	return printed{text, value, math.Pow10(-3 - extra)}
}

// timeFor writes a time at which job j's cost is read. If the cost jumps between t and the time
// as it is written, it says which side is meant.
func (v Voice) timeFor(j int, t float64) string {
	in := v.Instance
	written := v.clock(t, v.timeDigits(t))
	if !in.G.Jumps {
		return written.text
	}
	const tiniest = 1e-300 // a time under this stands for the far side of a jump at 0
	if t < tiniest {
		written = v.clock(0, 0)
	}
	distance := t - written.value
	across := math.Abs(in.Paid(j, t) - in.Paid(j, written.value))
	onward := math.Abs(in.Paid(j, t+distance) - in.Paid(j, t))
	const steeper = 1000 // than the cost is over the same distance beyond t
	switch {
	case across <= steeper*onward || num.Same(in.Paid(j, t), in.Paid(j, written.value)):
		return written.text
	case distance > 0:
		return "just after " + written.text
	}
	return "just before " + written.text
}
