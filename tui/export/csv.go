package export

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"strconv"
	"strings"

	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/words"
)

// maxTableArrivals keeps the table, which has a row for each job at each arrival, to 12.5 million rows.
const maxTableArrivals = 5000

func writeCSV(ctx context.Context, to io.Writer, r Request) error {
	t, last := r.Frame.Timeline, r.Frame.Arrival
	if last > maxTableArrivals {
		return fmt.Errorf("%d arrivals make a table of %d rows; the limit is %d arrivals, so use --first", last, last*(last+1)/2, maxTableArrivals)
	}
	numbers := func(xs ...float64) string {
		cells := make([]string, len(xs))
		for i, x := range xs {
			if num.Finite(x) {
				cells[i] = strconv.FormatFloat(x+0, 'g', 15, 64)
			}
		}
		return strings.Join(cells, ",")
	}
	id := func(j int) string {
		if j == schedule.None {
			return ""
		}
		return scenarios.Cell(words.Clean(t.ID(j)))
	}
	w := bufio.NewWriter(to)
	w.WriteString("arrival,time,job,completion,pending,lambda,delta,set,fractional,integral,dual,dual_augmented\n")
	for n := 1; n <= last; n++ {
		if err := progress.Report(ctx, n, last); err != nil {
			return err
		}
		rows, err := t.RowsContext(ctx, n)
		if err != nil {
			return err
		}
		c, err := t.CheckContext(ctx, n)
		if err != nil {
			return err
		}
		time, totals := numbers(t.Scenario.Jobs[n-1].Release), numbers(c.Fractional, c.Integral, c.Dual, c.Augmented)
		for j, row := range rows {
			if _, err := fmt.Fprintf(w, "%d,%s,%s,%s,%t,%s,%s,%s\n", n, time, id(j), numbers(row.Completion), row.Pending, numbers(row.Lambda, row.Increase), id(row.Set), totals); err != nil {
				return err
			}
		}
	}
	return w.Flush()
}
