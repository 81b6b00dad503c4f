package tui

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/scenarios"
	"dualstep/tui/internal/lesson"
)

// startInEmptyFolder opens a file of testdata/answers, or a built-in scenario, and wants no file to have been written by the end.
func startInEmptyFolder(t *testing.T, name string) *driver {
	t.Helper()
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	folder := t.TempDir()
	t.Chdir(folder)
	t.Cleanup(func() {
		if files, _ := os.ReadDir(folder); len(files) > 0 {
			t.Errorf("%v was written", files)
		}
	})
	if filepath.Ext(name) != "" {
		name = filepath.Join(testdata, "answers", name)
	}
	return start(t, name)
}

// typeOut sends text as a terminal does when it is typed fast: a space is a key of its own.
func (d *driver) typeOut(text string) *driver {
	for i, word := range strings.Split(text, " ") {
		if i > 0 {
			d.press(" ")
		}
		d.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(word)})
	}
	return d
}

func (d *driver) paste(text string) *driver {
	d.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text), Paste: true})
	return d
}

// randomText has every printable ASCII character once, and some others, in random order.
func randomText(random *rand.Rand) string {
	characters := []rune("λ÷×½–√²é作")
	for c := ' '; c <= '~'; c++ {
		characters = append(characters, c)
	}
	random.Shuffle(len(characters), func(i, j int) { characters[i], characters[j] = characters[j], characters[i] })
	return string(characters)
}

func TestRandomTextAtAnyBuiltInQuestionChangesOnlyTheField(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	questions := 0
	for _, name := range scenarios.Lessons {
		d := startInEmptyFolder(t, name)
		for number := 1; number <= d.reader.Len(); number++ {
			d.turnPage(number)
			if !d.reader.Asking() {
				continue
			}
			questions++
			before := d.press("ctrl+u").View() // any key starts the work that the page needs
			typed := strings.TrimLeft(randomText(random), "q?:")
			pasted := []string{"q", "?", ":"}[random.IntN(3)] + randomText(random)
			for text, enter := range map[string]func(string) *driver{typed: d.typeOut, pasted: d.paste} {
				reply := enter(text).reader.Reply()
				if reply.Typed != text || reply.Outcome != lesson.Unanswered || reply.Tries != nil {
					t.Fatalf("%s, page %d: %q gives %+v", name, number, text, reply)
				}
				d.fits()
				d.press("ctrl+u")
				d.reader.Scroll = 0
				if d.View() != before || d.ended || d.document.Unsaved() {
					t.Fatalf("%s, page %d: %q has changed more than the field:\n%s", name, number, text, d.View())
				}
			}
		}
	}
	if questions < len(scenarios.Lessons) {
		t.Errorf("only %d questions were found", questions)
	}
}

func TestRandomTextAtAPredictionChangesOnlyTheField(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	d := startInEmptyFolder(t, "figure2").press("t")
	for !d.display.AtVeryEnd() {
		if d.press("right").dialogs.Prompt == nil {
			continue
		}
		before := d.View()
		typed, pasted := strings.TrimLeft(randomText(random), "q?:"), "q"+randomText(random)
		field := d.typeOut(typed).paste(pasted).dialogs.Prompt.Typed()
		if field != typed+pasted || d.press("ctrl+u").View() != before {
			t.Fatalf("%q gives the field %q and\n%s", typed+pasted, field, d.View())
		}
		d.press("pgdown").shows("The answer is")
	}
	if d.display.Quiz.Asked == 0 || d.document.Unsaved() {
		t.Errorf("%+v\n%s", d.display.Quiz, d.View())
	}
}

func TestAnAnswerIsMarkedAlikeWhetherTypedOrPasted(t *testing.T) {
	for page, answers := range map[int][]string{
		1: {"0.12", "0.13"}, 2: {"0.08"}, 3: {"λ=0.5", "x=0.5", "sqrt(0.25)", "50%", " 0.5", "1÷2", "1×0.5", "½"},
		4: {"–1", "=-1"}, 5: {"2½"}, 6: {"job 2", "1"},
	} {
		for _, answer := range answers {
			for _, enter := range []func(*driver, string) *driver{(*driver).typeOut, (*driver).paste} {
				d := startInEmptyFolder(t, "answers.yaml")
				d.turnPage(page)
				enter(d, answer).press("enter").shows("✓ Right.")
			}
		}
	}
}

