package num

import (
	"fmt"
	"strings"
	"testing"
)

func TestAFaultIsPlacedAmongTheCharactersTyped(t *testing.T) {
	for text, place := range map[string]int{
		"√x + )": 6, "x²³ + )": 7, "1 ≤ 2 ? )": 9, "√x +": 4, "2⁻2": 2, "x +\n)": 5, `r("é") − )`: 10, "100000000000000000000 * )": 25,
	} {
		_, err := ParseFormula(text)
		if err == nil || !strings.Contains(err.Error(), fmt.Sprintf("at character %d:", place)) {
			t.Errorf("%q: %v, want character %d", text, err, place)
		}
	}
}

func TestSignsAreSpelledOutsideQuotes(t *testing.T) {
	for text, want := range map[string]string{
		"6÷2 − √x": "6 / 2 - sqrt(x)", `C("m²3") × 2²`: `C("m²3") * 2 ^ 2`, `r('100000000000000000000')`: `r("100000000000000000000")`,
	} {
		tree, err := ParseFormula(text)
		if err != nil || tree.String() != want {
			t.Errorf("%s is read as %v, %v", text, tree, err)
		}
	}
}
