package grid

import (
	"regexp"
	"strings"
)

// IsComment reports a line that starts as a comment does.
func IsComment(line string) bool {
	if line == "" || line[0] > '/' { // a digit or a letter, as nearly every row starts with
		return false
	}
	line = strings.TrimLeft(line, " \t")
	return strings.HasPrefix(line, "#") || strings.HasPrefix(line, "//")
}

// Uncomment returns a comment's text.
func Uncomment(line string) string { return strings.TrimLeft(strings.TrimLeft(line, " \t"), "#/ ") }

var (
	// rules and frames are the commands of LaTeX that hold no cell.
	rules  = regexp.MustCompile(`\\(hline|toprule|midrule|bottomrule|centering|c(mid)?(line|rule)(\(\w*\))?\{[^}]*\})|\\\\(\[[^\]]*\])?`)
	frames = regexp.MustCompile(`^\s*(\\(begin|end|caption|label|documentclass|usepackage)\b|%)`)
	styles = regexp.MustCompile(`\\(text[a-z]*|math[a-z]*|emph|bf|it|num)\b|\\[,;! ]|[${}]`)
	frac   = regexp.MustCompile(`\\[dt]?frac\{([^}]*)\}\{([^}]*)\}`)
	remark = regexp.MustCompile(`(^|[^\\])%.*`)
)

// IsBlank reports a line that plainly holds nothing: an empty row, a ruled line, a code fence, or a frame of LaTeX.
func (d Dialect) IsBlank(line string) bool {
	if line != "" && line[0] >= '0' && line[0] <= '9' {
		return false
	}
	if d == LaTeX && frames.MatchString(line) || strings.HasPrefix(line, "```") || len(line) == 5 && strings.HasPrefix(line, "sep=") {
		return true
	}
	if d == LaTeX {
		line = rules.ReplaceAllString(line, "")
	}
	return !strings.ContainsFunc(line, func(c rune) bool {
		return !strings.ContainsRune(" \t,;|&\"-=:+_`\u00a0", c) && (c < '─' || c > '╿')
	})
}

// barred cuts a row of Markdown, or of a program that writes bars.
func (r *Rows) barred(line string) []string {
	line = strings.ReplaceAll(line, "│", "|")
	line = strings.TrimPrefix(strings.TrimSpace(line), "|")
	for cell := range strings.SplitSeq(strings.ReplaceAll(line, `\|`, "\x00"), "|") {
		r.add(unmark(strings.ReplaceAll(cell, "\x00", "|")))
	}
	return r.cells
}

// unmark strips quotes, and Markdown's marks, from round a cell.
func unmark(cell string) string {
	cell = strings.TrimSpace(cell)
	for _, mark := range []string{"**", "`", "$", `"`} {
		if len(cell) > 2*len(mark) && strings.HasPrefix(cell, mark) && strings.HasSuffix(cell, mark) {
			cell = cell[len(mark) : len(cell)-len(mark)]
		}
	}
	return cell
}

var unescape = strings.NewReplacer("\x00", "&", `\_`, "_", `\#`, "#", `\%`, "%", "~", " ")

// typeset cuts a row of a LaTeX tabular.
func (r *Rows) typeset(line string) []string {
	line = remark.ReplaceAllString(line, "$1")
	line = frac.ReplaceAllString(rules.ReplaceAllString(line, ""), "$1/$2")
	for cell := range strings.SplitSeq(strings.ReplaceAll(line, `\&`, "\x00"), "&") {
		r.add(unescape.Replace(styles.ReplaceAllString(cell, "")))
	}
	return r.cells
}
