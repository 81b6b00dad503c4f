package lesson

import (
	"slices"
	"strings"
	"testing"

	"dualstep/scenarios"
)

func TestAListStaysAList(t *testing.T) {
	for source, want := range map[string]string{
		"- one\n- two\n":                    "- one|- two",
		"Take\n* $x$ - y\n  more\n\nAfter.": "Take|* x - y more|After.",
		"Steps:\n1. a\n2. b\n\n3. c":        "Steps:|1. a|2. b|3. c",
		"1) a\n$$ x\n- y $$\n2) b":          "1) a|x\n- y|2) b",
		"as high as line\n1. So it ends.":   "as high as line 1. So it ends.",
		"ends at\n2. So it is\n-3 there.":   "ends at 2. So it is -3 there.",
	} {
		text, err := Parse(source)
		got := strings.ReplaceAll(text.String(), "\n\n", "|")
		if err != nil || got != want {
			t.Errorf("%q gave %q, %v", source, got, err)
		}
	}
	if choice, _ := Parse("- 1"); choice[0].IsItem() {
		t.Error("a negative number on its own is taken for a list")
	}
}

func TestNoWrappedLineOfTheCourseIsTakenForAnItem(t *testing.T) {
	for _, name := range scenarios.Lessons {
		sc, _ := scenarios.Builtin(name)
		for i, page := range open(t, sc) {
			text := page.Text
			if q := page.Question; q != nil {
				text = slices.Concat(text, q.Prompt, q.Working)
			}
			for j, block := range text {
				if block.IsItem() && j > 0 && strings.TrimRight(text[j-1:j].String(), ".:?,;") == text[j-1:j].String() {
					t.Errorf("%s, page %d: an item starts within a sentence: %s", name, i+1, text[j:j+1])
				}
			}
		}
	}
}
