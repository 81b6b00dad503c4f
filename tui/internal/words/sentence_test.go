package words

import (
	"strings"
	"testing"

	"dualstep/model"
	"dualstep/scenarios"
)

// said returns every sentence of the last arrival of some jobs.
func said(t *testing.T, table string, o scenarios.Options) (text string) {
	sc, err := scenarios.OpenWith("-", strings.NewReader(table), o)
	if err != nil {
		t.Fatal(err)
	}
	everyFrame(t, sc, func(v Voice) {
		if v.Arrival == v.Len() {
			text += v.Sentence() + "\n"
		}
	})
	return text
}

func TestSentencesAreTrueAtTiesAndWhereNeedsAreNotMet(t *testing.T) {
	for _, c := range []struct {
		table       string
		options     scenarios.Options
		want, never string
	}{
		{"r,p,w\n0,1,1\n0,1,1", scenarios.Options{Method: "job-costs", Cost: "sqrt"}, "ν₂ = 1 − 0.5^4 = 0.9375", "whole machine"},
		{"r,p,w\n0,5,1\n3,4,3", scenarios.Options{Method: "concave", Cost: "sqrt", Policy: "fifo"}, "No λ can hold Q1–Q3", "where they hold"},
		{"r,p,w\n0,3,1\n1,3,7\n4,5,5", scenarios.Options{Method: "completion"}, "job 1 first among those waiting, at 4", "hands over to job 1 at 4"},
		{"r,p,w\n0,1,1\n0,1,1.0000000000005", scenarios.Options{}, "(δ₂ = 1.000000000001 > δ₁ = 1", "a tie"},
		{"r,p,w\n0,1,1\n0,1,1", scenarios.Options{}, "behind job 1 (a tie at 1", ">"},
	} {
		if text := said(t, c.table, c.options); !strings.Contains(text, c.want) || strings.Contains(text, c.never) {
			t.Errorf("%q gives\n%s", c.table, text)
		}
	}
}

func TestTheRatioIsProvenOnlyWhereTheChecksHold(t *testing.T) {
	for policy, proven := range map[string]bool{"hdf": true, "fifo": false} {
		sc, _ := scenarios.OpenWith("-", strings.NewReader("r,p,w\n0,100,1\n1,1,1000"), scenarios.Options{Method: "hdf", Policy: policy})
		tl, _ := model.Open(sc)
		f, _ := tl.Frame(model.Cursor{Arrival: 2, Step: model.End}, model.Quietly)
		best, _ := tl.Optimum(2, model.Quietly)
		if text := (Voice{Frame: f}).AgainstOptimum(f.Report(), best); strings.Contains(text, "proven") != proven {
			t.Error(text)
		}
	}
}
