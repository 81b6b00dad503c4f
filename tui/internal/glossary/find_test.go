package glossary

import (
	"slices"
	"strings"
	"testing"
)

func terms(entries []Entry) string {
	var all []string
	for _, entry := range entries {
		all = append(all, entry.Term)
	}
	return strings.Join(all, "|")
}

func TestATextUsesTheTermsThatItNames(t *testing.T) {
	for text, want := range map[string]string{
		"Densities differ, and so λ₂ does.":        "λ_j|density δ_j",
		"A job's price is a lower bound? A guess.": "",
		"Job 2 joins A, and the blocks fall.":      "block|A",
		"P1–P3 hold.":                              "P1|P2|P3",
		"It has s = 2.":                            "speed advantage s",
		"The busy periods are long.":               "busy period",
		"The machine is busy.":                     "",
	} {
		if got := terms(UsedIn(text)); got != want {
			t.Errorf("%q uses %q, not %q", text, got, want)
		}
	}
}

func TestEachSpellingIsOfAnEntry(t *testing.T) {
	var names []string
	for _, topic := range Topics {
		for _, entry := range topic.Entries {
			names = append(names, entry.names()...)
		}
	}
	for name := range spellings {
		if !slices.Contains(names, name) {
			t.Errorf("no entry defines %s", name)
		}
	}
}

func TestASearchGivesTheTermBeforeItsUses(t *testing.T) {
	for query, want := range map[string]string{"lambda": "λ_j", "eps": "ε", "τ": "arrival, z, τ", " Period BUSY": "busy period", "A": "A", "cap": "cap"} {
		inTerm, _ := Search(query)
		if len(inTerm) == 0 || inTerm[0].Term != want {
			t.Errorf("%q finds %s", query, terms(inTerm))
		}
	}
	inTerm, elsewhere := Search("fifo")
	if len(inTerm) > 0 || !strings.Contains(terms(elsewhere), "policy") {
		t.Errorf("fifo finds %q and %q", terms(inTerm), terms(elsewhere))
	}
}
