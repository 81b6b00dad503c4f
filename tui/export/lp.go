package export

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"math"
	"math/big"
	"slices"
	"strconv"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/profile"
	"dualstep/tui/internal/words"
)

// maxVariables keeps the file to some 200 MB.
const maxVariables = 4_000_000

// grid returns the longest slot of which every release and every length is a whole multiple.
// The best schedule of one machine then changes jobs only between slots, so the LP is a relaxation of it.
func grid(p *schedule.Instance, n int) (top, bottom float64, err error) {
	gcd, lcm := new(big.Int), big.NewInt(1)
	for i, x := range slices.Concat(p.Release[:n], p.Length[:n]) {
		a, b, ok := num.Fraction(x, 1_000_000)
		if !ok {
			return 0, 0, fmt.Errorf("the LP's grid is too large: job %s has the time %s, which needs more than 1000000 slots to a unit of time; the limit is %d variables",
				num.Quote(p.Jobs[i%n].ID), num.Text(x), maxVariables)
		}
		gcd.GCD(nil, nil, gcd, big.NewInt(a))
		lcm.Mul(lcm, big.NewInt(b/new(big.Int).GCD(nil, nil, lcm, big.NewInt(b)).Int64()))
		if lcm.BitLen() > 500 {
			break // far past the limit already
		}
	}
	top, _ = gcd.Float64()
	bottom, _ = lcm.Float64()
	return top, bottom, nil
}

// slowed returns a plan's jobs as a machine so many times slower sees them: longer, and with their costs prepared that far.
func slowed(p *schedule.Plan, slower float64) (*schedule.Instance, error) {
	jobs := slices.Clone(p.Jobs[:p.N])
	for j := range jobs {
		jobs[j].Size = num.Mul(jobs[j].Size, slower)
	}
	in, err := schedule.NewInstance(jobs, p.Objective, nil, p.G)
	if err != nil {
		return nil, fmt.Errorf("on the slower machine, %w", err)
	}
	return in, nil
}

// writeLP writes min Σ c_jt x_jt, where x_jt is job j's rate in slot t and c_jt = δ_j ∫ g over the slot.
func writeLP(to io.Writer, r Request) error {
	p := r.Frame.After.Plan
	if p.N == 0 {
		return errors.New("there are no jobs to make an LP of")
	}
	machine, slower, advice := p.Instance, 1.0, "use --first, or rounder times"
	if r.Slow {
		slower = num.Mul(num.Add(1, r.Frame.Eps), r.Frame.Report().Alpha)
		advice = "use --first, rounder times or a rounder --eps"
		slow, err := slowed(p, slower)
		if err != nil {
			return err
		}
		machine = slow
	}
	top, bottom, err := grid(machine, p.N)
	if err != nil {
		return fmt.Errorf("%w; %s", err, advice)
	}
	slotOf := func(t float64) float64 { return math.Round(t * bottom / top) }
	slots, variables := 0.0, 0.0
	for j := range p.N {
		slots = max(slots, slotOf(machine.Release[j])) + slotOf(machine.Length[j])
	}
	for _, release := range p.Release[:p.N] {
		variables += slots - slotOf(release)
	}
	if variables > maxVariables {
		return fmt.Errorf("the LP's grid is too large: %d jobs on %.0f slots of length %s make %.0f variables, and the limit is %d; %s",
			p.N, slots, num.Text(top/bottom), variables, maxVariables, advice)
	}
	end, first := int(slots), func(j int) int { return int(slotOf(p.Release[j])) }
	w := bufio.NewWriterSize(to, 1<<16)
	fmt.Fprintf(w, "\\ The time-indexed LP, from dualstep. xJ_T is the rate of job number J in slot T.\n\\ Slots have length %s, and slot 0 starts at time %s.\n",
		num.Text(top/bottom), num.Text(p.Origin))
	if r.Slow {
		fmt.Fprintf(w, "\\ The machine is %s times slower.\n", num.Text(slower))
	}
	for j := range p.N {
		fmt.Fprintf(w, "\\ job %d has the id %s\n", j+1, words.ASCII(num.Quote(p.Jobs[j].ID)))
	}
	terms := 0
	term := func(factor float64, j, t int) {
		terms++
		if terms%5 == 0 {
			w.WriteString("\n ")
		}
		w.WriteString(" + ")
		if factor != 1 {
			w.WriteString(strconv.FormatFloat(factor, 'g', -1, 64) + " ")
		}
		w.WriteString("x" + strconv.Itoa(j+1) + "_" + strconv.Itoa(t))
	}
	w.WriteString("Minimize\n cost:")
	for j := range p.N {
		if err := r.Tick(j, 2*p.N); err != nil {
			return err
		}
		for t := first(j); t < end; t++ {
			area := machine.Cost(j).Area(p.Age(j, float64(t)*top/bottom), p.Age(j, float64(t+1)*top/bottom))
			term(num.Mul(num.Div(p.Jobs[j].Weight, p.Jobs[j].Size), area), j, t)
		}
	}
	w.WriteString("\nSubject To\n")
	for j := range p.N {
		fmt.Fprintf(w, " size%d:", j+1)
		for t := first(j); t < end; t++ {
			term(1, j, t)
		}
		fmt.Fprintf(w, " >= %v\n", num.Div(num.Mul(p.Jobs[j].Size, bottom), top))
	}
	resources, demand := 1, func(_, _ int) float64 { return 1 }
	if profile.Of(r.Frame.Method).Resources {
		resources, demand = len(p.Jobs[0].Demands), func(j, i int) float64 { return p.Jobs[j].Demands[i] }
	}
	for t := range end {
		if err := r.Tick(end+t, 2*end); err != nil {
			return err
		}
		for i := range resources {
			fmt.Fprintf(w, " slot%d_%d:", t, i+1)
			for j := 0; j < p.N && first(j) <= t; j++ {
				term(num.Mul(slower, demand(j, i)), j, t)
			}
			w.WriteString(" <= 1\n")
		}
	}
	w.WriteString("End\n")
	return w.Flush()
}
