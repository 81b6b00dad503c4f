package export

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func TestMathematicsIsSetInMathModeAndNamesAsText(t *testing.T) {
	setter := typesetter{names: map[string]bool{"x": true, "a] $b": true, "b/B": true}}
	for text, want := range map[string]string{
		"λ₁":                        `$\lambda_{1}$`,
		"S₁₂":                       `$S_{12}$`,
		"μ′₃":                       `$\mu'_{3}$`,
		"τ":                         `$\tau$`,
		"t":                         `$t$`,
		"G/k":                       `$G/k$`,
		"−2.5e-7":                   `$-{2.5{\cdot}10^{-7}}$`,
		"At this step, λ₂ = 4.5.":   `At this step, $\lambda_{2} = 4.5$.`,
		"the bound, by arrival":     `the bound, by arrival`,
		"ε=0.5, k=4":                `$\varepsilon=0.5$, $k=4$`,
		"g(x)=√x · arrival 1/2":     `$g(x)=\sqrt{x}$ $\cdot$ arrival $1/2$`,
		"x":                         `x`,
		"P2: line x is over line x": `P2: line x is over line x`,
		"Job b/B counts b/B times.": `Job b/B counts $b/B$ times.`,
		"γ[a] $b]":                  `$\gamma_{\mbox{\scriptsize a] $\$$b}}$`,
	} {
		if got := setter.set(text); got != want {
			t.Errorf("%s is set as %s, not %s", text, got, want)
		}
	}
}

func TestFormulasKeepTheirMeaningInTeX(t *testing.T) {
	for formula, want := range map[string]string{
		"x²³+x^1.5":        `x^{23}+x^{1.5}`,
		"x**(1/(2+x))":     `x^{1/(2+x)}`,
		"2^x^2":            `2^{x^{2}}`,
		"2^(x+1)^2":        `2^{(x+1)^{2}}`,
		"1-e^-(x+1)":       `1-e^{-(x+1)}`,
		"3*sqrt(1+x)":      `3\cdot \sqrt{1+x}`,
		"x^ln(2)":          `x^{\mathop{\mathrm{ln}}\nolimits (2)}`,
		"x>=1?x%2:sqrt(1+": `x\ge 1?x\mbox{\%}2:\sqrt{1+}`,
	} {
		if got := texMath(formula); got != want {
			t.Errorf("%s is set as %s, not %s", formula, got, want)
		}
	}
}

func TestAnyTextCompilesInTeX(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	parts := strings.Split(`λ|S|x|′|₁|²|2|1e-5|=|/|^|(|)|[|]|{|}|$|\|%|#|&|_|~|√|↑|-| | |job |ln|作|é`, "|")
	document := `\documentclass{article}\begin{document}`
	for range 2000 {
		text := ""
		for range 1 + rng.IntN(6) {
			text += parts[rng.IntN(len(parts))]
		}
		setter := typesetter{names: map[string]bool{text: true}}
		document += "\n\n" + typesetter{}.set(text) + " " + setter.set("γ["+text+"]")
	}
	for _, formula := range []string{"x^2^3^4", "x^-1^2", "√(x^2)^2", "1e3^2", "x^1e3^2", "min(x, 2)²", "[x > 2]", "x^(1+…", "x^", "x>1&&x<2?1:0"} {
		document += "\n\n$" + texMath(formula) + "$"
	}
	through(t, "a.tex", document+`\end{document}`, "pdflatex", "-halt-on-error", "-no-shell-escape", "-draftmode", "a.tex")
}

func TestACostInWordsStaysTextInTeX(t *testing.T) {
	const caption = "g(x)=pieces through (1,2) · arrival 1"
	if got := (typesetter{}).set(caption); !strings.HasPrefix(got, "g(x)=pieces through (") {
		t.Errorf("%s is set as %s", caption, got)
	}
}
