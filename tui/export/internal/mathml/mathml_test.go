package mathml

import (
	"regexp"
	"strings"
	"testing"

	"dualstep/tui/internal/lesson"
)

// outline keeps the structure of some MathML, with each math element in ⟨ ⟩.
func outline(markup string) string {
	markup = strings.NewReplacer("<math>", "⟨", "</math>", "⟩", thinSpace, "~", "\n", "").Replace(markup)
	return regexp.MustCompile(`</?(p|span|div|mi|mn|mo|mrow|mtext)\b[^>]*>`).ReplaceAllString(markup, "")
}

func TestFormulasKeepTheirStructure(t *testing.T) {
	for source, want := range map[string]string{
		"$λ_{j+1}$":               "⟨<msub>λj+1</msub>⟩",
		"$G_j^k/x²$":              "⟨<msubsup>Gjk</msubsup>/<msup>x2</msup>⟩",
		"$√(1+(x))·√2$":           "⟨<msqrt>1+(x)</msqrt>·<msqrt>2</msqrt>⟩",
		"$√(1+x$":                 "⟨<msqrt>(1+x</msqrt>⟩",
		"$a = -b + 2e-5$":         "⟨a=⟩⟨−b+⟩⟨2·<msup>10−5</msup>⟩",
		"$∫ γ(t) dt$":             "⟨∫γ(t)~dt⟩",
		`$x "for all" t$`:         "⟨x⟩ for all ⟨t⟩",
		"Take ($x$), and $a < b$": "Take ⟨(x),⟩ and ⟨a&lt;⟩⟨b⟩",
	} {
		text, err := lesson.Parse(source)
		if got := outline(string(Text(text))); err != nil || got != want {
			t.Errorf("%s is set as %s, not %s; %v", source, got, want, err)
		}
	}
}

func TestTheFormulasOfASentenceAreFound(t *testing.T) {
	for sentence, want := range map[string]string{
		"x_j(t) is a rate. λ is a price.": "⟨<msub>xj</msub>(t)⟩ is a rate. ⟨λ⟩ is a price.",
		"P1 gives 0 (Claims 1, 4)":        "P1 gives 0 (Claims 1, 4)",
		"max Σ λ, so it <b> holds":        "⟨max∑λ,⟩ so it ⟨&lt;⟩⟨b&gt;⟩ holds",
	} {
		if got := outline(string(Mixed(sentence))); got != want {
			t.Errorf("%s is set as %s, not %s", sentence, got, want)
		}
	}
}
