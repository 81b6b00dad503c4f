package tui

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"dualstep/model"
	"dualstep/scenarios"
	"dualstep/tui/internal/view"
)

var (
	update  = flag.Bool("update", false, "rewrite the golden screens")
	monkeys = flag.Int("monkeys", 1, "how many runs of random keys each scenario gets")
)

// badVerb is what fmt writes for a verb that does not suit its value.
var badVerb = regexp.MustCompile(`%!\w?\(`)

func TestGoldenScreens(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir()) // other tests finish lessons, which the list would mark
	for name, keys := range map[string]string{
		"picker": "figure2 O", "start": "figure2", "help": "figure2 ?", "lift": "figure2 G left left", "summary": "figure2 G", "slack": "concave-gap G A :slack enter", "details": "figure2 G left left left left left left tab",
		"proof": "figure2 G left down J tab tab", "areas": "figure1 G tab tab tab", "compare": "figure2 G shift+tab shift+tab", "results": "figure2 shift+tab",
		"why": "figure2 G left w", "optimum": "figure2 G o . . b", "present": "figure2 G F", "predict": "notes/tour n t right right right", "random": "random :18 enter",
		"packing": "packing G down", "job-costs": "job-costs G", "concave": "concave G [ [ [ [ left", "touch": "equal-density G", "as-printed": "concave-gap G A",
		"ranges": "concave-gap G A C", "exchange": "notes/no-proof G", "chain": "notes/no-fit G",
		"program": "figure2 G left left :program enter , , , ,", "theorem": "figure2 G :theorem enter", "cost": "notes/duality right right",
		"page": "../testdata/pages.yaml right 7 enter 7 enter",
	} {
		var got strings.Builder
		words := strings.Fields(keys)
		for _, size := range [][2]int{{80, 24}, {140, 45}} {
			d := drive(t, Config{Timeline: timeline(t, words[0], scenarios.Options{})}, termenv.Ascii, size[0], size[1])
			got.WriteString(d.press(words[1:]...).View() + "\n\n")
		}
		path := filepath.Join("..", "testdata", "screens", name+".txt")
		if *update {
			os.WriteFile(path, []byte(got.String()), 0o666)
		}
		if want, _ := os.ReadFile(path); got.String() != string(want) {
			t.Errorf("%s differs from this; if this is right, run go test ./tui -update\n%s", path, &got)
		}
	}
}

func TestTheManualHasEveryKey(t *testing.T) {
	page, _ := os.ReadFile("../docs/app.md")
	for _, act := range actions() {
		if key, _, _ := strings.Cut(act.Help().Key, " "); key != "" && !strings.Contains(string(page), "`"+key+"`") {
			t.Errorf("docs/app.md lacks %s, %s", key, act.Help().Desc)
		}
	}
}

// fits wants the screen to lie within the window, with nothing on it that a user should never see.
func (d *driver) fits() {
	d.t.Helper()
	screen := d.View()
	lines := strings.Split(screen, "\n")
	wide := slices.ContainsFunc(lines, func(l string) bool { return ansi.StringWidth(l) > d.window.W })
	foreign := d.ASCII && strings.ContainsFunc(screen, func(c rune) bool { return c > 127 })
	if plain := ansi.Strip(screen); wide || foreign || len(lines) > max(d.window.H, 1) || strings.Contains(plain, "internal error") || badVerb.MatchString(plain) {
		d.t.Fatalf("at %d×%d:\n%s", d.window.W, d.window.H, screen)
	}
}

