package scenarios

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"dualstep/scenarios/internal/yamltext"
)

// Page is one page of a lesson: a state, what to show of it, a text, and perhaps a question.
// Its texts and formulas are as the file has them; docs/lessons.md describes both.
type Page struct {
	Arrival   int
	Step      string // a number, a kind of step, a kind and an ordinal such as "lift 2", or "end"
	Continues bool   // the file names no arrival, so it is that of the page before

	View  string // one of Views, or "text"; empty is "lines"
	Light Light
	Show  []string // the parts of the screen that it asks for

	// These take the place of the scenario's options, on this page alone. A zero field is not set.
	Method, Cost, Policy string
	Eps                  float64
	AsPrinted            *bool

	Text, Question string
	Answer         string // a formula, if the question asks for a number
	Choices        []string
	Right          int // the right choice, from 1
	Working        string

	file   string
	places map[string]valuePlace // by key; that of the page itself is under ""
}

// Light is what a page points at in its view.
type Light struct {
	Jobs []string // ids
	Time string   // a formula
	Link int      // of the theorem's chain, from 1
	Row  string   // of the linear program
}

// valuePlace is where a value starts in a file.
type valuePlace struct {
	line       int
	keepsLines bool // each line of the value is a line of the file
}

// At puts a file and line in front of an error about one of the page's keys.
// The fault is so many lines into that key's value.
func (p Page) At(key string, lines int, err error) error {
	place, found := p.places[key]
	if !found {
		place, found = p.places[""]
	}
	if !found {
		return err
	}
	if place.keepsLines {
		place.line += lines
	}
	return fmt.Errorf("%s:%d: %w", p.file, place.line, err)
}

var formulaInText = regexp.MustCompile(`(?s)\{\{.*?\}\}`)

// name returns a page's words, by which a message can name it. It leaves out the formulas, which change with the jobs' ids.
func (p Page) name() string {
	text := formulaInText.ReplaceAllString(p.Text+" "+p.Question, "…")
	return strings.Join(strings.Fields(text), " ")
}

// stateBefore returns the arrival and step that page i has if it names neither.
func stateBefore(pages []Page, i int) (arrival int, step string) {
	if i == 0 {
		return 0, "end"
	}
	return pages[i-1].Arrival, pages[i-1].Step
}

// writePages writes the pages, with no key that goes without saying.
func (s Scenario) writePages(w *strings.Builder) {
	if len(s.Pages) > 0 {
		w.WriteString("pages:\n")
	}
	for i, page := range s.Pages {
		var settings []setting
		arrival, step := stateBefore(s.Pages, i)
		if !page.Continues || page.Arrival != arrival {
			settings = append(settings, setting{"arrival", fmt.Sprint(min(page.Arrival, len(s.Jobs)))})
			step = "end"
		}
		if page.Step != step {
			settings = append(settings, setting{"step", optionalText(page.Step)})
		}
		page.Light.Jobs = slices.DeleteFunc(slices.Clone(page.Light.Jobs), func(id string) bool { return s.Index(id) < 0 })
		writeItem(w, append(settings, page.settings()...))
	}
}

// settings lists the page's keys, but for its arrival and step.
func (p Page) settings() []setting {
	asPrinted := ""
	if p.AsPrinted != nil {
		asPrinted = fmt.Sprint(*p.AsPrinted)
	}
	return []setting{
		{"view", optionalText(p.View)}, {"light", p.Light.flow()}, {"show", optionalList(p.Show, scalar)},
		{"method", optionalText(p.Method)}, {"cost", optionalText(p.Cost)}, {"policy", optionalText(p.Policy)},
		{"eps", optionalNumber(p.Eps)}, {"as_printed", asPrinted},
		{"text", pageText(p.Text)}, {"question", pageText(p.Question)}, {"answer", optionalText(p.Answer)},
		{"choices", optionalList(p.Choices, scalar)}, {"right", optionalNumber(float64(p.Right))}, {"working", pageText(p.Working)},
	}
}

// flow writes the light on one line, or nothing if it is empty.
func (l Light) flow() string {
	set := entries([]setting{{"jobs", optionalList(l.Jobs, scalar)}, {"time", optionalText(l.Time)},
		{"link", optionalNumber(float64(l.Link))}, {"row", optionalText(l.Row)}})
	if set == nil {
		return ""
	}
	return "{" + strings.Join(set, ", ") + "}"
}

// pageText writes a text of several lines as a block, and any other on one line.
func pageText(text string) string {
	if strings.Contains(text, "\n") && yamltext.FitsBlock(text) {
		return yamltext.Literal(text, "      ")
	}
	return optionalText(text)
}
