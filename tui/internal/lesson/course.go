package lesson

import (
	"slices"

	"dualstep/scenarios"
)

// InCourse reports whether the lesson is one of the built-in course.
func (r *Reader) InCourse() bool {
	return r.Scenario.Path == "" && slices.Contains(scenarios.Lessons, r.Scenario.Name)
}

// NextLesson names the lesson that follows in the course, if there is one.
func (r *Reader) NextLesson() string {
	next := slices.Index(scenarios.Lessons, r.Scenario.Name) + 1
	if !r.InCourse() || next == len(scenarios.Lessons) {
		return ""
	}
	return scenarios.Lessons[next]
}

// Ending is what the result says when no lesson follows.
func (r *Reader) Ending() string {
	if r.InCourse() {
		return "The course ends here."
	}
	return "The lesson ends here."
}
