package scenarios

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"go.yaml.in/yaml/v3"

	"dualstep/scenarios/num"
)

// This file names the ways in which YAML reads a lesson's text otherwise than its author meant.
// Where the file can still be read, the author gets a notice and no error.

const (
	quoteText   = "put the text in single quotes, or in a | block"
	dropBraces  = "is a formula already, so leave out the {{ and }}"
	writeSymbol = "there are no TeX commands, so write the symbol itself, such as τ or ≤"
)

// escapeLetters gives, for each character that an escape in double quotes stands for, the letter after the backslash.
var escapeLetters = map[rune]string{'\a': "a", '\b': "b", '\t': "t", '\n': "n", '\v': "v", '\f': "f", '\r': "r", '\x1b': "e",
	'\u0085': "N", '\u2028': "L", '\u2029': "P"}

var (
	// eatenCommand matches what is left of a TeX command. A line break is mostly meant, so only the usual commands in \n count.
	eatenCommand = regexp.MustCompile(`[\a\x08\t\v\f\r\x1b\x{85}\x{2028}\x{2029}][A-Za-z]+|\n(?:u|e|eq|abla|otin)\b`)
	hashWord     = regexp.MustCompile(`^#\S`) // as in "job #1"
	sentenceEnd  = regexp.MustCompile(`[.?!:\]$]["')”]?$`)
)

// slip tells the author of a value that is read, but perhaps not as it was meant.
func (d *document) slip(n *yaml.Node, text string) {
	d.Notices = append(d.Notices, d.place(n.Line)+": "+text)
}

// sentences reads a text, a question or a working. If a comment follows within a sentence, it is likely the rest of that sentence.
func (d *document) sentences(n *yaml.Node, what string) string {
	text := d.phrase(n, what)
	if n != nil && strings.HasPrefix(commentAfter(n), "# ") && !sentenceEnd.MatchString(text) {
		d.noteCut(n)
	}
	return text
}

// phrase reads a value that is made of words, such as a title or a choice.
func (d *document) phrase(n *yaml.Node, what string) string {
	if n == nil {
		return ""
	}
	n = resolve(n)
	if opensTwice(n) {
		d.check(n, fmt.Errorf("%s starts with {{ or [[, which YAML reads as its own brackets; %s", what, quoteText))
	}
	if n.Kind != yaml.ScalarNode {
		d.check(n, fmt.Errorf("%s must be a single value, but YAML reads it as a list or as keys; %s", what, quoteText))
	}
	d.noteEatenCommands(n)
	if hashWord.MatchString(commentAfter(n)) {
		d.noteCut(n)
	}
	return n.Value
}

// formula reads a value that is one formula.
func (d *document) formula(n *yaml.Node, what string) string {
	if n != nil && (n.Kind == yaml.MappingNode && n.Style&yaml.FlowStyle != 0 || formulaInText.MatchString(n.Value)) {
		d.check(n, errors.New(what+" "+dropBraces))
	}
	return d.text(n, what)
}

// opensTwice reports whether a value is written as {{…}} or [[…]].
func opensTwice(n *yaml.Node) bool {
	return n.Style&yaml.FlowStyle != 0 && len(n.Content) > 0 && n.Content[0].Kind == n.Kind
}

func (d *document) noteEatenCommands(n *yaml.Node) {
	if n.Style&yaml.DoubleQuotedStyle == 0 && !d.isJSON {
		return
	}
	var commands []string
	for _, eaten := range eatenCommand.FindAllString(n.Value, -1) {
		letters := []rune(eaten)
		commands = append(commands, `\`+escapeLetters[letters[0]]+string(letters[1:]))
	}
	if commands != nil {
		d.slip(n, fmt.Sprintf("in double quotes a backslash starts an escape, which takes the first letter of %s; %s", strings.Join(commands, ", "), writeSymbol))
	}
}

// commentAfter returns the comment that ends an unquoted value, or nothing.
func commentAfter(n *yaml.Node) string {
	if n.Kind != yaml.ScalarNode || n.Style != 0 {
		return ""
	}
	return n.LineComment
}

func (d *document) noteCut(n *yaml.Node) {
	d.slip(n, fmt.Sprintf("YAML takes %s for a comment, so it is not shown; %s", num.Quote(n.LineComment), quoteText))
}

var (
	bracedFormula = regexp.MustCompile(`\b(answer|time):\s+\{\{`)
	bracedText    = regexp.MustCompile(`(?:\b(?:text|question|working):\s+|^\s*-\s+|\bchoices:\s+\[(?:[^"']*,)?\s*)(\{\{|\[\[)`)
	unquotedText  = regexp.MustCompile(`\b(?:title|text|question|working):\s+[^\s"'|>][^"']*?(\{\{|\[\[| #|: )`)
	escapedText   = regexp.MustCompile(`escape|hexdecimal`)
)

// textAdvice returns the likely cause of a syntax error in a lesson's text, and the way on. It is empty if the line shows none.
func textAdvice(line, reason string) string {
	if match := bracedFormula.FindStringSubmatch(line); match != nil {
		return match[1] + " " + dropBraces
	}
	if match := bracedText.FindStringSubmatch(line); match != nil {
		return fmt.Sprintf("a text starts with %s, which YAML reads as its own brackets; %s", match[1], quoteText)
	}
	if escapedText.MatchString(reason) {
		return "in double quotes a backslash starts an escape, so use single quotes; in a lesson " + writeSymbol
	}
	if match := unquotedText.FindStringSubmatch(line); match != nil {
		return fmt.Sprintf("if %q is part of a text, %s", match[1], quoteText)
	}
	return ""
}
