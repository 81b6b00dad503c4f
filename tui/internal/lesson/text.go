package lesson

import (
	"slices"
	"strconv"
	"strings"
)

// Text is some paragraphs, items of lists and displayed formulas.
type Text []Block

// Block is a paragraph, an item of a list, or a display.
type Block struct {
	Spans   []Span  // of a paragraph or an item
	Marker  string  // what stands before an item, such as "- " or "2. "
	Display []Maths // one formula a row
	AppOnly bool    // it is a display that the deck leaves out
}

// IsItem reports whether the block is an item of a list.
func (b Block) IsItem() bool { return b.Marker != "" }

// ItemNumber returns the number of an item in a numbered list, or 0.
func (b Block) ItemNumber() int {
	number, _ := strconv.Atoi(strings.TrimRight(b.Marker, ".) "))
	return number
}

// Span is a stretch of a paragraph: plain words with their spaces, or a formula.
type Span struct {
	Words   string
	Maths   Maths
	AppOnly bool // the deck leaves it out
}

func plain(words string) Text { return Text{{Spans: []Span{{Words: words}}}} }

// WithoutApp returns the text without what is for the app only.
func (t Text) WithoutApp() (rest Text) {
	for _, block := range t {
		block.Spans = tidied(slices.DeleteFunc(slices.Clone(block.Spans), func(s Span) bool { return s.AppOnly }))
		if !block.AppOnly && len(block.Spans)+len(block.Display) > 0 {
			rest = append(rest, block)
		}
	}
	return rest
}

// tidied returns a paragraph with no space at either end or after another, and no empty span.
func tidied(spans []Span) (tidy []Span) {
	afterSpace := true
	for _, span := range spans {
		if afterSpace {
			span.Words = strings.TrimLeft(span.Words, " ")
		}
		if span.Words != "" || span.Maths != nil {
			tidy = append(tidy, span)
			afterSpace = strings.HasSuffix(span.Words, " ")
		}
	}
	if afterSpace && tidy != nil {
		last := &tidy[len(tidy)-1]
		last.Words = strings.TrimRight(last.Words, " ")
		if last.Words == "" {
			return tidy[:len(tidy)-1]
		}
	}
	return tidy
}

// String writes the span as a terminal shows it.
func (s Span) String() string { return s.Words + s.Maths.String() }

// String writes the text as a terminal shows it, with a blank line between blocks.
func (t Text) String() string {
	var blocks []string
	for _, block := range t {
		var out strings.Builder
		out.WriteString(block.Marker)
		for _, span := range block.Spans {
			out.WriteString(span.String())
		}
		for i, row := range block.Display {
			if i > 0 {
				out.WriteByte('\n')
			}
			out.WriteString(row.String())
		}
		blocks = append(blocks, out.String())
	}
	return strings.Join(blocks, "\n\n")
}
