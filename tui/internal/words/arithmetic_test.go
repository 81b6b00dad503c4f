package words

import (
	"math"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"dualstep/model"
	"dualstep/scenarios"
)

const numeral = `−?[\d.]+(?:e-?\d+)?`

// equation finds "a + b = c", "a − b = c", "a × b = c" and "a + b × c = d", as they stand after another equals sign.
var equation = regexp.MustCompile(`= (?:(` + numeral + `) ([+−]) )?(` + numeral + `)(?: × (` + numeral + `))? = (` + numeral + `)`)

func read(text string) float64 {
	x, _ := strconv.ParseFloat(strings.TrimSuffix(strings.ReplaceAll(text, "−", "-"), "."), 64)
	return x
}

// lastDigit returns the worth of a number's last digit.
func lastDigit(text string) float64 {
	digits, exponent, _ := strings.Cut(strings.TrimSuffix(text, "."), "e")
	_, decimals, _ := strings.Cut(digits, ".")
	return math.Pow10(int(read(exponent)) - len(decimals))
}

func everyFrame(t *testing.T, sc scenarios.Scenario, visit func(Voice)) {
	tl, err := model.Open(sc)
	if err != nil {
		t.Fatal(err)
	}
	for n := 1; n <= tl.Len(); n++ {
		f, _ := tl.FrameContext(t.Context(), model.Cursor{Arrival: n})
		for i := 1; i <= f.Steps(); i++ {
			visit(Voice{Frame: f.At(i)})
		}
	}
}

func TestArithmeticIsTrueAsPrinted(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	sums := 0
	for i := range 60 {
		sc := scenarios.Scenario{Jobs: scenarios.Recipe{Jobs: 12, Load: 2}.Generate(rng)}
		sc.Cost = []string{"linear", "sqrt", "log"}[i%3]
		for j := range sc.Jobs {
			sc.Jobs[j].Weight *= math.Pow10(rng.IntN(9) - 5)
		}
		everyFrame(t, sc, func(v Voice) {
			for _, m := range equation.FindAllStringSubmatch(v.Sentence(), -1) {
				value := read(m[3])
				if m[4] != "" {
					value *= read(m[4])
				}
				if m[2] == "−" {
					value = -value
				}
				value += read(m[1])
				sums++
				if math.Abs(value-read(m[5])) > 0.5001*lastDigit(m[5]) {
					t.Fatalf("%q gives %v, in: %s", m[0], value, v.Sentence())
				}
			}
		})
	}
	if sums < 2000 {
		t.Errorf("only %d sums were found", sums)
	}
}

func TestATinyChangeIsSeen(t *testing.T) {
	if got := (Voice{}).Sum(123.9396, 0.0008, 123.9404); got != "123.9396 + 0.0008 = 123.9404" {
		t.Error(got)
	}
}

func TestTimesThatDifferLookDifferent(t *testing.T) {
	for _, releases := range [][]float64{{1.7e12, 1.7e12 + 5, 1.7e12 + 5.5}, {0, 1.00001, 1.00002}, {1.7e9, 1.7e9 + 0.0001, 1.7e9 + 0.0002}} {
		var sc scenarios.Scenario
		for j, r := range releases {
			sc.Jobs = append(sc.Jobs, scenarios.Job{ID: strconv.Itoa(j), Release: r, Size: 3, Weight: 1})
		}
		everyFrame(t, sc, func(v Voice) {
			r := v.Instance.Release
			if a, b, c := v.Time(r[0]), v.Time(r[1]), v.Time(r[2]); a == b || b == c {
				t.Fatalf("%v are written %s, %s and %s", releases, a, b, c)
			}
		})
	}
}
