package lesson

import (
	"os"
	"reflect"
	"strings"
	"testing"

	"dualstep/model"
	"dualstep/scenarios"
	"dualstep/tui/internal/figure"
)

// Job 2 runs from 11 to 12, within job 1, which ends at 14. So λ₁ goes from 3 to 4, and λ₂ is 5.
const twoJobs = `version: 2
jobs:
  - {release: 10, size: 3, weight: 3}
  - {release: 11, size: 1, weight: 3}
pages:
  - arrival: 2
`

func read(t *testing.T, text string) scenarios.Scenario {
	t.Helper()
	sc, err := scenarios.Read("a.yaml", strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return sc
}

func open(t *testing.T, sc scenarios.Scenario) []*Page {
	t.Helper()
	pages, err := Open(t.Context(), sc)
	if err != nil {
		t.Fatal(err)
	}
	return pages
}

func TestFormulasReadTheState(t *testing.T) {
	for _, c := range []struct{ file, text, want string }{
		{twoJobs, "{{lambda(1)}} {{before(1)}} {{final(2)}} {{rise(1)}} {{before(2)}} {{height('2')}}", "4 3 5 1 0 5"},
		{twoJobs, "{{r(2)}} {{p(1)}} {{w(2)}} {{density(2)}} {{C(1)}} {{tau}} {{cmax}} {{eps}}", "11 3 3 3 14 11 14 0.5"},
		{twoJobs, "{{gamma(1, 13)}} {{envelope(11.5)}} {{g(2)}} {{rate(2, 11.5)}} {{rate(1, 11.5)}}", "1 3.5 2 1 0"},
		{twoJobs, "{{fractional}} {{integral}} {{dual}} {{augmented}} {{payment}} {{area}} {{alpha}} {{beta}}", "8 15 8 11 17 9 1 3"},
		{twoJobs, "{{optimum}} {{slow_optimum}} {{best_dual}}", "15 22.5 12.5"},
		{twoJobs, "{{-2^2}} {{2·3 − 1/3}} {{max(1, sqrt(16), 2)}} {{min(1, 2)}} {{0.1 + 0.2 - 0.3}}", "−4 5.667 4 1 0"},
		{twoJobs + "    step: release\n", "{{lambda(1)}} {{final(1)}} {{C(1)}} {{rise(1)}}", "3 4 13 0"},
		{twoJobs + "    policy: fifo\n    eps: 1\n", "{{C(1)}} {{C(2)}} {{eps}}", "13 14 1"},
		{twoJobs + "    method: job-costs\n", "{{k}} {{G(11.1)}} {{rate(1, 11.1) + rate(2, 11.1)}}", "4 6 1"},
		{"jobs: [{release: 0, size: 1, weight: 2, demands: [2, 3]}]\npages:\n  - arrival: 1\n", "{{b(1)}} {{B(1)}} {{height(1)}} {{lambda(1)}} {{area}}", "2 3 3 6 4.5"},
	} {
		got := open(t, read(t, c.file+"    text: |\n      "+c.text))[0].Text.String()
		if got != c.want {
			t.Errorf("%s is %s, want %s", c.text, got, c.want)
		}
	}
}

func TestAFaultNamesItsLine(t *testing.T) {
	const block = "    text: |\n      Fine.\n\n      "
	for page, want := range map[string]string{
		block + "{{lamda(1)}}":                                       `:10: the formula "lamda(1)": unknown name`,
		block + "{{lambda(3)}}":                                      `:10: the formula "lambda(3)": no job has the id "3"`,
		block + "{{gamma(1)}}":                                       "gamma is written gamma(j, t)",
		block + "{{gamma(2, 10)}}":                                   "has not started at time 10",
		block + "{{1/rise(1)/0}}":                                    "not a finite number",
		block + "{{tau // 2}}":                                       "there is no //",
		"    cost: sqrt\n" + block + "{{best_dual}}":                 "one linear cost",
		block + "{{k}}":                                              "only the method job-costs",
		block + "{{b(1)}}":                                           "has no demands",
		block + "{{tau} and {{tau}}":                                 ":10: this {{ is not closed",
		block + "$λ\n\n      $x$":                                    ":10: this $ is not closed",
		block + "$$ λ $":                                             ":10: this $$ is not closed",
		block + "[[Press r.\n      More.":                            ":10: this [[ is not closed",
		block + `$\lambda$`:                                          "there are no TeX commands",
		block + "$x_{j$":                                             "_{ is not closed",
		"    step: meet 3\n    text: x":                              `:7: arrival 2 has no step "meet 3"; its `,
		"    step: 99\n    text: x":                                  `:7: arrival 2 has no step "99"`,
		"    step: 1\n    text: '{{lambda(2)}}'":                     `:8: the formula "lambda(2)": job "2" has no λ yet`,
		"    policy: best\n    text: x":                              `:6: unknown policy "best"`,
		"    question: x\n    answer: two":                           `:8: the formula "two"`,
		"    text: x\n    light: {time: soon}":                       `:8: the formula "soon"`,
		"    text: x\n  - {arrival: 1, text: x, light: {jobs: [2]}}": `:8: job "2" cannot be lit`,
		"    question: x\n    right: 1\n    choices:\n      - fine\n      - $broken": ":11: this $ is not closed",
	} {
		_, err := Open(t.Context(), read(t, twoJobs+page))
		if err == nil || !strings.HasPrefix(err.Error(), "a.yaml:") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngave %v, want %s", page, err, want)
		}
	}
}

