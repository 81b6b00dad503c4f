package tui

import (
	"io"
	"os"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"dualstep/procedures"
	"dualstep/scenarios"
)

func TestMoving(t *testing.T) {
	d := start(t, "figure2").shows("arrival 0/5")
	d.press("l", " ", "pgdown", "h").shows("arrival 1/5 · step 2/4")
	d.press("n").shows("arrival 1/5 · summary").press("nn", "left").shows("arrival 3/5 · step 7/7").press("right").shows("arrival 3/5 · summary")
	d.press("p").shows("arrival 2/5").press(":5", "enter", "[").shows("arrival 5/5 · step 10/10")
	d.press("[").shows("step 8/10").press("[", "[").shows("step 5/10", "P2 open").press("g").shows("arrival 0/5")
	d.press(":9", "enter").shows(`there is no arrival "9"`).press("esc", "/", "3", "enter").shows("arrival 3/5", "▸3 ")
	d.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("q"), Paste: true})
	d.press(">", ">", ">", ">", ">", ">", "a").until("the play to end", func() bool { return !d.player.playing })
	d.shows("arrival 5/5 · summary")
	if d.ended {
		t.Error("pasted text was taken for keys")
	}
}

func TestTheTimeCursorAndZoom(t *testing.T) {
	d := start(t, "notes/tour").press("G", "esc", ".").shows("t=2: γ₃=6 (runs) γ₁=4 γ₂=4")
	d.press(".").shows("t=2.1: γ₃=5.8")
	before := d.View()
	if d.press("+", "}").View() == before || d.press("0").View() != before {
		t.Error("zooming changes nothing, or 0 does not undo it")
	}
}

func TestReleasingIntoAnEmptyScenario(t *testing.T) {
	d := start(t, "empty").press("r", "0 x 1", "enter").shows(`size "x" is not a number`, "0 x 1")
	d.press("ctrl+u", "0 3 2", "enter").shows("arrival 1/1 · step 1/4").press("n", "%").shows("primal 3")
	d.press("r", "1", "enter", "1", "enter", "3", "enter", "n").shows("arrival 2/2", "2 → 8/3")
}

func TestEditsKeepThePlaceAndCanBeUndone(t *testing.T) {
	d := start(t, "figure2").press(":4", "enter", "/", "2", "enter")
	screens := []string{d.View()}
	for _, edit := range [][]string{{"e", "ctrl+u", "0.3 1 9", "enter"}, {"K"}, {"=", "1/2", "enter"}, {"E", "2", "enter"}, {"P", "fifo", "enter"}, {"c", "sqrt", "enter"}, {"i", "1 1 1", "enter"}, {"d"}} {
		screens = append(screens, d.press(edit...).shows("arrival 4/").scene().Voice().Totals(d.scene().Checked().Totals))
		if n := len(screens); screens[n-1] == screens[n-2] {
			t.Fatalf("%v changes nothing", edit)
		}
	}
	for i := len(screens) - 2; i > 0; i-- {
		if got := d.press("u").scene().Voice().Totals(d.scene().Checked().Totals); got != screens[i] {
			t.Fatalf("undo gives %s, not %s", got, screens[i])
		}
	}
	if d.press("u", "u").shows("nothing to undo").press("esc", "/", "2", "enter").View() != screens[0] {
		t.Errorf("undoing all gives\n%s", d.View())
	}
	d.press("ctrl+r", "ctrl+r", "ctrl+r").shows("0.5*", "P2 ✗", "(edited)")
}

func TestABadCostLosesNothing(t *testing.T) {
	d := start(t, "figure2").press("G", "c", "x*(4-x)", "enter").shows("it decreases", "Cost: x*(4-x)", "g(x)=x ")
	d.press("esc", ":cost pow:2", "enter", "m", "hdf", "enter").shows("arrival 5/5", "hdf needs a linear cost", "P1 ✗")
}

func TestSavingAndQuitting(t *testing.T) {
	t.Chdir(t.TempDir())
	os.WriteFile("other.yaml", []byte("mine"), 0o666)
	d := start(t, "figure2").press("G", "left", "K", "q").shows("unsaved edits").press("n", "s", "other", "enter").shows("other.yaml exists").press("n")
	d.press("s", "no/folder.yaml", "enter").shows("cannot write no/folder.yaml", "(edited)")
	d.press("ctrl+u", "jobs.csv", "enter").shows("nudges are still unsaved", "(edited)")
	if text, _ := os.ReadFile("other.yaml"); string(text) != "mine" || d.ended {
		t.Fatal("a file was overwritten, or the app quit, unasked")
	}
	d.press("q", "s", "enter").until("the end", func() bool { return d.ended })
	start(t, "figure2.yaml").press("G").shows("4.006*", "P2 ✗")
	start(t, "jobs.csv").press("G").shows("3.906", "P2 ✓")
}

