package table

import (
	"fmt"
	"iter"
	"strings"

	"dualstep/scenarios/internal/heading"
	"dualstep/scenarios/num"
)

// accounts follows the rows that Slurm's sacct prints.
type accounts struct {
	heading.Map
	parent    string         // the id of the last job
	triesLeft map[string]int // for each id, the rows still to come in which it ran
}

// newAccounts returns nil unless a table has sacct's headings.
func newAccounts(m heading.Map, rows iter.Seq[[]string]) *accounts {
	hasRunTime := strings.HasPrefix(m.Headings[m.Size], "Elapsed") || m.Start != heading.Absent
	if !hasRunTime || !strings.HasPrefix(cellAt(m.Headings, m.ID), "JobID") {
		return nil
	}
	a := &accounts{Map: m, triesLeft: map[string]int{}}
	for cells := range rows {
		if !a.neverRan(cells) {
			a.triesLeft[cellAt(cells, m.ID)]++
		}
	}
	return a
}

func (a *accounts) neverRan(cells []string) bool {
	start, size := cellAt(cells, a.Start), cellAt(cells, a.Size)
	if a.Start == heading.Absent {
		return size != "" && strings.Trim(size, "0:") == ""
	}
	return start == "None" || start == "Unknown" || start != "" && start == size
}

// isNoJob reports a step of the job before, such as 7.batch, or a job that never ran.
func (a *accounts) isNoJob(cells []string) bool {
	id := cellAt(cells, a.ID)
	parent, _, dotted := strings.Cut(id, ".")
	if dotted && parent == a.parent {
		return true
	}
	a.parent = id
	return a.neverRan(cells)
}

// countTry gives a fault for each try of a requeued job but its last.
func (a *accounts) countTry(cells []string) error {
	id := cellAt(cells, a.ID)
	a.triesLeft[id]--
	if id == "" || a.triesLeft[id] <= 0 {
		return nil
	}
	return fmt.Errorf("the id %s is repeated; a later row has the job's last try", num.Quote(id))
}
