package model

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"

	"dualstep/model/internal/sample"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

func markNumber(value float64, answer string) (bool, error) {
	return new(Frame).Mark(Question{Ask: AskLambda, Value: value, Which: schedule.None}, answer)
}

func TestWhatStudentsTypeIsMarkedFairly(t *testing.T) {
	for _, c := range []struct {
		value                float64
		right, wrong, unread []string
	}{
		{18, []string{"=18", "x=18", "λ₂ = 3 × 6 = 18", "18.", "3x6", "2 x 3 x 3", "2(4+5)", "≈ 18", "１８", "3*6="}, []string{"18.01", "-18"}, []string{"x>=18", "18 jobs", "=", "1/0", "1<2", "1 8"}},
		{0.5, []string{"λ=0.5", "sqrt(0.25)", "√0.25", "50%", " 0.5", ".5", ",5", "1÷2", "1×0.5", "½", "1⁄2", "5e-1", "min(1,0.5)", "2⁻¹"}, []string{"12", "50"}, []string{"density(1)", "half", "5%2"}},
		{2.5, []string{"2½", "2 ½", "2 1/2", "1+1½"}, []string{"21/2", "-2½"}, nil},
		{-1, []string{"–1", "−1", "- 1"}, []string{"1"}, nil},
		{2 * math.Sqrt(3), []string{"2√3", "2 sqrt 3", "2*SQRT(3)", "3.46"}, []string{"3.5", "3.47"}, nil},
		{1.0 / 8, []string{"0.12", "0.13", "0.125", "⅛"}, []string{"0.1", "0.11", "0.14", "0.129", "0"}, nil},
		{1.0 / 12, []string{"0.08", "0.083", "0.0833"}, []string{"0.09", "0.087"}, nil},
		{0.004, []string{"0.004"}, []string{"0.008", "0.01"}, []string{"0", "0.00"}},
		{0, []string{"0", "0.00", "-0", "0.1+0.2-0.3"}, []string{"0.004"}, nil},
		{1500, []string{"1,500", "1 500", "1,500.00", "500 + 1,000"}, []string{"1.500", "1,400"}, nil},
		{1.5, []string{"1,500", "1,5"}, nil, []string{"1,2,3"}},
		{4, []string{"1,5+2,5"}, nil, nil},
		{10000, []string{"10000", "10,000", "1e4"}, []string{"10002", "10000.01"}, nil},
	} {
		check := func(answers []string, wantRight, wantError bool) {
			for _, answer := range answers {
				if right, err := markNumber(c.value, answer); right != wantRight || (err != nil) != wantError {
					t.Errorf("for %v, %q is marked %v, %v", c.value, answer, right, err)
				}
			}
		}
		check(c.right, true, false)
		check(c.wrong, false, false)
		check(c.unread, false, true)
	}
}

func TestEveryCorrectRoundingIsRightUnlessItIsZero(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		value := random.NormFloat64() * math.Pow10(random.IntN(12)-5)
		answer := strconv.FormatFloat(value, 'f', 2+random.IntN(6), 64)
		rounded, _ := strconv.ParseFloat(answer, 64)
		if right, err := markNumber(value, answer); right != (rounded != 0) || (err == nil) != right {
			t.Errorf("for %v, %s is marked %v, %v", value, answer, right, err)
		}
	}
}

func TestAJobOrAPlaceMayBeNamedAsItIsSpoken(t *testing.T) {
	f := frame(t, open(t, scenarios.Options{}, sample.Jobs(0, 3, 2, 1, 1, 3)), 2, 1)
	for _, answer := range []string{"2", "job 2", "Job2", "J2", "S₂", "s_2", "S[2]", "set S2"} {
		if right, err := f.Mark(Question{Ask: AskSet, Which: 1}, answer); !right {
			t.Errorf("%q is not job 2: %v", answer, err)
		}
	}
	if right, err := f.Mark(Question{Ask: AskPlace, Value: 2, Which: schedule.None}, "2nd"); !right {
		t.Errorf("2nd is not place 2: %v", err)
	}
}
