package scenarios

import (
	"strings"
	"testing"
)

const beforeLine4 = "version: 2\njobs: [{id: 1, release: 0, size: 1}]\npages:\n"

func TestWhatYAMLTakesFromATextIsTold(t *testing.T) {
	for page, want := range map[string]string{
		`  - text: "$\tau + \rho + \frac{1}{2}$"`:                                     `:4: in double quotes a backslash starts an escape, which takes the first letter of \tau, \rho, \frac; there are no TeX`,
		`  - text: "$\alpha \neq \beta \varepsilon \Lambda$"`:                         `\alpha, \neq, \beta, \varepsilon, \Lambda;`,
		"  - text: Here is job #1 and more.":                                          `:4: YAML takes "#1 and more." for a comment, so it is not shown; put the text in single quotes`,
		"  - text: The # of jobs.":                                                    `:4: YAML takes "# of jobs."`,
		"  - text: Here is\n      job #1.":                                            `YAML takes "#1."`,
		"  - question: Which?\n    right: 1\n    choices:\n      - job #1\n      - b": `:7: YAML takes "#1"`,
		"  - question: Which?\n    answer: 1\n    working: See #2":                    `:6: YAML takes "#2"`,
		"  - text: Hi.\ntitle: Homework #3":                                           `:5: YAML takes "#3"`,
		"  - text: Hi.\nnotes:\n  - text: Job #1":                                     `:6: YAML takes "#1"`,

		`  - text: "One.\n\nnow two.\r\nend"`:        "",
		"  - text: A sentence. # a comment":          "",
		"  - text: 'job #1' #a comment":              "",
		"  - text: |\n      job #1\tand":             "",
		"  - text: Hi.\ntitle: Homework # a comment": "",
	} {
		sc, err := Read("a.yaml", strings.NewReader(beforeLine4+page))
		if err != nil || sc.Partial || len(sc.Notices) != min(len(want), 1) || !strings.Contains(strings.Join(sc.Notices, ""), want) {
			t.Errorf("%s\ngave %q, %v; want %s", page, sc.Notices, err, want)
		}
	}
	sc, err := Read("a.json", strings.NewReader(`{"version": 2, "pages": [{"text": "$\tau$"}]}`))
	if err != nil || !strings.Contains(strings.Join(sc.Notices, ""), `\tau`) {
		t.Errorf("JSON gave %q, %v", sc.Notices, err)
	}
}

func TestATextThatYAMLCannotReadGetsAdvice(t *testing.T) {
	const asks = "  - question: When?\n"
	for _, c := range []struct{ page, line, want string }{
		{asks + "    answer: {{C(1)}}", "5", "answer is a formula already, so leave out the {{ and }}"},
		{asks + "    answer: '{{C(1)}}'", "5", "leave out the {{"},
		{asks + "    answer: {{C(1)}} + 1", "5", "leave out the {{"},
		{asks + "    answer: {{gamma(1, 2)}}", "5", "leave out the {{"},
		{asks + "    light: {time: {{C(1)}}}", "5", "time is a formula already"},
		{asks + "    choices: [{{C(1)}}, 2]", "5", "single quotes"},
		{asks + "    choices: [1, {{C(1)}} or so]", "5", "single quotes"},
		{asks + "    choices:\n      - {{C(1)}} or so", "6", "single quotes"},
		{"  - text: {{C(1)}}", "4", "text starts with {{"},
		{"  - text: {{C(1)}} is the end.\n  - text: More.", "4", "text starts with {{"},
		{"  - text: [[Press r.]]", "4", "single quotes"},
		{"  - text: [[Press r.]] Then look.", "4", "text starts with [["},
		{"  - {text: It ends at {{C(1)}}.}", "4", "single quotes"},
		{"  - text:\n      - one\n      - two", "5", "in a | block"},
		{"  - text: {dual}", "4", "single quotes"},
		{"  - text: Note: it ends.", "4", "single quotes"},
		{`  - text: "$\lambda$"`, "4", "there are no TeX commands"},
		{`  - text: "$\xi$"`, "4", "there are no TeX commands"},
	} {
		_, err := Read("a.yaml", strings.NewReader(beforeLine4+c.page))
		if err == nil || !strings.HasPrefix(err.Error(), "a.yaml:"+c.line+": ") || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s\ngave %v, want %s on line %s", c.page, err, c.want, c.line)
		}
	}
}

func TestNoBuiltInHasASlip(t *testing.T) {
	for _, name := range Lessons {
		if sc, _ := Builtin(name); sc.Notices != nil {
			t.Errorf("%s: %q", name, sc.Notices)
		}
	}
}
