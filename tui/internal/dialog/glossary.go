package dialog

import (
	"slices"

	"dualstep/tui/internal/glossary"
	"dualstep/tui/internal/widget"
)

// Glossary is the pager of all terms and symbols. Those that a page's text uses come first; the text may be empty.
func Glossary(pageText string) *widget.Pager {
	onPage := glossary.Topic{Name: "On this page (the whole glossary follows)", Entries: glossary.UsedIn(pageText)}
	pager := widget.NewPager("glossary", sectionsOf(slices.Concat([]glossary.Topic{onPage}, glossary.Topics)))
	pager.Search = searchGlossary
	return pager
}

func searchGlossary(query string) []widget.Section {
	inTerm, elsewhere := glossary.Search(query)
	return sectionsOf([]glossary.Topic{{Name: "In the term", Entries: inTerm}, {Name: "In the meaning", Entries: elsewhere}})
}

// sectionsOf lays out the topics that have entries.
func sectionsOf(topics []glossary.Topic) (sections []widget.Section) {
	for _, topic := range topics {
		section := widget.Section{Heading: topic.Name}
		for _, entry := range topic.Entries {
			section.Entries = append(section.Entries, widget.Entry{Term: entry.Term, Text: entry.Meaning})
			if entry.Formula != "" {
				section.Entries = append(section.Entries, widget.Entry{Term: " ", Text: "  " + entry.Formula})
			}
		}
		if section.Entries != nil {
			sections = append(sections, section)
		}
	}
	return sections
}
