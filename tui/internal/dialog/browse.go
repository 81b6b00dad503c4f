package dialog

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"dualstep/model"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/widget"
	"dualstep/tui/internal/words"
)

// Arrival asks for an arrival to go to.
func Arrival(s scene.Scene, seek func(model.Cursor)) *Prompt {
	return NewPrompt("Go to arrival", "", func(text string) error { return GoTo(s, text, seek) })
}

// GoTo seeks the end of the arrival that a text names.
func GoTo(s scene.Scene, text string, seek func(model.Cursor)) error {
	n, err := strconv.Atoi(text)
	if err != nil || n < 0 || n > s.Len() {
		return fmt.Errorf("there is no arrival %s; they run from 0 to %d", num.Quote(text), s.Len())
	}
	seek(scene.EndOf(n))
	return nil
}

// Find asks for a job. It finds the one with that id, or else the next whose id holds the text.
func Find(s scene.Scene, found func(j int)) *Prompt {
	return NewPrompt("Find job", "", func(text string) error {
		jobs := s.Scenario.Jobs
		j := s.Scenario.Index(text)
		for i := 0; j < 0 && i < len(jobs); i++ {
			at := (s.Selected + 1 + i) % len(jobs)
			if strings.Contains(strings.ToLower(jobs[at].ID), strings.ToLower(text)) {
				j = at
			}
		}
		if j < 0 {
			return fmt.Errorf("no job's id holds %s", num.Quote(text))
		}
		found(j)
		return nil
	})
}

// Notices is the page that has a scene's texts in full.
func Notices(s scene.Scene, ruleFault string) *widget.Pager {
	var sections []widget.Section
	add := func(heading string, texts ...string) {
		section := widget.Section{Heading: heading}
		for _, text := range texts {
			if text != "" {
				section.Entries = append(section.Entries, widget.Entry{Text: words.Prose(text)})
			}
		}
		if section.Entries != nil {
			sections = append(sections, section)
		}
	}
	add("Scenario", s.Scenario.Name, s.Scenario.Title, words.Setting(&s.Setup))
	add("Notices", slices.Concat(s.Scenario.Notices, s.Notices, []string{words.Clean(ruleFault)})...)
	if note := s.Note(); note != nil {
		add("Note", words.Lines(note.Text)...)
	}
	add("This step", s.Sentence())
	return widget.NewPager("notices", sections)
}