// Each example and each lesson with notes is played to its end and back. Every note must show whole, and every screen must come back the same.
func TestEveryScenarioPlaysThroughAndBack(t *testing.T) {
	if testing.Short() {
		t.Skip("it plays every scenario")
	}
	withNotes := []string{"notes/tour", "notes/duality", "notes/hdf", "notes/sets", "notes/shape", "notes/packing", "notes/touch", "notes/no-proof", "notes/no-fit"}
	for _, name := range slices.Concat(scenarios.Examples, withNotes) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			d := drive(t, Config{Timeline: timeline(t, name, scenarios.Options{})}, termenv.ANSI256, 80, 24)
			var screens []string
			seen := map[*scenarios.Note]bool{}
			for ; ; d.press("right") {
				d.fits()
				screens = append(screens, d.View())
				text := strings.Join(strings.Fields(strings.ReplaceAll(ansi.Strip(d.View()), "▌", "")), " ")
				fails := d.display.AtEnd() && d.scene().Checked().Failure() != nil
				unprovable := strings.HasPrefix(name, "notes/no-") && d.display.AtEnd() && d.display.Arrival == d.display.Len()
				if !strings.Contains(text, d.scene().Sentence()) || fails != unprovable {
					t.Fatalf("the sentence is cut, or the checks are not as meant:\n%s", d.View())
				}
				if n := d.display.Note(); n != nil && !seen[n] {
					kind := d.display.Current().Kind.String()
					seen[n] = true
					if !strings.Contains(text, n.Text) || n.View != "" && d.display.View.Name != n.View || !slices.Contains([]string{"", "end", kind}, n.Step) {
						t.Fatalf("%+v is cut, or out of place:\n%s", n, d.View())
					}
				}
				if d.display.AtVeryEnd() {
					break
				}
			}
			if notes := len(d.display.Scenario.Notes); len(seen) != notes || (notes > 0) != slices.Contains(withNotes, name) {
				t.Errorf("%d of %d notes were shown", len(seen), notes)
			}
			for _, want := range slices.Backward(screens) {
				if d.View() != want {
					t.Fatalf("going back gives\n%s\nand not\n%s", d.View(), want)
				}
				d.press("left")
			}
		})
	}
}

func TestRandomKeysAndSizes(t *testing.T) {
	t.Chdir(t.TempDir())
	os.WriteFile("odd.csv", []byte("id,r,p,w\n作业作业作业作业作业,1700000000,1e-3,5\n👩‍🔬,1700000000,9e5,1e-6\n\"a\x1b[2Jb\",1700000001,1/3,1e9\ne\u0301,1700000001,2,2\n"), 0o666)
	texts := []string{"0 1 1", "2 1/3 7", "1e9 1 1", "3 2 1 1 2", "1 1 1 sqrt", "sqrt", "step:1", "floor(x)", "pow:3", "tardy:9", "min(x,1)", "0.01", "-5", "1e100", "3", "svg", "a.html", "random", "作", "packing", "job-costs", "lifo", "marginal", "setf", "rr:2"}
	keys := []string{"enter", "enter", "esc", "esc", "right", "right", "right", "n", "n", "G", "tab", "f", "y", "backspace", "2", "4", "7"}
	for _, act := range actions() {
		if act.name != "quit" && act.name != "hunt" {
			keys = append(keys, act.Keys()...)
		}
	}
	starts := append(slices.Clone(scenarios.Examples), "odd.csv", "odd.csv", "notes/sets", "lesson-areas", "lesson-speed")
	for _, policy := range everyPolicy {
		starts = append(starts, "figure2 "+policy)
	}
	starts = append(starts, "odd.csv ps", "odd.csv sjf")
	for i, name := range slices.Repeat(starts, *monkeys) {
		if testing.Short() && i%4 != 0 {
			continue
		}
		t.Run(fmt.Sprint(i, name), func(t *testing.T) {
			rng := rand.New(rand.NewPCG(uint64(i), 0))
			name, policy, _ := strings.Cut(name, " ")
			o := scenarios.Options{Policy: policy}
			if policy != "" {
				o.Method = "marginal"
			}
			d := drive(t, Config{Timeline: timeline(t, name, o), ASCII: i%3 == 2}, termenv.ANSI256, 0, 0) // which is taken for 80×24
			for range 300 {
				switch most := []int{6, 30, 160, 160}[rng.IntN(4)]; {
				case rng.IntN(8) == 0:
					d.send(tea.WindowSizeMsg{Width: rng.IntN(most), Height: rng.IntN(most/3 + 1)})
				case d.dialogs.Prompt != nil && rng.IntN(2) == 0:
					d.press("ctrl+u", texts[rng.IntN(len(texts))], "enter")
				case d.dialogs.Prompt != nil: // no text but those above, which stay in this folder
					d.press([]string{"down", "down", "up", "enter", "esc"}[rng.IntN(5)])
				default:
					d.press(keys[rng.IntN(len(keys))])
				}
				d.fits()
				for _, err := range d.display.Results.Faults() {
					if strings.Contains(err.Error(), "internal error") {
						t.Fatal(err)
					}
				}
				if d.dialogs.Prompt != nil && d.dialogs.Prompt.Label == "" { // the palette could start a hunt
					d.press("esc")
				}
			}
		})
	}
}

