package procedures

import (
	"strings"
	"testing"

	"dualstep/scenarios"
)

// runRule takes figure2 through a script, and returns the first error.
func runRule(t *testing.T, script string) error {
	t.Helper()
	rule, err := ParseRule("my.star", script)
	if err != nil {
		return err
	}
	hdf := named(t, "hdf")
	m, err := rule.Method(hdf)
	if err != nil {
		return err
	}
	sc, _ := scenarios.Builtin("figure2")
	_, err = solver(t, m, "linear", sc.Jobs).StateContext(t.Context(), len(sc.Jobs))
	return err
}

func TestAFaultyRuleIsStoppedAtItsLine(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow for -short")
	}
	const head = "check = 'P'\ndef arrive(plan):\n    "
	for script, want := range map[string]string{
		head + "return (":                                    "my.star:3",
		head + "x = 1 // 0":                                  "my.star:3: floored division by zero",
		head + "plan.z.colour":                               "my.star:3: job has no .colour",
		head + "set_lambda(plan.z, float('nan'))":            "not a finite number",
		head + "while plan: pass":                            "my.star:3: stopped at the step limit",
		head + "list(range(1 << 30))":                        "longer than the step limit",
		head + "s = []\n    while plan: s += ['a' * 999999]": "stopped at the memory limit",
		head + "plan.z\n    'a' * 600000000":                 "my.star:4: stopped at the memory limit",
		head + "plan.z\n    (40000000) * [0]":                "my.star:4: stopped at the memory limit",
		head + "arrive(plan)":                                "recursively",
		head + "open('jobs.csv')":                            "my.star:3:5: undefined: open",
		"load('other.star', 'x')\n" + head + "x":             "my.star:1: load not implemented",
		"seen = []\n" + head + "seen.append(plan)":           "frozen",
		"def arrive(plan): pass":                             `must say check = "P"`,
		"check = 'P'":                                        "must have def arrive",
	} {
		if err := runRule(t, script); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %s", script, err, want)
		}
	}
}
