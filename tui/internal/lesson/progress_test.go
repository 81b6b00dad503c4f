package lesson

import (
	"math/rand/v2"
	"slices"
	"testing"

	"dualstep/scenarios"
)

func TestRepliesAndThePlaceFollowShuffledPages(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var pages []*Page
	for _, text := range []string{"a", "b", "c"} {
		// Only its text tells each page from two others that ask the same.
		pages = append(pages, &Page{Text: plain(text), Question: &Question{Value: 1}}, &Page{Text: plain(text), Question: &Question{Value: 2}}, &Page{Text: plain(text)})
	}
	for range 200 {
		old := NewReader(scenarios.Scenario{}, pages)
		old.TurnTo(1 + random.IntN(len(pages)))
		for _, asked := range old.Result() {
			old.records[asked.Number-1].Outcome = Outcomes[random.IntN(len(Outcomes))]
		}
		shuffled := append(slices.Clone(pages), &Page{Text: plain("new"), Question: &Question{Value: 1}})
		random.Shuffle(len(shuffled), func(i, j int) { shuffled[i], shuffled[j] = shuffled[j], shuffled[i] })
		r := NewReader(scenarios.Scenario{}, shuffled)
		setAside := r.Resume(old.Progress())
		if setAside != 0 || r.Page() != old.Page() {
			t.Fatalf("%d answers are set aside, and page %d is open", setAside, r.Number())
		}
		for i, page := range shuffled {
			want := Unanswered
			if was := slices.Index(pages, page); was >= 0 {
				want = old.records[was].Outcome
			}
			if r.records[i].Outcome != want {
				t.Fatalf("page %d has the outcome %v, want %v", i+1, r.records[i].Outcome, want)
			}
		}
	}
}

func TestOnlyAPlainNumberGoesToASpreadsheetAsItIs(t *testing.T) {
	for typed, want := range map[string]string{"": "", "-1.5": "-1.5", "=18": "'=18", "-1+2": "'-1+2", "1/2": "'1/2", " +3": "'+3", "1,5": `"'1,5"`} {
		if got := tryCell(typed); got != want {
			t.Errorf("%q is written as %s, want %s", typed, got, want)
		}
	}
}
