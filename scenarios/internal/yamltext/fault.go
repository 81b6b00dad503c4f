package yamltext

import (
	"io"
	"regexp"
	"sort"
	"strings"

	"go.yaml.in/yaml/v3"
)

var (
	errorPlace  = regexp.MustCompile(`^yaml: (?:line \d+: )?`)
	openBracket = regexp.MustCompile(`expected (node content|',' or)`) // the errors of a text that is cut within brackets
	keyColon    = regexp.MustCompile(`:(\s|$)`)
)

// Reason returns the words of a parser's error, without its line.
func Reason(err error) string { return errorPlace.ReplaceAllString(err.Error(), "") }

// firstError returns the first syntax error in a text, if any, and how many bytes the parser had read by then.
func firstError(text string) (message string, read int) {
	in := strings.NewReader("\n" + text) // the parser words an error differently if it is on the first line
	decoder := yaml.NewDecoder(sharingReader{in})
	for {
		err := decoder.Decode(&yaml.Node{})
		if err == io.EOF {
			return "", len(text)
		}
		if err != nil {
			return err.Error(), len(text) - in.Len()
		}
	}
}

// FaultLine returns the line of the first syntax error in a text. The parser's own line is often only where the
// enclosing list or mapping starts, so this looks for the fewest lines that give the same error as the whole text.
func FaultLine(text string) int {
	starts := append(lineStarts(text), len(text))
	message, read := firstError(text)
	failsAlike := func(lines int) bool {
		other, _ := firstError(text[:starts[lines]])
		return other == message
	}
	// The fault is seldom far before where the parser stopped, so step back from there.
	line := max(1, sort.SearchInts(starts, read))
	step := 1
	for line > step && failsAlike(line-step) {
		line -= step
		step *= 2
	}
	from := max(1, line-step+1)
	line = from + sort.Search(line-from, func(i int) bool { return failsAlike(from + i) })

	before := text[:starts[line-1]]
	earlier, _ := firstError(before)
	if earlier != "" && !openBracket.MatchString(earlier) { // such as a quote that was left open, and ran on to this line
		return FaultLine(before)
	}
	if strings.Contains(message, "mapping values are not allowed") { // a key with no colon runs on to the next key
		for above := line - 1; above > 0; above-- {
			content, _, _ := strings.Cut(text[starts[above-1]:starts[above]], "#")
			content = strings.TrimSpace(content)
			if content == "" {
				continue
			}
			ownColons := len(keyColon.FindAllString(text[starts[line-1]:starts[line]], -1))
			if !keyColon.MatchString(content) && content != "---" && (ownColons == 1 || above == 1) {
				return above
			}
			break
		}
	}
	return line
}
