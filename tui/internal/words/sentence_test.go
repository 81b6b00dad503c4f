package words

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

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
		{"r,p,w\n0,1,1\n0,1,1", scenarios.Options{Method: "job-costs", Cost: "sqrt"}, "ν₂ = 1 − 0.5^4 = 0.9375", "ν₂ = 1."},
		{"r,p,w\n0,5,1\n3,4,3", scenarios.Options{Method: "concave", Cost: "sqrt", Policy: "fifo"}, "No λ can meet Q1–Q3", "until Q1–Q3 hold"},
		{"r,p,w\n0,3,1\n1,3,7\n4,5,5", scenarios.Options{Method: "completion"}, "job 1 first in the queue, at 4", "hands over to job 1 at 4"},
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
		f, _ := tl.FrameContext(t.Context(), model.Cursor{Arrival: 2, Step: model.End})
		best, _ := tl.OptimumContext(t.Context(), 2)
		if text := (Voice{Frame: f}).AgainstOptimum(f.Report(), best); strings.Contains(text, "proven") != proven {
			t.Error(text)
		}
	}
}

func TestASentenceSaysWhichWayLambdaMoves(t *testing.T) {
	lift := regexp.MustCompile(`= (−?)[\d.e-]+, so the rest of \S+ (rises|falls) by the same amount`)
	seen := map[string]int{}
	rng := rand.New(rand.NewPCG(2, 0))
	for i := range 40 {
		sc := scenarios.Scenario{Jobs: scenarios.Recipe{Jobs: 8, Load: 2}.Generate(rng)}
		sc.Method, sc.Cost = "concave", "sqrt"
		sc.Policy = []string{"hdf", "fifo", "lifo", "srpt"}[i%4] // under a wrong policy a set may fall
		everyFrame(t, sc, func(v Voice) {
			m := lift.FindStringSubmatch(v.Sentence())
			if m == nil {
				return
			}
			j := v.Current().Job
			fell := v.Height(j) < v.Before.Lambda[j]
			if fell != (m[2] == "falls") || fell != (m[1] == "−") {
				t.Fatalf("λ went from %v to %v, but: %s", v.Before.Lambda[j], v.Height(j), v.Sentence())
			}
			seen[m[2]]++
		})
	}
	if seen["rises"] == 0 || seen["falls"] == 0 {
		t.Errorf("both ways must be tried, but these were: %v", seen)
	}
}

func TestASummarySaysWhichWayThingsMove(t *testing.T) {
	for name, wants := range map[string][]string{
		"figure2":                            {"job 1 arrived, no earlier λ changed", "job 2 arrived, λ₁ rose by 0.863.", "job 5 arrived, the λ of 4 earlier jobs rose", "both grew by 1.926"},
		"job-costs":                          {"λ₂ fell by 0.0436"},
		"concave":                            {"λ₁ and λ₂ each rose by 0.551"},
		"../../../testdata/notes/touch.yaml": {"(the fractional cost) grew by 2.5", "dual fell by 0.75"},
	} {
		sc, err := scenarios.Open(name, nil)
		if err != nil {
			t.Fatal(err)
		}
		text := ""
		everyFrame(t, sc, func(v Voice) {
			if v.AtEnd() {
				text += v.Summary(&v.At(1).Report().Totals, &v.Report().Totals) + "\n"
			}
		})
		for _, want := range wants {
			if !strings.Contains(text, want) {
				t.Errorf("%s lacks %q:\n%s", name, want, text)
			}
		}
	}
}

func TestEverySentenceOfTheLibraryFitsThreeRows(t *testing.T) {
	for _, name := range slices.Concat(scenarios.Examples, scenarios.Lessons) {
		sc, err := scenarios.Open(name, nil)
		if err != nil {
			t.Fatal(err)
		}
		everyFrame(t, sc, func(v Voice) {
			texts := []string{v.Sentence() + v.WhyTheDualDrops(v.At(v.Step-1).Report().Totals, v.Report().Totals)}
			if v.AtEnd() {
				texts = append(texts, v.Summary(&v.At(1).Report().Totals, &v.Report().Totals))
			}
			for _, text := range texts {
				if strings.Count(ansi.Wordwrap(text, 78, ""), "\n") > 2 || strings.Contains(text, "%!") {
					t.Errorf("%s: %s", name, text)
				}
			}
		})
	}
}

func TestSRPTComparesTheWorkThatIsLeft(t *testing.T) {
	for table, want := range map[string]string{
		"r,p\n0,3\n2,2": "behind job 1 (its work left = 2 > that job's = 1)",
		"r,p\n0,5\n1,2": "ahead of job 1 (its work left = 2 < that job's = 4)",
		"r,p\n0,3\n1,2": "behind job 1 (a tie at 2,",
	} {
		if text := said(t, table, scenarios.Options{Policy: "srpt"}); !strings.Contains(text, want) {
			t.Errorf("%q lacks %q:\n%s", table, want, text)
		}
	}
}

func TestTheArgumentOfACostHasTheDigitsThatItNeeds(t *testing.T) {
	for _, c := range []struct {
		table   string
		options scenarios.Options
		want    string
	}{
		{"r,p,w\n1,0.01,4\n2,10,2\n4,0.0015,4.5", scenarios.Options{Method: "completion", Cost: "x/(1+x)"},
			"at 4.0015, so their curves must meet there: λ₃ = γ₂(4.0015) + δ₃·g(4.0015) = 0.024605 + 3000 × 0.80006"},
		{"r,p,w\n1,1.00049,1", scenarios.Options{Method: "fifo-convex", Cost: "pow:8"}, "g(2.00049 − 1)"},
		{"r,p,w,cost\n0,3,4,x\n1,2,2,sqrt\n2,1,2,log", scenarios.Options{}, "at time 5.9322. Its cost is w₁·g₁(5.9322 − 0) = 23.729."},
	} {
		if text := said(t, c.table, c.options); !strings.Contains(text, c.want) {
			t.Errorf("%q lacks %q:\n%s", c.table, c.want, text)
		}
	}
}

func TestADropOfTheDualIsExplainedByWhatMoved(t *testing.T) {
	seen := map[string]int{}
	rng := rand.New(rand.NewPCG(4, 0))
	for i := range 20 {
		sc := scenarios.Scenario{Jobs: scenarios.Recipe{Jobs: 6, Load: 2, EqualDensity: i%2 == 0}.Generate(rng)}
		sc.Method, sc.Cost = []string{"equal-density", "concave"}[i%2], "sqrt"
		everyFrame(t, sc, func(v Voice) {
			if v.Step < 3 {
				return
			}
			was := v.At(v.Step - 1)
			before, after := was.Report().Totals, v.Report().Totals
			blocks := 0.0
			for j := range v.Arrival {
				blocks += (v.Height(j) - was.Height(j)) * sc.Jobs[j].Size
			}
			want := ""
			if after.Dual < before.Dual-1e-9 {
				want = map[bool]string{true: "the blocks lose more", false: "the curves gains more"}[blocks < 0]
			}
			if got := v.WhyTheDualDrops(before, after); !strings.Contains(got, want) || want == "" && got != "" {
				t.Errorf("the dual goes from %v to %v and the blocks grow by %v, but: %q", before.Dual, after.Dual, blocks, got)
			}
			seen[want]++
		})
	}
	if len(seen) != 3 {
		t.Errorf("not every case was tried: %v", seen)
	}
}
