package glossary

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"dualstep/tui/internal/words"
)

var update = flag.Bool("update", false, "rewrite docs/glossary.md")

const preface = `# Glossary

The terms and symbols of dualstep, each defined before it is used. The app shows the same list: press ` + "`?`" + ` on a lesson's page,
or twice anywhere else, and then ` + "`/`" + ` to search it.

<!-- Written by go test ./tui/internal/glossary -update, from glossary.go. -->
`

func markdown() string {
	escape := strings.NewReplacer("*", `\*`, "~", `\~`, "′_", `′\_`).Replace
	var page strings.Builder
	page.WriteString(preface)
	for _, topic := range Topics {
		fmt.Fprintf(&page, "\n## %s\n\n| term | meaning |\n| --- | --- |\n", topic.Name)
		for _, entry := range topic.Entries {
			meaning := escape(entry.Meaning)
			if entry.Formula != "" {
				meaning += "<br>`" + entry.Formula + "`"
			}
			fmt.Fprintf(&page, "| %s | %s |\n", escape(entry.Term), meaning)
		}
	}
	return page.String()
}

func TestTheManualHasTheGlossary(t *testing.T) {
	const path = "../../../docs/glossary.md"
	if *update {
		err := os.WriteFile(path, []byte(markdown()), 0o666)
		if err != nil {
			t.Fatal(err)
		}
	}
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if string(page) != markdown() {
		t.Error("docs/glossary.md is out of date: run go test ./tui/internal/glossary -update")
	}
}

func TestEachSymbolIsDefinedBeforeItIsUsed(t *testing.T) {
	entries := []Entry{}
	for _, topic := range Topics {
		entries = append(entries, topic.Entries...)
	}
	for _, symbol := range strings.Fields("δ τ λ γ Δ ε β α ν μ′ C_j x_j S_j b_j G/k P1 P2 P3 Q1 Q2 Q3 envelope successor pending block gap bound identity capacity") {
		defined := slices.IndexFunc(entries, func(e Entry) bool { return strings.Contains(e.Term, symbol) })
		used := slices.IndexFunc(entries, func(e Entry) bool { return strings.Contains(e.Meaning+e.Formula, symbol) })
		if defined < 0 || used >= 0 && used < defined {
			t.Errorf("%s is defined in entry %d, and first used in entry %d", symbol, defined, used)
		}
	}
}

func TestEachEntryCanBeSpelledInASCII(t *testing.T) {
	for _, topic := range Topics {
		for _, entry := range topic.Entries {
			spelled := words.ASCII(entry.Term + ": " + entry.Meaning + entry.Formula)
			if strings.Contains(spelled, `\u`) {
				t.Error(spelled)
			}
		}
	}
}
