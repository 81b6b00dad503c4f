package lesson

import (
	"errors"
	"regexp"
	"strings"

	"dualstep/tui/internal/words"
)

// textFault is an error so many lines into a text.
type textFault struct {
	error
	line int
}

func (f textFault) Unwrap() error { return f.error }

// faultAt places an error in a text, where only rest is left of it.
func faultAt(text, rest string, err error) error {
	return textFault{err, strings.Count(text[:len(text)-len(rest)], "\n")}
}

var (
	// formulaStart is the last two of some opening braces, so that x^{{{k}}} has a formula within a superscript.
	formulaStart = regexp.MustCompile(`\{*(\{\{)`)
	blankLine    = regexp.MustCompile(`\n\s*\n`)
	mark         = regexp.MustCompile(`\\\$|\$\$?|\[\[|\]\]|` + blankLine.String() + `|\n`)
	itemStart    = regexp.MustCompile(`^[ \t]*([-*•]|[1-9]\d?[.)])[ \t]+`)
	secondItem   = regexp.MustCompile(`\n[ \t]*2[.)][ \t]`)
	spaces       = regexp.MustCompile(`\s+`)
)

// fill puts a value in place of each {{formula}}.
func fill(text string, value func(formula string) (string, error)) (string, error) {
	var out strings.Builder
	rest := text
	for {
		at := formulaStart.FindStringSubmatchIndex(rest)
		if at == nil {
			return out.String() + rest, nil
		}
		out.WriteString(rest[:at[2]])
		rest = rest[at[3]:]
		formula, after, closed := strings.Cut(rest, "}}")
		if !closed || strings.Contains(formula, "{{") {
			return "", faultAt(text, rest, errors.New("this {{ is not closed by }}"))
		}
		printed, err := value(formula)
		if err != nil {
			return "", faultAt(text, rest, err)
		}
		out.WriteString(printed)
		rest = after
	}
}

// parser reads the marks of a text.
type parser struct {
	rest        string
	blocks      Text
	spans       []Span // of the paragraph in hand
	marker      string // of that paragraph, if it is an item of a list
	itemNumber  int    // of the last numbered item
	inDisplay   bool   // the last block is a display that another row may join
	appOnly     bool
	appOnlyFrom string // what was left of the text at the last [[
}

// Parse reads a text whose formulas have been filled in. A blank line ends a paragraph, mathematics
// stands between $ or, displayed, between $$, and what stands between [[ and ]] is for the app only.
// In a text of several lines, a line that starts with a dash or a number may start an item of a list.
func Parse(text string) (Text, error) {
	p := &parser{rest: text}
	if strings.Contains(text, "\n") {
		p.startItem()
	}
	for {
		at := mark.FindStringIndex(p.rest)
		if at == nil {
			break
		}
		p.addWords(p.rest[:at[0]])
		found := p.rest[at[0]:at[1]]
		afterMark := p.rest[at[1]:]
		p.rest = afterMark
		err := p.follow(found)
		if err != nil {
			return nil, faultAt(text, afterMark, err)
		}
	}
	if p.appOnly {
		return nil, faultAt(text, p.appOnlyFrom, errors.New("this [[ is not closed by ]]"))
	}
	p.addWords(p.rest)
	p.endParagraph()
	return p.blocks, nil
}

// follow reads what a mark starts.
func (p *parser) follow(mark string) error {
	switch mark {
	case `\$`:
		p.addWords("$")
	case "$":
		return p.inline()
	case "$$":
		return p.display()
	case "[[":
		if p.appOnly {
			return errors.New("this [[ stands within another")
		}
		p.appOnly = true
		p.appOnlyFrom = p.rest
	case "]]":
		if !p.appOnly {
			return errors.New("this ]] closes no [[")
		}
		p.appOnly = false
	case "\n":
		p.addWords(" ")
		p.startItem()
	default:
		p.endParagraph()
		p.inDisplay = false
		p.startItem()
	}
	return nil
}

// startItem takes the marker of an item from the start of a line, if it has one. A line may also start with
// a number that ends a sentence, so numbers make a list only if they count 1, 2 and so on.
func (p *parser) startItem() {
	match := itemStart.FindStringSubmatch(p.rest)
	if match == nil {
		return
	}
	item := Block{Marker: match[1] + " "}
	switch number := item.ItemNumber(); {
	case number == 0:
	case number == 1 && secondItem.MatchString(p.rest), number > 1 && number == p.itemNumber+1:
		p.itemNumber = number
	default:
		return
	}
	p.endParagraph()
	p.marker = item.Marker
	p.rest = p.rest[len(match[0]):]
}

func (p *parser) addWords(text string) {
	p.spans = append(p.spans, Span{Words: words.Clean(spaces.ReplaceAllString(text, " ")), AppOnly: p.appOnly})
}

func (p *parser) endParagraph() {
	spans := tidied(p.spans)
	if len(spans) > 0 {
		p.blocks = append(p.blocks, Block{Spans: spans, Marker: p.marker})
		p.inDisplay = false
	}
	p.spans, p.marker = nil, ""
}

// upTo takes the mathematics before a closing mark, which must come within the paragraph.
func (p *parser) upTo(mark string) (string, error) {
	source, after, closed := strings.Cut(p.rest, mark)
	switch {
	case !closed || blankLine.MatchString(source) || strings.Contains(source, "$"):
		return "", errors.New("this " + mark + ` is not closed (for a dollar sign, write \$)`)
	case strings.TrimSpace(source) == "":
		return "", errors.New("there is nothing between this " + mark + " and the next")
	}
	p.rest = after
	return strings.TrimSpace(source), nil
}

func (p *parser) inline() error {
	source, err := p.upTo("$")
	if err != nil {
		return err
	}
	maths, err := ParseMaths(source)
	p.spans = append(p.spans, Span{Maths: maths, AppOnly: p.appOnly})
	return err
}

func (p *parser) display() error {
	source, err := p.upTo("$$")
	if err != nil {
		return err
	}
	p.endParagraph()
	if !p.inDisplay || p.blocks[len(p.blocks)-1].AppOnly != p.appOnly {
		p.blocks = append(p.blocks, Block{AppOnly: p.appOnly})
	}
	p.inDisplay = true
	block := &p.blocks[len(p.blocks)-1]
	for line := range strings.Lines(source) {
		row, err := ParseMaths(strings.TrimSpace(line))
		if err != nil {
			return err
		}
		block.Display = append(block.Display, row)
	}
	return nil
}
