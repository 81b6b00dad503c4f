package lesson

import (
	"slices"
	"testing"

	"dualstep/scenarios"
)

func TestALessonNeedsOnlyEarlierLessons(t *testing.T) {
	for name, needs := range prerequisites {
		if slices.Max(needs) >= slices.Index(scenarios.Lessons, name) {
			t.Errorf("%s needs %v", name, needs)
		}
	}
}

func TestMinutesCountPagesAndQuestions(t *testing.T) {
	pages := make([]scenarios.Page, 10)
	for questions, want := range []int{15, 15, 20, 20, 25} {
		if got := Minutes(pages); got != want {
			t.Errorf("10 pages with %d questions take %d minutes, not %d", questions, got, want)
		}
		pages[questions].Question = "Why?"
	}
}