func TestATextHasParagraphsDisplaysAndWordsForTheApp(t *testing.T) {
	text, err := Parse("One\n$λ_12 + x^{−1}$ costs \\$2. [[Press $r$.]] Two.\n$$ C_max = r_{j+1} $$\n$$ γ₂ \"for all\" t^k $$\nThree.\x1b\n\n[[Four.]]\n")
	const displays = "\n\nC_max = r_(j+1)\nγ₂ for all t^k\n\nThree.\\x1b"
	if want := "One λ₁₂ + x⁻¹ costs $2. Press r. Two." + displays + "\n\nFour."; err != nil || text.String() != want {
		t.Errorf("got %q, %v", text, err)
	}
	if got := text.WithoutApp().String(); got != "One λ₁₂ + x⁻¹ costs $2. Two."+displays {
		t.Errorf("the deck has %q", got)
	}
	maths, _ := ParseMaths("Σ_jδ²")
	want := Maths{{Kind: Operator, Text: "Σ", Sub: Maths{{Kind: Variable, Text: "j"}}}, {Kind: Variable, Text: "δ", Sup: Maths{{Kind: Number, Text: "2"}}}}
	if !reflect.DeepEqual(maths, want) {
		t.Errorf("got %#v", maths)
	}
}

func TestAnswersAreMarked(t *testing.T) {
	pages := open(t, read(t, twoJobs+"    question: How much?\n    answer: lambda(2) / 3\n  - {question: Which, choices: [one, two], right: 2}\n"))
	for _, c := range []struct {
		page          int
		answer        string
		right, unread bool
	}{{0, "1.67", true, false}, {0, "1 + 2/3", true, false}, {0, "1.6", false, false}, {0, "lambda(2)/3", false, true},
		{1, "2", true, false}, {1, "1", false, false}, {1, "3", false, true}} {
		right, err := pages[c.page].Question.Mark(c.answer)
		if right != c.right || (err != nil) != c.unread {
			t.Errorf("%q is marked %v, %v", c.answer, right, err)
		}
	}
	if a, b := pages[0].Question.Answer().String(), pages[1].Question.Answer().String(); a != "1.667" || b != "two" {
		t.Errorf("the answers are %s and %s", a, b)
	}
}

func TestPagesAreAboutTheFileWhateverTheFlagsAndEdits(t *testing.T) {
	sc, _ := read(t, twoJobs+"    text: '{{lambda(2)}}'\n    light: {jobs: [2], time: C(2)}").With(scenarios.Options{Policy: "fifo", First: 1})
	sc, _, _ = model.Replace(sc, 0, &scenarios.Job{ID: "x", Size: 9, Weight: 1})
	page := open(t, sc)[0]
	if want := (figure.Picture{Jobs: []int{1}, Times: []float64{2}, Only: true}); page.Text.String() != "5" || !reflect.DeepEqual(page.Picture, want) {
		t.Errorf("the page says %s, and lights %+v", page.Text, page.Picture)
	}
}

func TestTheManualsExampleOpens(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/lessons.md")
	if err != nil {
		t.Fatal(err)
	}
	_, example, _ := strings.Cut(string(manual), "```yaml")
	example, _, _ = strings.Cut(example, "```")
	pages := open(t, read(t, example))
	if len(pages) != 3 || pages[2].Question.Value != 1 || !pages[1].Summing || pages[2].Summing {
		t.Errorf("got %d pages, and the last is %+v", len(pages), pages[len(pages)-1])
	}
}
