package report

import (
	"fmt"
	"strings"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/cost"
)

// List prints the built-in scenarios, the methods, the policies and the costs.
func (p *Printer) List() {
	section := func(title string, rows [][]string) {
		p.line(title)
		p.table(rows, 4)
	}
	titled := func(names []string) (rows [][]string) {
		for _, name := range names {
			s, _ := scenarios.Builtin(name)
			rows = append(rows, []string{name, s.Title})
		}
		return rows
	}
	var methods, policies, costs [][]string
	for _, m := range procedures.Methods {
		source := fmt.Sprint("Theorem ", m.Theorem)
		if m.Theorem == 0 {
			source = "not from the paper"
		}
		methods = append(methods, []string{m.Name, m.Setting, m.Algorithm, source})
	}
	for _, policy := range schedule.Policies {
		names := policy.Spelling()
		if policy.Alias != "" {
			names += ", " + strings.ToLower(policy.Alias)
		}
		policies = append(policies, []string{names, policy.Summary})
	}
	for _, form := range cost.Forms {
		costs = append(costs, form[:])
	}
	section("Scenarios", titled(scenarios.Examples))
	section("\nLessons", titled(scenarios.Lessons))
	section("\nMethods (--method)", methods)
	section("\nPolicies (--policy)", policies)
	section("\nCosts (--cost)", costs)
}
