package lesson

import (
	"strings"
	"testing"

	"dualstep/scenarios"
)

func TestAFormulaInSingleBracesIsTold(t *testing.T) {
	for line, want := range map[string]string{
		"{dual} and {dual}}": `a.yaml:9: "{dual}" has single braces, so it is printed as it is; for its value, write "{{dual}}"`,
		"$x = {C(1) - 1}$":   `"{C(1) - 1}"`,
		"{{dual}}, {1}, {1, 2}, {a word}, $λ^{dual} x^{{{tau}}}$": "",
	} {
		notices := open(t, read(t, twoJobs+"    text: |\n      Fine.\n      "+line))[0].Notices
		if len(notices) != min(len(want), 1) || !strings.Contains(strings.Join(notices, ""), want) {
			t.Errorf("%s gave %q, want %s", line, notices, want)
		}
	}
	for _, name := range scenarios.Lessons {
		sc, _ := scenarios.Builtin(name)
		for _, page := range open(t, sc) {
			if page.Notices != nil {
				t.Error(page.Notices)
			}
		}
	}
}

func TestAnAnswerMayBeAConstant(t *testing.T) {
	page := open(t, read(t, twoJobs+"    question: How many machines are there?\n    answer: 1"))[0]
	right, err := page.Question.Mark("1")
	wrong, _ := page.Question.Mark("2")
	if !right || wrong || err != nil || page.Notices != nil {
		t.Errorf("1 is marked %v and 2 is marked %v; %v, %q", right, wrong, err, page.Notices)
	}
}