func TestExportingWhatIsOnScreen(t *testing.T) {
	t.Chdir(t.TempDir())
	start(t, "figure2").press("n", "n", "right", "x", "enter").shows("Wrote figure2-export.svg").press("x", "a.pdf", "enter").shows(`unknown ending ".pdf"`)
	if text, _ := os.ReadFile("figure2-export.svg"); !strings.Contains(string(text), "arrival 3/5 · step 1/7") {
		t.Errorf("%s", text)
	}
}

func TestRunningToAFailureOrAChange(t *testing.T) {
	start(t, "concave-gap").press("A", "!").shows("arrival 3/3", "Q3 fails: curve 1 goes on past the blocks, with γ₁(10) = 0.0517 > 0")
	d := start(t, "ties").press("n", "n", "W", "!").shows("arrival 3/6", "λ₂ changes: 3 → 4")
	d.press("W", "!").shows("no later arrival fails")
}

func TestHuntingInTheApp(t *testing.T) {
	d := start(t, "concave").press("A", "H").shows("counterexample", "fails on 3 jobs").press("u").shows("arrival 3/4")
	d.press("u").send(keyMsg("H"))
	d.shows("Hunting…").press("esc").shows("Cancelled")
}

func TestARuleIsReloadedAndAFaultKeepsTheLastGoodState(t *testing.T) {
	t.Chdir(t.TempDir())
	script, _ := procedures.ExampleRule("hdf")
	save := func(text string) { // as an editor does, so that no half-written file is seen
		os.WriteFile("new", []byte(text), 0o666)
		os.Rename("new", "my.star")
	}
	save(script)
	d := drive(t, Config{Timeline: timeline(t, "figure2", scenarios.Options{Rule: "my.star"})}, termenv.Ascii, 140, 45)
	d.press("G", "left").shows("▸ 19 set_lambda(a,", "rise with job 2", "P2 ✓")
	save(script + "    oops\n")
	d.until("the fault", func() bool { return d.document.RuleFault != "" })
	d.shows("my.star:20:5: undefined: oops", "3.417 → 3.906")
	save(strings.Replace(script, "a.old + j.lam - j.old", "a.old", 1))
	d.until("the reload", func() bool { return d.document.RuleFault == "" })
	d.settle()
	d.shows("Reloaded", "arrival 5/5", "P2 ✗")
}

func TestPredicting(t *testing.T) {
	d := start(t, "notes/sets").press("n", "n", "t", "right", "right").shows("In which place").lacks("until 4")
	d.press("1", "enter").shows("✓ Right", "score 1/1").press("right").lacks("5 → 6")
	d.press("what", "enter").shows("not a number", "score 1/1").press("ctrl+u", "4", "enter")
	d.shows("Not 4. Try once more.", "score 1/1").lacks("1 × 6 = 6").press("5", "enter").shows("Not 5, but 6", "1 × 6 = 6", "score 1/2")
	d.press("right", "4/2 + 5", "enter", "right", "right", "S2", "enter", "right", "6-5", "enter").shows("score 4/5")
}

func TestThePickerAndTheResultsOpenScenarios(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	d := drive(t, Config{}, termenv.Ascii, 80, 24).press("enter").shows("tour")
	d.press("esc").shows("▸ tour").press("o", "nowhere.csv", "enter").shows("no such file").press("esc", "tab", "tab", "enter")
	for i, m := range procedures.Methods {
		if m.Theorem == 0 {
			continue // the results list only the methods of the paper
		}
		d.press("9", strings.Repeat("j", i), "enter")
		if d.display.Method != m || d.display.View.Name != "lines" {
			t.Errorf("row %d opens %s", i, d.display.Method.Name)
		}
	}
}

func TestAnInternalErrorKeepsTheEdits(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	d := start(t, "figure2").press("G", "r", "9 1 7", "enter")
	d.actions = append(d.actions, &action{Binding: bind("Z", ""), do: func(*app) { panic("on purpose") }})
	err := d.run(t.Context(), nil, tea.WithInput(strings.NewReader("Z")), tea.WithOutput(io.Discard))
	if err == nil || !strings.Contains(err.Error(), "panic") || !strings.Contains(err.Error(), "edits are kept in") {
		t.Fatal(err)
	}
	start(t, "figure2").shows("Restore them?").press("y").shows("arrival 6/6", "(edited)")
}
