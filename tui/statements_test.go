package tui

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"dualstep/model"
	"dualstep/scenarios"
)

// atEndOf opens a table of jobs at 80×24, and goes to the summary of its last arrival.
func atEndOf(t *testing.T, table string, o scenarios.Options) *driver {
	t.Helper()
	sc, err := scenarios.OpenWith("-", strings.NewReader(table), o)
	if err != nil {
		t.Fatal(err)
	}
	tl, err := model.Open(sc)
	if err != nil {
		t.Fatal(err)
	}
	return drive(t, Config{Timeline: tl}, termenv.Ascii, 80, 24).press("G")
}

// command types a line into the palette.
func (d *driver) command(line string) *driver { return d.press(":", line, "enter") }

func TestTheEnvelopeIsReadAtTheInstantOfAJump(t *testing.T) {
	d := atEndOf(t, "r,p,w\n0,3,3\n2,1,1", scenarios.Options{Cost: "step:2"}).command("program")
	d.shows("at t = 2, γ(t) = 1", "1 − 1 ≤ 0 0 runs, with no slack").lacks("not met")
}

func TestAJumpBreaksNoSlacknessWhileTheChecksHold(t *testing.T) {
	for _, method := range []string{"completion", "equal-density"} {
		for _, cost := range []string{"step:2", "step:3", "step:4", "floor(x)", "ceil(x)"} {
			d := atEndOf(t, "r,p,w\n0,3,3\n2,1,1", scenarios.Options{Method: method, Cost: cost}).command("program")
			for at := 0.0; at <= 6; at++ {
				d.display.HasCursor, d.display.TimeCursor = true, at
				d.press("g", "G").lacks("✗")
			}
		}
	}
}

func TestACurveThatNeverReachesZeroIsInTheEnvelope(t *testing.T) {
	d := atEndOf(t, "r,p,w\n0,1,1", scenarios.Options{Method: "completion", Cost: "step:0.5"})
	d.press("down", "K").command("program").press(".")
	d.display.TimeCursor = 100
	d.press("g", "G").shows("at t = 100", "though the machine is idle").lacks("not met")
}

func TestATheoremIsStatedOnlyWithItsCondition(t *testing.T) {
	const jobs = "r,p,w\n0,20,1\n1,1,20"
	rule, err := filepath.Abs("../procedures/rules/wrong.star")
	if err != nil {
		t.Fatal(err)
	}
	atEndOf(t, jobs, scenarios.Options{}).command("theorem").shows("Theorem 1: this schedule costs at most")
	for want, o := range map[string]scenarios.Options{
		"Theorem 1 is about HDF, not FIFO, so it does not cover this schedule.": {Policy: "fifo"},
		"Theorem 1 needs a linear cost, so it does not cover":                   {Method: "hdf", Cost: "sqrt"},
		"Theorem 4 needs a convex cost and equal densities, so it does not":     {Method: "fifo-convex", Cost: "sqrt"},
		"Theorem 9 needs a concave cost, so it does not":                        {Method: "job-costs", Cost: "pow:2"},
		"If the rule's λ meets P1–P3, this schedule costs at most":              {Rule: rule},
	} {
		atEndOf(t, jobs, o).command("theorem").shows(want).lacks(": this schedule costs")
	}
}

func TestNotOptimalNamesTheCost(t *testing.T) {
	d := atEndOf(t, "r,p\n0,3\n2,2", scenarios.Options{Policy: "srpt"}).press("o")
	d.shows("not optimal for the fractional cost", "integral cost 6 · optimum 6 (ratio 1)")
}

func TestJobCostsShowsThePrimalAndTheDualOfItsTheorem(t *testing.T) {
	d := start(t, "job-costs").command("3")
	d.shows("(the integral cost) grew by 6.364, and the dual for a slower machine grew by 0.212.", "primal 30.233", "dual 1.008", "1.5× slower")
	d.lacks("gap").lacks("15.356").lacks("−1.512")
	d.command("proof").shows("integral 30.233", "augmented dual 1.008", "bound 36.280").lacks("1.0077").lacks("gap").lacks("fractional")
}

func TestPackingSaysThatItsDualIsOfASlowerMachine(t *testing.T) {
	d := start(t, "notes/packing").press("G")
	d.shows("the dual for a slower machine grew by 5.", "Fractional 31 ≤ dual 31.333, for a machine 2× slower")
	d.command("proof").shows("dual of a machine 2× slower")
	d.command("program").shows("for a machine α times slower")
}

func TestTheProgramWritesTheEnvelopeOneWay(t *testing.T) {
	d := start(t, "figure2").press("G").command("program").shows("γ(t) = 1.7005")
	if rows := strings.Count(d.text(), "− 1.7005 ≤"); rows != 5 {
		t.Errorf("%d of the 5 rows have 1.7005:\n%s", rows, d.View())
	}
}

func TestAnExchangeSaysWhichSideOfAJumpItMeans(t *testing.T) {
	d := atEndOf(t, "r,p,w\n0,2,1\n0,1,5\n1,2,3", scenarios.Options{Method: "completion", Cost: "step:2", Policy: "fifo"})
	d.command("certify").shows("from 0 to just after 2 unit cost 0 → 0.5")
}

func TestTheFarSideOfAJumpAtZeroIsWorded(t *testing.T) {
	d := atEndOf(t, "r,p,w\n0,2,2\n0,1,5", scenarios.Options{Method: "hdf", Policy: "fifo", Cost: "ceil(x)"})
	d.command("certify").shows("just after 0").lacks("e-30")
}

func TestAFailedPropertyIsNotSaidToBreakTheBoundCheck(t *testing.T) {
	d := atEndOf(t, "r,p,w\n0,1,1\n0,2,3", scenarios.Options{Policy: "srpt"}).press("o")
	d.shows("with P1 failing, the theorem does not apply").lacks("no bound")
}
