package words

import (
	"dualstep/model"
	"dualstep/procedures/schedule"
)

// policyInBrief has the policies that share the machine, and those whose own summary is too long for a row.
var policyInBrief = map[string]string{
	"SRPT":      "least work left first",
	"PS":        "equal shares for all",
	"section 6": "that method's rates",
	"SETF":      "least served first",
	"WSETF":     "SETF, with weights",
	"SJF":       "shortest job, run whole",
	"WLAPS":     "latest arrivals share",
}

// PolicyRow is a row of the comparison.
type PolicyRow struct {
	Name, Brief string
	Runs        []schedule.Run
	Figures     []string
	InUse       bool
}

// PolicyRows returns the headings, the policies and the optimum. Only a wide table has the mean flow and wait.
func (v Voice) PolicyRows(c *model.Comparison, wide bool) []PolicyRow {
	rows := []PolicyRow{{Name: "policy", Figures: []string{"cost", "mean flow", "mean wait", "ratio"}}}
	for _, o := range c.Outcomes {
		rows = append(rows, PolicyRow{policyName(o), v.inBrief(o.Name), o.Runs, v.Outcome(o), o.Name == c.InUse})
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

// policyName names a compared policy for a reader. A star marks one that shares the machine.
func policyName(o model.Outcome) string {
	name := o.Name
	if name == "section 6" { // of the paper, which is the method job-costs
		name = "job-costs"
	}
	if o.Shared {
		name += "*"
	}
	return name
}

// inBrief says in a few words what the policy of that name does.
func (v Voice) inBrief(name string) string {
	if text := policyInBrief[name]; text != "" {
		return text
	}
	if p := v.Instance.Policy; name == p.Name && p.Spelling() == schedule.RR.Spelling() { // it has a row only while in use
		return "round robin"
	}
	for _, p := range schedule.Policies {
		if p.Name == name {
			return p.Summary
		}
	}
	return "the rule's priority"
}

// PolicyInitials spells out the names that inBrief does not.
const PolicyInitials = "SRPT is shortest remaining processing time, SJF shortest job first, PS processor sharing, " +
	"SETF shortest elapsed time first, and WLAPS weighted latest arrival processor sharing."
