package lesson

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"dualstep/scenarios"
)

// prerequisites gives, for each optional lesson, the lessons that it needs first. Every other lesson is in the core,
// and needs only the core lessons before it. A lesson's number is its place in scenarios.Lessons, where the tour is 0.
var prerequisites = map[string][]int{
	"lesson-shape":      {5},
	"lesson-completion": {5},
	"lesson-packing":    {5},
	"lesson-repair":     {10},
	"lesson-job-costs":  {5},
	"lesson-no-proof":   {4},
	"lesson-no-fit":     {10, 13},
	"lesson-beyond":     {5},
}

func isOptional(name string) bool { return prerequisites[name] != nil }

// Core names the lessons of the course's core, in order.
func Core() []string { return slices.DeleteFunc(slices.Clone(scenarios.Lessons), isOptional) }

// Optional names the other lessons of the course, in order.
func Optional() []string {
	return slices.DeleteFunc(slices.Clone(scenarios.Lessons), func(name string) bool { return !isOptional(name) })
}

// Needs returns the numbers of the lessons that an optional lesson needs first.
func Needs(name string) (numbers []string) {
	for _, number := range prerequisites[name] {
		numbers = append(numbers, strconv.Itoa(number))
	}
	return numbers
}

// Minutes estimates how long some pages take. It follows a rule of thumb, which no timing of students has tested.
func Minutes(pages []scenarios.Page) int {
	const perPage, perQuestion, roundedTo = 1.5, 2, 5
	minutes := 0.0
	for _, page := range pages {
		minutes += perPage
		if page.Question != "" {
			minutes += perQuestion
		}
	}
	return roundedTo * int(math.Round(minutes/roundedTo))
}

// InCourse reports whether the lesson is one of the built-in course.
func (r *Reader) InCourse() bool {
	return r.Scenario.Path == "" && slices.Contains(scenarios.Lessons, r.Scenario.Name)
}

// NextLesson names the lesson that follows, if there is one: a core lesson after a core lesson, and an optional one after an optional one.
func (r *Reader) NextLesson() string {
	path := Core()
	if isOptional(r.Scenario.Name) {
		path = Optional()
	}
	next := slices.Index(path, r.Scenario.Name) + 1
	if !r.InCourse() || next == len(path) {
		return ""
	}
	return path[next]
}

// Onward is what the result says of the way on: to the next lesson, or else to the list.
func (r *Reader) Onward() string {
	next := r.NextLesson()
	if next == "" {
		return r.Ending() + " Go to the list of lessons and examples."
	}
	number := slices.Index(scenarios.Lessons, next)
	needs := Needs(next)
	switch len(needs) {
	case 0:
		return fmt.Sprintf("Go on to lesson %d, the next in the core of the course.", number)
	case 1:
		return fmt.Sprintf("Go on to lesson %d, which is optional and needs lesson %s.", number, needs[0])
	}
	return fmt.Sprintf("Go on to lesson %d, which is optional and needs lessons %s.", number, strings.Join(needs, " and "))
}

// Ending is what the result says when no lesson follows.
func (r *Reader) Ending() string {
	switch {
	case !r.InCourse():
		return "The lesson ends here."
	case isOptional(r.Scenario.Name):
		return "The course ends here."
	}
	return "The core of the course is done."
}
