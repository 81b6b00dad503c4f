package shell

import (
	"strings"

	"github.com/alecthomas/kong"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/cost"
	"dualstep/tui/export"
)

// choice is a word that the user may type, with what it means. A name such as pow:K has a parameter after its colon.
type choice struct{ name, meaning string }

// choicesOf returns the known values of a flag or an argument.
func choicesOf(value *kong.Value) []choice {
	switch value.Tag.Get("offer") {
	case "scenarios":
		return append(builtins(scenarios.Examples), builtins(scenarios.Lessons)...)
	case "methods":
		return methods()
	case "policies":
		return policies()
	case "costs":
		return costs()
	case "formats":
		return formats()
	case "shells":
		return unexplained(shells)
	}
	return unexplained(strings.FieldsFunc(value.Enum+","+value.Tag.Get("words"), func(c rune) bool { return c == ',' }))
}

// takesFile reports whether a flag or an argument may be the name of a file.
func takesFile(value *kong.Value) bool {
	offer := value.Tag.Get("offer")
	return offer == "files" || offer == "scenarios"
}

func unexplained(names []string) (choices []choice) {
	for _, name := range names {
		choices = append(choices, choice{name: name})
	}
	return choices
}

func builtins(names []string) (choices []choice) {
	for _, name := range names {
		scenario, _ := scenarios.Builtin(name)
		choices = append(choices, choice{name, scenario.Title})
	}
	return choices
}

func methods() (choices []choice) {
	for _, method := range procedures.Methods {
		choices = append(choices, choice{method.Name, method.Setting + ": " + method.Algorithm})
	}
	return choices
}

func policies() (choices []choice) {
	for _, policy := range schedule.Policies {
		choices = append(choices, choice{policy.Spelling(), policy.Summary})
		if policy.Alias != "" {
			choices = append(choices, choice{strings.ToLower(policy.Alias), "the same as " + policy.Spelling()})
		}
	}
	return choices
}

func costs() (choices []choice) {
	for _, form := range cost.Forms {
		isSampleFormula := strings.Contains(form[0], "^")
		if !isSampleFormula {
			choices = append(choices, choice{form[0], form[1]})
		}
	}
	return choices
}

func formats() (choices []choice) {
	for _, format := range export.Formats {
		choices = append(choices, choice{format.Name, format.Summary})
	}
	return choices
}
