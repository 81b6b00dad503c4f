package words

import (
	"dualstep/model"
	"dualstep/procedures/schedule"
)

// PolicyRow is a row of the comparison.
type PolicyRow struct {
	Name, Brief string
	Runs        []schedule.Run
	Figures     []string
	InUse       bool
}

// PolicyRows returns the headings, the policies and the optimum. A star marks a policy that shares the machine.
// Only a wide table has the mean flow and wait.
func (v Voice) PolicyRows(c *model.Comparison, wide bool) []PolicyRow {
	rows := []PolicyRow{{Name: "policy", Figures: []string{"cost", "mean flow", "mean wait", "ratio"}}}
	for _, o := range c.Outcomes {
		if o.Shared {
			o.Label += "*"
		}
		rows = append(rows, PolicyRow{o.Label, o.Brief, o.Runs, v.Outcome(o), o.Name == c.InUse})
	}
	if o := c.Optimum; o != nil {
		rows = append(rows, PolicyRow{"optimum", "least possible cost", o.Plan.Runs, []string{v.Num(o.Cost), "", "", "1"}, false})
	}
	if !wide {
		for i, row := range rows {
			rows[i].Figures = []string{row.Figures[0], row.Figures[3]}
		}
	}
	return rows
}

// PolicyInitials spells out the names that a row's few words do not.
const PolicyInitials = "SRPT is shortest remaining processing time, SJF shortest job first, PS processor sharing, " +
	"SETF shortest elapsed time first, and WLAPS weighted latest arrival processor sharing."