func TestWhatCannotBeReadStaysWithTheReason(t *testing.T) {
	d := startInEmptyFolder(t, "answers.yaml")
	d.typeOut("density(1)").press("enter").shows("density(1)█", "is not a number").lacks("✗")
	d.press("left").shows("page 1/", "density(1)█").turnPage(6)
	d.press("4", "enter").shows("4█", "from 1 to 2").lacks("✗").press("backspace", "1", "enter")
	if d.reader.Reply().Outcome != lesson.RightAtFirst {
		t.Errorf("it has counted: %+v", d.reader.Reply())
	}
}

func TestThreeKeysAreCommandsWhileTheFieldIsEmpty(t *testing.T) {
	for _, d := range []*driver{startInEmptyFolder(t, "answers.yaml"), firstPrediction(t)} {
		d.press("?").shows("glossary").press("esc")
		d.askAgain().press(":").shows("Type to search").press("esc")
		if d.askAgain().press("1", "q").ended {
			t.Error("q quits from a field that holds text")
		}
		if d.press("backspace", "backspace", "q"); !d.left {
			t.Errorf("q does not quit:\n%s", d.View())
		}
	}
}

// firstPrediction asks for a λ of 1/8.
func firstPrediction(t *testing.T) *driver {
	return startInEmptyFolder(t, "eighth.csv").press("t").askAgain()
}

// askAgain steps until a question is open.
func (d *driver) askAgain() *driver {
	for i := 0; i < 5 && !d.onPage() && d.dialogs.Prompt == nil; i++ {
		d.press("right")
	}
	return d
}

func TestAPredictionIsMarkedAsAPageIs(t *testing.T) {
	firstPrediction(t).press("0.12", "enter").shows("✓ Right")
	d := firstPrediction(t).press("0.2", "enter").shows("Not 0.2. Try once more.", "score 0/0")
	d.press("0.13", "enter").shows("✓ Right", "score 1/1").press("t").shows("1 of them at the second try")
	firstPrediction(t).press("7", "pgdown").shows("The answer is 0.125.", "score 0/1")

	d = start(t, "empty").press("r", "0 30 10", "enter", "g", "t").askAgain().shows("0.333")
	d.press("9.99", "enter").shows("✓ Right: 10.") // 0.333 × 30
}

func TestTextTypedAfterTheMarkingDoesNothing(t *testing.T) {
	for _, d := range []*driver{startInEmptyFolder(t, "answers.yaml"), firstPrediction(t)} {
		d.press("1", "enter", "2", "enter")
		place, onPage := d.display.Cursor, d.onPage()
		for _, late := range []string{"density(1)", "sqrt(2)", "x = 50%", "=18"} {
			d.typeOut(late).press("delete", "enter").shows("This question is over")
		}
		if d.left || d.document.Unsaved() || !d.dialogs.Empty() || d.display.Cursor != place || d.onPage() != onPage {
			t.Errorf("something has happened:\n%s", d.View())
		}
		d.press("right").lacks("This question is over")
	}
	firstPrediction(t).press("pgdown", "r", "esc", "r").shows("time size weight")
}

func TestPresentingStaysOnThePage(t *testing.T) {
	d := startInEmptyFolder(t, "tour")
	for _, keys := range [][]string{{"F"}, {"f5"}, {":present", "enter"}} {
		d.press(keys...).shows("page 1/")
	}
}

func TestTheResultHasItsKeysAfterALastPageWithAQuestion(t *testing.T) {
	for _, keys := range [][]string{{"right"}, {"1", "enter", "right"}} {
		d := startInEmptyFolder(t, "answers.yaml")
		d.turnPage(6)
		if d.press(keys...).press("x").dialogs.Prompt == nil {
			t.Errorf("after %q, x asks for no file:\n%s", keys, d.View())
		}
	}
}
