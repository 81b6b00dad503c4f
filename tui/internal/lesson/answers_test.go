package lesson

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"dualstep/scenarios"
	"dualstep/scenarios/cost"
)

var (
	// arithmetic matches a stretch of numbers and signs, with the character before it.
	arithmetic = regexp.MustCompile(`(^|.)((?:\d+(?:\.\d+)?|[ ()+−×·/√²³^=])+)`)
	rootOf     = regexp.MustCompile(`√([\d.]+)`)
)

// workedSums returns the sums of plain numbers that a working equates with its answer, as 0.333 × 30 in "λ = 0.333 × 30 = 10".
func workedSums(q *Question) (sums []string) {
	for _, match := range arithmetic.FindAllStringSubmatch(q.Working.String(), -1) {
		sides := strings.Split(match[2], "=")
		if strings.TrimSpace(sides[len(sides)-1]) != q.Answer().String() {
			continue
		}
		for i, side := range sides[:len(sides)-1] {
			sum := strings.TrimSpace(side)
			afterSymbol := i == 0 && (match[1] != "" && side == strings.TrimLeft(side, " ") || strings.IndexAny(sum, "+−") == 0)
			if _, err := evaluate(sum); err == nil && !afterSymbol {
				sums = append(sums, sum)
			}
		}
	}
	return sums
}

func evaluate(sum string) (float64, error) {
	return cost.Evaluate(rootOf.ReplaceAllString(sum, "sqrt($1)"))
}

// roundings writes x in full, and to each number of decimals from two on that does not make it 0.
func roundings(x float64) []string {
	texts := []string{strconv.FormatFloat(x, 'g', -1, 64)}
	for decimals := 2; decimals <= 10; decimals++ {
		if math.Abs(x) > math.Pow10(-decimals)/2 {
			texts = append(texts, strconv.FormatFloat(x, 'f', decimals, 64))
		}
	}
	return texts
}

func TestEveryBuiltInAnswerIsAcceptedExactRoundedAndAsWorked(t *testing.T) {
	worked := 0
	for _, name := range scenarios.Lessons {
		sc, err := scenarios.Open(name, nil)
		if err != nil {
			t.Fatal(err)
		}
		for i, page := range open(t, sc) {
			q := page.Question
			if q == nil {
				continue
			}
			mark := func(answer string, want bool) {
				if right, err := q.Mark(answer); right != want || err != nil {
					t.Errorf("%s, page %d: %q is marked %v, %v; the answer is %s", name, i+1, answer, right, err, q.Answer())
				}
			}
			for c, choice := range q.Choices {
				mark(fmt.Sprint(c+1), c+1 == q.Right)
				if _, err := strconv.Atoi(choice.String()); err != nil {
					mark(choice.String(), c+1 == q.Right)
				}
			}
			if q.Choices != nil {
				continue
			}
			answers := append(roundings(q.Value), q.Answer().String())
			sums := workedSums(q)
			if sums == nil && strings.Contains(q.Working.String(), "= "+q.Answer().String()+".") {
				t.Errorf("%s, page %d: no sum was found in the working %q", name, i+1, q.Working)
			}
			for _, sum := range sums {
				worked++
				value, _ := evaluate(sum)
				answers = append(append(answers, sum), roundings(value)...)
			}
			for _, answer := range answers {
				mark(answer, true)
			}
			mark(fmt.Sprint(q.Value+0.01*math.Abs(q.Value)+0.02), false)
		}
	}
	if worked == 0 {
		t.Error("no working has a sum")
	}
}

func TestOnlyAPageWithRoundedNumbersAllowsForThem(t *testing.T) {
	pages := open(t, read(t, twoJobs+`    question: How much?
    answer: 10000 * p(2) / p(2)
    working: "It is {{1/3}} × 30000."
  - {question: And this, answer: 10000 * p(2) / p(2), working: "It is {{1/8}} × 80000."}
`))
	for i, want := range []bool{true, false} {
		if right, err := pages[i].Question.Mark("9990"); right != want || err != nil {
			t.Errorf("page %d: 9990 is marked %v, %v", i+1, right, err)
		}
	}
}
