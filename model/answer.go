package model

import (
	"fmt"
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/cost"
	"dualstep/scenarios/num"
)

// keyboardSigns spells the signs that come with pasted text.
var keyboardSigns = strings.NewReplacer("−", "-", "–", "-", "—", "-", "‐", "-", "‑", "-", "‒", "-",
	"⁄", "/", "∕", "/", "⋅", "*", "∙", "*", "∗", "*", "✕", "*", "≈", "=", "~", "=", "√", "sqrt", "π", "pi")

var (
	fractionSign = regexp.MustCompile(`[¼-¾⅐-⅞]`)
	groupedRun   = regexp.MustCompile(`(^|[^\d.,])[1-9]\d{0,2}([, ]\d{3})+\b`)
	decimalComma = regexp.MustCompile(`,(\d)`)
	ordinal      = regexp.MustCompile(`^(\d+)(st|nd|rd|th)$`)
	jobLabel     = regexp.MustCompile(`(?i)^(job|set s|set|s|j)[ _]*`)
)

// handwriting turns what people write on paper into what a formula needs, in this order.
var handwriting = []struct {
	written *regexp.Regexp
	meant   string
}{
	{regexp.MustCompile(`(^|[^\d./^])(\d+) +(\d+/\d+)`), "$1($2+$3)"}, // 2 1/2
	{regexp.MustCompile(`([\d.]+) ?%`), "($1/100)"},                   // 50%
	{regexp.MustCompile(`([\d) ])x`), "$1*"},                          // 2 x 3
	{regexp.MustCompile(`sqrt ?([\d.]+)`), "sqrt($1)"},                // √2
	{regexp.MustCompile(`(\b\d+|\)) ?(\(|sqrt|pi)`), "$1*$2"},         // 2√3 and 2(1+3)
}

// readNumber returns what an answer may mean. A comma may be a decimal point or part the thousands, so 1,500 has two values.
func readNumber(answer string) (values []float64, err error) {
	text := resultOf(answer)
	ungrouped := groupedRun.ReplaceAllStringFunc(text, func(run string) string {
		return run[:1] + strings.NewReplacer(",", "", " ", "").Replace(run[1:])
	})
	for _, reading := range []string{text, decimalComma.ReplaceAllString(text, ".$1"), ungrouped} {
		for _, habit := range handwriting {
			reading = habit.written.ReplaceAllString(reading, habit.meant)
		}
		value, err := cost.Evaluate(reading)
		if err == nil {
			values = append(values, value)
		}
	}
	if values == nil || strings.ContainsAny(answer, "<>≤≥≠!") { // a cost would take 1<2 for 1
		return nil, fmt.Errorf("%s is not a number or a sum like 1.5 + 2/3", num.Quote(answer))
	}
	return values, nil
}

// resultOf returns, in plain signs, what follows the last = of an answer such as λ = 2 + ½.
func resultOf(answer string) string {
	text := fractionSign.ReplaceAllStringFunc(answer, func(sign string) string { return " " + norm.NFKC.String(sign) })
	text = keyboardSigns.Replace(strings.ToLower(width.Fold.String(text)))
	text = strings.TrimRight(strings.Join(strings.Fields(text), " "), "=. ")
	return strings.TrimSpace(text[strings.LastIndex(text, "=")+1:])
}

// readJob returns the job that an answer names, as 2, job 2, S₂ or S[P1].
func (f *Frame) readJob(answer string) (int, error) {
	unlabelled := jobLabel.ReplaceAllString(answer, "")
	for _, id := range []string{answer, unlabelled, strings.Trim(norm.NFKC.String(unlabelled), "[](){}.")} {
		if j := f.Scenario.Index(id); j >= 0 {
			return j, nil
		}
	}
	return schedule.None, fmt.Errorf("no job has the id %s", num.Quote(answer))
}
