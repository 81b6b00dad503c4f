package tui

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"dualstep/procedures"
	"dualstep/scenarios"
	"dualstep/tui/export"
	"dualstep/tui/internal/view"
)

var everyPolicy = []string{"hdf", "fifo", "lifo", "srpt", "ps", "setf", "wsetf", "wlaps", "sjf", "rr:0.7"}

// unfinished matches what a view shows when it has no answer for a method.
var unfinished = regexp.MustCompile(`NaN|Theorem 0|pending…`)

func startWith(t *testing.T, name string, o scenarios.Options) *driver {
	t.Helper()
	return drive(t, Config{Timeline: timeline(t, name, o)}, termenv.Ascii, 80, 24)
}

// twoJobs writes a scenario in which, under PS, job 2 completes at 3 and moves job 1 from 4 to 5.
func twoJobs(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "two.csv")
	if err := os.WriteFile(path, []byte("r,p,w\n0,4,3\n1,1,1\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestMarginalTellsAnArrivalStepByStep(t *testing.T) {
	d := startWith(t, twoJobs(t), scenarios.Options{Policy: "ps"}).shows("not from the paper").press("n", "right", "right")
	d.shows("job 2 has a share of 0.5 of the machine at first", "complete at 3", "ν₂=0.500")
	d.press("right").shows("Job 2 delays job 1 by 1, so that it completes at 5 instead of 4.", "from 12 to 15, which adds 3", "job 1 +3")
	d.press("right").shows("Job 2 itself costs 2, and adds 3", "λ₂ = (2 + 3) / 1 = 5.")
	d.press("right").shows("It starts at 5, above γ₁(1) = 2.25.")
	// ∫γ = (3 + 2.25)/2 + 5²/2 = 15.125, and the cost is 17.
	d.press("right").shows("The cost grew by 5.", "proves a ratio at any speed above 0.890.")
	d.press("w").shows("moved from 4 to 5: cost 3 / size 1")
	d.press("7").shows("no theorem covers it").lacks("Theorem")
}

func TestABoundOnlyDualWorksInEveryViewAndExport(t *testing.T) {
	if testing.Short() {
		t.Skip("it draws every view and export")
	}
	text, err := procedures.ExampleRule("marginal")
	if err != nil {
		t.Fatal(err)
	}
	rule := filepath.Join(t.TempDir(), "rule.star")
	if err := os.WriteFile(rule, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	for _, policy := range everyPolicy {
		for name, o := range map[string]scenarios.Options{
			"linear": {Policy: policy, Method: "marginal"},
			"step":   {Policy: policy, Method: "marginal", Cost: "step:2"},
			"rule":   {Policy: policy, Rule: rule},
		} {
			t.Run(policy+" "+name, func(t *testing.T) {
				t.Parallel()
				d := startWith(t, "figure1", o)
				for ; !d.display.AtVeryEnd(); d.press("right") {
					d.sentenceFits()
					if d.display.Arrival == 2 && name == "linear" {
						d.visitEveryView()
					}
				}
				d.sentenceFits()
				d.visitEveryView()
				for _, format := range []string{"svg", "tikz", "html", "csv"} {
					command := export.Command{Format: format, Arrival: d.display.Len()}
					if err := command.RunContext(context.Background(), d.display.Timeline, io.Discard); err != nil {
						t.Errorf("%s: %v", format, err)
					}
				}
			})
		}
	}
}

// sentenceFits wants the whole sentence on screen, in at most three rows.
func (d *driver) sentenceFits() {
	d.t.Helper()
	d.shows(d.scene().Sentence())
	if rows := len(d.window.Wrap(d.scene().Sentence(), 78)); rows > 3 {
		d.t.Errorf("the sentence takes %d rows: %s", rows, d.scene().Sentence())
	}
}

// visitEveryView draws each view that applies and, at the very end, exports its figure.
func (d *driver) visitEveryView() {
	d.t.Helper()
	for _, v := range view.All {
		if v.WhyEmpty(d.scene()) != "" {
			continue
		}
		d.press(":"+v.Name, "enter").fits()
		if unfinished.MatchString(d.text()) {
			d.t.Errorf("%s:\n%s", v.Name, d.View())
		}
		e := exporter{d.scene(), v}
		if !d.display.AtVeryEnd() || e.canDraw() != nil {
			continue
		}
		file := scenarios.Look(filepath.Join(d.t.TempDir(), "figure.svg"))
		if err := e.write(context.Background(), export.Formats[0], file); err != nil {
			d.t.Errorf("%s: %v", v.Name, err)
		}
	}
	d.press("1")
}

func TestViewsThatNeedACheckAtEachTimeSayWhy(t *testing.T) {
	d := startWith(t, "figure2", scenarios.Options{Policy: "ps"}).press("G").lacks("areas").lacks("slack")
	d.press("4").shows("no areas to match").press("5").shows("no check has a slack")
	d.press(":costs", "enter").shows("share the machine")
	d.press("C").shows("only aims at the bound")
	command := export.Command{Format: "svg", Arrival: 5, Slack: true}
	err := command.RunContext(context.Background(), d.display.Timeline, io.Discard)
	if err == nil || !strings.Contains(err.Error(), "no check has a slack") {
		t.Errorf("--slack gives %v", err)
	}
}

func TestAPolicyAndAMethodThatDoNotSuitGiveWay(t *testing.T) {
	d := startWith(t, "figure2", scenarios.Options{Method: "hdf"}).press("G", "P").shows("setf").press("rr").shows("rr:Q")
	d.press(":0.5").lacks("no match").press("enter").shows("marginal", "RR:0.5", "hdf cannot follow")
	d.press("P").shows("rr:0.5").press("esc", "m", "hdf", "enter").shows("uses its own policy", "P1 ✓")
	d.press("u").shows("RR:0.5")
}

func TestMarginalStaysWhenThePolicyChanges(t *testing.T) {
	startWith(t, "figure2", scenarios.Options{Policy: "ps"}).press("G", "P", "srpt", "enter").shows("marginal · SRPT")
}

func TestAFailedBoundDoesNotOfferACertificate(t *testing.T) {
	startWith(t, "figure2", scenarios.Options{Policy: "setf"}).press("G").shows("bound fails").lacks("does a λ exist?")
}

func TestCompareFitsWithThePolicyInUse(t *testing.T) {
	d := startWith(t, "figure2", scenarios.Options{Policy: "rr:0.5"}).press("G", "8")
	d.shows("▸RR:0.5", "SJF", "WLAPS", "least possible cost", "divided by the optimum").lacks("cut off")
}