// DUALSTEP_TRACES names a folder of SWF logs. Without it, a generated trace stands in.
func TestLongTracesOpenStepAndPass(t *testing.T) {
	long := scenarios.Scenario{Name: "long", Jobs: scenarios.Recipe{Jobs: 3000, Load: 2}.Generate(rand.New(rand.NewPCG(1, 0)))}
	generated, _ := model.Open(long)
	all := []*model.Timeline{generated}
	logs, _ := filepath.Glob(filepath.Join(os.Getenv("DUALSTEP_TRACES"), "*.swf"))
	for _, path := range logs {
		all = append(all, timeline(t, path, scenarios.Options{}))
	}
	for _, tl := range all {
		d := drive(t, Config{Timeline: tl}, termenv.Ascii, 140, 45)
		d.press("G").shows(fmt.Sprintf("arrival %d/%[1]d", tl.Len()), "P1 ✓ P2 ✓ P3 ✓ λ≥0 ✓ gap ✓ bound ✓").lacks("pending…")
		d.press("p", "right", "]", "]", "]", "]", "]", "]").shows(fmt.Sprintf("arrival %d/", tl.Len())).fits()
		d.press("G", "0")
		if len(brailleCells.FindAllString(d.View(), -1)) < 60 || strings.Count(d.View(), "▒")+strings.Count(d.View(), "█") < 40 {
			t.Errorf("zoomed out, the envelope or the strip has gaps:\n%s", d.View())
		}
	}
}

func TestThePickerKeepsEachNameApartFromItsTitle(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	d := drive(t, Config{}, termenv.Ascii, 80, 45)
	for _, name := range scenarios.Names() {
		sc, _ := scenarios.Builtin(name)
		d.shows(name + " " + sc.Title)
	}
}

func TestEveryViewFitsEveryNarrowWindow(t *testing.T) {
	t.Chdir(t.TempDir())
	os.WriteFile("tall.csv", []byte("r,p,w\n0,3,1e9\n1,1/3,7e9\n"), 0o666) // its labels of height are wide
	d := start(t, "tall.csv").press("G", "J")
	narrow := func() {
		for width := 1; width <= 20; width++ {
			d.send(tea.WindowSizeMsg{Width: width, Height: 21})
			d.settle()
			d.fits()
		}
	}
	for _, v := range view.All {
		d.display.SetView(v)
		narrow()
	}
	d.press("?")
	narrow()
}

func TestThePaletteReachesEveryView(t *testing.T) {
	for _, v := range view.All {
		if d := start(t, "figure2").press("G", ":"+v.Name, "enter"); d.display.View != v {
			t.Errorf(":%s leads to %s", v.Name, d.display.View.Name)
		}
	}
}

func TestDigitsGoToTheTabs(t *testing.T) {
	d := start(t, "figure2").press("G").shows("[1 lines]", "7 theorem …").lacks("9 results")
	d.press("3").shows("[3 proof]").press("9").shows("[9 results]").press("1").shows("[1 lines]")
	d.press(":procedure", "enter").shows("…", "results", "[procedure]")
	d.send(tea.WindowSizeMsg{Width: 100, Height: 24})
	d.shows("proof", "results", "speed", "[procedure]")
	d.send(tea.WindowSizeMsg{Width: 30, Height: 24})
	d.shows("[procedure]").press("5").shows("[5 slack]")
}

func TestAnEmptyViewIsLeftOutAndSaysWhy(t *testing.T) {
	d := start(t, "job-costs").press("G").lacks("areas").press("3", "tab").shows("[5 slack]")
	d.press("4").shows("[5 slack]", "no areas to match").press(":areas", "enter").shows("[5 slack]", "no areas to match")
}

func TestAMoveHasItsAmountBesideLambda(t *testing.T) {
	start(t, "figure2").press("G", "left", "left").shows("3.770 → 4.594 ↑0.824", "1.611 → 2.100").lacks("2.100 ↑")
	start(t, "figure2").press("G").shows("1.611 → 2.100 ↑0.489")
}

func TestTheOpeningHasNoChecks(t *testing.T) {
	start(t, "figure2").lacks("P1").press("n").shows("P1 ✓")
}

func TestProofShowsEveryCheck(t *testing.T) {
	for _, name := range scenarios.Examples {
		d := start(t, name).press("G", "J", "3").lacks("cut off")
		if d.display.Arrival > 0 {
			d.shows("checks", "bound ")
		}
	}
}

func TestTheHelpOpensOnTheMainKeys(t *testing.T) {
	d := start(t, "figure2").press("?").shows("→ ←", "esc q")
	for _, main := range mainKeys {
		d.shows(main.text)
	}
}

func TestThePaletteSaysWhenNothingMatches(t *testing.T) {
	d := start(t, "figure2").press(":").lacks("no match").press("zzz").shows("no match")
	d.press("ctrl+u", "3").lacks("no match").shows("go to arrival 3")
}
