package words

import (
	"slices"
	"strings"
	"testing"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

// The weights, the densities and the sizes put these jobs in three different orders.
const threeJobs = "r,p,w\n0,10,5\n1,4,3\n2,2,4"

// placeQuestion returns the frame at which the last of threeJobs takes its place, and the question there.
func placeQuestion(t *testing.T, policy string) (at Voice, question model.Question) {
	sc, err := scenarios.OpenWith("-", strings.NewReader(threeJobs), scenarios.Options{Method: "hdf", Policy: policy})
	if err != nil {
		t.Fatal(err)
	}
	everyFrame(t, sc, func(v Voice) {
		q, ok := v.Question()
		if ok && q.Ask == model.AskPlace {
			at, question = v, q
		}
	})
	return at, question
}

func TestAPolicyIsOneRow(t *testing.T) {
	heaviest := &schedule.Policy{Name: "HWF", Summary: "highest weight first",
		Key:  &schedule.Key{Name: "weight", Value: func(p *schedule.Plan, j int) float64 { return p.Jobs[j].Weight }},
		Rank: func(in *schedule.Instance, j int) float64 { return -in.Jobs[j].Weight }}
	before := schedule.Policies
	t.Cleanup(func() { schedule.Policies = before })
	schedule.Policies = append(slices.Clone(before), heaviest)

	v, q := placeQuestion(t, "hwf")
	for got, want := range map[string]string{
		v.Sentence(): "HWF puts job 3 in 2nd place in the queue, behind job 1 (its weight = 4 < that job's = 5). It is planned to complete at 12, and delays job 2 by 2.",
		v.Ask(q):     "Job 3 has weight 4. In the queue, job 1 has weight 5, job 2 has weight 3. In which place, from 1 to 3, does HWF put job 3?",
		v.Answer(q):  "2",
	} {
		if got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
	c, err := v.CompareContext(t.Context(), 3)
	if err != nil {
		t.Fatal(err)
	}
	const cost = 5*10 + 4*(12-2) + 3*(16-1)
	if !slices.ContainsFunc(c.Outcomes, func(o model.Outcome) bool { return o.Name == "HWF" && o.Cost == cost }) {
		t.Errorf("the comparison lacks HWF at a cost of %d: %v", cost, c.Outcomes)
	}
}

func TestAQuestionGivesWhatItsPolicyGoesBy(t *testing.T) {
	for policy, want := range map[string]string{
		"hdf":  "δ₁ = 0.5, δ₂ = 0.75",
		"fifo": "job 1 came at 0, job 2 came at 1",
		"lifo": "job 1 came at 0, job 2 came at 1",
		"srpt": "job 1 has 9 left, job 2 has 3 left",
	} {
		v, q := placeQuestion(t, policy)
		if text := v.Ask(q); !strings.HasPrefix(text, "Job 3 has size 2 and δ₃ = 2. In the queue, "+want+".") {
			t.Errorf("%s: %s", policy, text)
		}
	}
}
