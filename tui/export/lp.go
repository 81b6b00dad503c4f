package export

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"strconv"

	"dualstep/model/lp"
	"dualstep/procedures/progress"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/words"
)

// writeLP writes the time-indexed LP in the CPLEX format.
func writeLP(ctx context.Context, to io.Writer, r Request) error {
	p, err := lp.New(r.Frame, r.Slow)
	if err != nil {
		return err
	}
	w := bufio.NewWriterSize(to, 1<<16)
	fmt.Fprintf(w, "\\ The time-indexed LP, from dualstep. xJ_T is the rate of job number J in slot T.\n\\ Slots have length %s, and slot 0 starts at time %s.\n",
		num.Text(p.SlotLength()), num.Text(r.Frame.Instance.Origin))
	if r.Slow {
		fmt.Fprintf(w, "\\ The machine is %s times slower.\n", num.Text(p.Slower))
	}
	for j := range p.Jobs {
		fmt.Fprintf(w, "\\ job %d has the id %s\n", j+1, words.ASCII(num.Quote(r.Frame.ID(j))))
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
	for j := range p.Jobs {
		if err := progress.Report(ctx, j, 2*p.Jobs); err != nil {
			return err
		}
		for t := p.First(j); t < p.Slots; t++ {
			term(p.Cost(j, t), j, t)
		}
	}
	w.WriteString("\nSubject To\n")
	for j := range p.Jobs {
		fmt.Fprintf(w, " size%d:", j+1)
		for t := p.First(j); t < p.Slots; t++ {
			term(1, j, t)
		}
		fmt.Fprintf(w, " >= %v\n", p.Size(j))
	}
	for t := range p.Slots {
		if err := progress.Report(ctx, p.Slots+t, 2*p.Slots); err != nil {
			return err
		}
		for i := range p.Resources {
			fmt.Fprintf(w, " slot%d_%d:", t, i+1)
			for j := 0; j < p.Jobs && p.First(j) <= t; j++ {
				term(p.Demand(j, i), j, t)
			}
			w.WriteString(" <= 1\n")
		}
	}
	w.WriteString("End\n")
	return w.Flush()
}
