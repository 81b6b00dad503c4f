package export

import (
	"strings"
	"testing"
)

// run runs a command on a built-in scenario.
func run(t *testing.T, name string, c Command) (string, error) {
	var out strings.Builder
	err := c.RunContext(t.Context(), request(t, builtin(name)).Frame.Timeline, &out)
	return out.String(), err
}

// Each flag changes what is written, or else is refused by name.
func TestNoFlagIsIgnored(t *testing.T) {
	flags := map[string]func(*Command){
		"--areas":      func(c *Command) { c.Areas = true },
		"--slack":      func(c *Command) { c.Slack = true },
		"--slow":       func(c *Command) { c.Slow = true },
		"--step":       func(c *Command) { c.Step = 2 },
		"--no-caption": func(c *Command) { c.NoCaption = true },
		"--worksheet":  func(c *Command) { c.Worksheet = true },
		"--job":        func(c *Command) { c.Job = "1" },
	}
	for _, name := range []string{"tour", "packing", "job-costs"} {
		for _, format := range Formats {
			for _, base := range []Command{{}, {Slack: true}, {Areas: true}} {
				base.Format, base.Arrival = format.Name, 2
				without, err := run(t, name, base)
				if err != nil {
					continue
				}
				for flag, set := range flags {
					c := base
					set(&c)
					if c == base {
						continue
					}
					with, err := run(t, name, c)
					if err != nil && !strings.Contains(err.Error(), flag) || err == nil && with == without {
						t.Errorf("%s, %+v: %s is ignored, or is not named in %v", name, base, flag, err)
					}
				}
			}
		}
	}
}

func TestAFigureThatDoesNotExistIsRefused(t *testing.T) {
	for _, c := range []struct {
		scenario string
		Command
		want string
	}{
		{"job-costs", Command{Arrival: 3, Areas: true}, "no areas to match; leave it out for the dual curves"},
		{"figure2", Command{Slack: true}, "--slack: no job has arrived yet"},
		{"figure2", Command{Arrival: 2, Step: 1, Areas: true, Job: "2"}, "job 2 has no place in the plan yet"},
	} {
		c.Format = "svg"
		out, err := run(t, c.scenario, c.Command)
		if out != "" || err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%+v: %v", c, err)
		}
	}
}

func TestPackingsAreasAreLabelledAsDrawn(t *testing.T) {
	svg, err := run(t, "packing", Command{Format: "svg", Arrival: 4, Areas: true, Job: "4"})
	for _, want := range []string{">dual area = 4<", ">primal area = 4<", "4 × 0.5 = 2"} {
		if !strings.Contains(svg, want) {
			t.Errorf("%s is not among %q; %v", want, labels(t, svg), err)
		}
	}
}
