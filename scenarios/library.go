package scenarios

import (
	"embed"
	"slices"
)

//go:embed library/*.yaml
var library embed.FS

// Examples and Lessons name the built-in scenarios, in the order in which to show them.
var (
	Examples = []string{"figure2", "figure1", "ties", "random", "completion", "fifo-convex", "lifo-concave",
		"packing", "equal-density", "concave", "concave-gap", "job-costs", "empty"}
	Lessons = []string{"tour", "lesson-duality", "lesson-hdf", "lesson-sets", "lesson-areas", "lesson-speed", "lesson-shape",
		"lesson-completion", "lesson-packing", "lesson-touch", "lesson-lower", "lesson-repair", "lesson-job-costs",
		"lesson-no-proof", "lesson-no-fit", "lesson-beyond"}
)

// Names lists every built-in scenario.
func Names() []string { return slices.Concat(Examples, Lessons) }

// Builtin returns the built-in scenario of that name, if there is one.
func Builtin(name string) (Scenario, bool) {
	f, err := library.Open("library/" + name + ".yaml")
	if err != nil {
		return Scenario{}, false
	}
	defer f.Close()
	s, err := Read(name+".yaml", f)
	if err != nil {
		panic(err) // the tests read every built-in
	}
	s.Name = name
	return s, true
}
