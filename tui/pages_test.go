package tui

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"dualstep/scenarios"
	"dualstep/tui/internal/lesson"
)

// startPages opens a copy of testdata/pages.yaml as a.yaml, and returns its text too.
func startPages(t *testing.T) (*driver, string) {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(testdata, "pages.yaml"))
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	rewrite(t, "a.yaml", string(text))
	return start(t, "a.yaml"), string(text)
}

func (d *driver) await(text string) *driver {
	d.t.Helper()
	d.until(text, func() bool { return strings.Contains(d.text(), text) })
	d.settle()
	return d
}

func TestPagesTurnAndShowOnlyWhatTheyAskFor(t *testing.T) {
	d, _ := startPages(t)
	d.shows("Lesson 3 A lesson for the tests", "●○○○ page 1/4", "about λ₂, and its lines are joined.").lacks("details")
	d.press("left").shows("page 1/4").press(" ").shows("page 2/4", "runs").lacks("P1").lacks("When job")
	d.press("pgdown").shows("page 3/4", "When job 2 arrived").press("right").shows("completes at 4", "→ your result")
	d.press("right").shows("Your result").press("right").shows("ends here. O lists").press("pgup", "pgup").shows("page 3/4").press("home").shows("page 1/4")
}

func TestARowDoesNotEndBetweenAJobAndItsName(t *testing.T) {
	d, _ := startPages(t)
	d.press("G").send(tea.WindowSizeMsg{Width: 17, Height: 24}) // "Under FIFO, job" would just fit
	if !strings.Contains(d.View(), "job 2") {
		t.Errorf("they are apart:\n%s", d.View())
	}
}

func TestANumberIsAskedForAndMarked(t *testing.T) {
	d, _ := startPages(t)
	d.press("right", "2+", "enter").shows("page 2/4", "2+█").lacks("meets 0")
	d.press(" ", "5", "backspace", "1", "enter").shows("✓ Right. The answer is 3.")
	d.press("4", "enter").shows("page 2/4", "This question is over").press("enter").shows("page 3/4").press("left").shows("✓ Right")

	d, _ = startPages(t)
	d.press("right", "8", "enter").shows("✗ Not 8. Try once more.").lacks("meets 0")
	d.press("7", "enter").shows("✗ Not 7. The answer is 3.", "meets 0 at time 3")
	d, _ = startPages(t)
	d.press("right", "7", "esc", "enter").shows("The answer is 3.", "meets 0 at time 3").lacks("✗")
}

func TestAChoiceIsPickedByItsDigitOrTheArrows(t *testing.T) {
	d, _ := startPages(t)
	d.press("right", "right", "2").shows("▸ 2 the densest")
	d.press("up", "enter").shows("✗ Not choice 1. Try once more.").lacks("HDF goes")
	d.press("down", "enter").shows("✗ Not choice 1. The answer is choice 2: the densest.", "HDF goes by density.")
}

func TestExploringLeavesThePageAsItWas(t *testing.T) {
	d, _ := startPages(t)
	page := d.press("right", "2").rows(1, 24)
	d.press("tab").shows("arrival 1/2", "details", "esc back to page 2")
	d.press("e", "ctrl+u", "0 9 9", "enter", "G", "3", "%", "esc").shows("(edited)")
	if d.rows(1, 24) != page {
		t.Errorf("the page has changed:\n%s", d.View())
	}
	if d.press("tab").display.Scenario.Jobs[0].Size != 9 {
		t.Error("exploring has lost the edit")
	}
	d.press("esc", "esc", "q").shows("unsaved").press("n", ":save b.yaml", "enter")
	d.press("enter").shows("The answer is 3.") // a copy does not change the lesson
	saved, err := scenarios.Open("b.yaml", nil)
	if err != nil || saved.Jobs[0].Size != 9 || len(saved.Pages) != 4 {
		t.Errorf("saved %+v, %v", saved, err)
	}
}

func TestAUsualKeyOnAPageStartsToExplore(t *testing.T) {
	d, _ := startPages(t)
	d.press("r").shows("time size weight").press("5 1 1", "enter").shows("arrival 3/3").press("esc").shows("page 1/4")
	d.press(":2", "enter").shows("arrival 2/3").press("esc", ":proof", "enter").shows("[3 proof]")
	d.press("esc", "?").shows("glossary").press("esc", "O", "esc", "x", "esc").shows("page 1/4")
}

func TestAPagesOptionsAreExploredButNotKept(t *testing.T) {
	d, _ := startPages(t)
	d.press("G", "tab").shows("FIFO").press("esc").lacks("edited")
	if policy := d.document.Scenario().Policy; policy != "" {
		t.Errorf("a save would write the policy %s", policy)
	}
}

func TestAFlagThatChangesALessonIsShownFirst(t *testing.T) {
	startPages(t)
	d := drive(t, Config{Timeline: timeline(t, "a.yaml", scenarios.Options{Policy: "lifo"})}, termenv.Ascii, 80, 24)
	d.shows("LIFO", "written for another policy").press("esc").shows("page 1/4")
}

func TestAReloadKeepsThePageOrTheLastGoodLesson(t *testing.T) {
	d, text := startPages(t)
	d.press("G", "tab", "esc", "g", "right", "3", "enter")
	rewrite(t, "a.yaml", strings.Replace(text, "is alone", "is by itself", 1))
	d.await("is by itself").shows("page 2/4", "✓ Right").lacks("edited")
	rewrite(t, "a.yaml", strings.Replace(text, "lambda(1)", "lambda(7)", 1))
	d.await("last good").shows("a.yaml:17", "is by itself").press("G")
	shorter, _, _ := strings.Cut(text, "  - arrival: 2")
	rewrite(t, "a.yaml", shorter)
	d.await("page 2/2").lacks("last good")
}

func TestThePagesFollowAnEditThatIsSavedToTheirFile(t *testing.T) {
	d, _ := startPages(t)
	d.press("right", "tab", "e", "ctrl+u", "0 5 5", "enter", "s", "enter").lacks("edited")
	d.press("esc", "enter").shows("page 2/4", "The answer is 5.")
}

func TestEveryRowOfALongPageCanBeReached(t *testing.T) {
	_, text := startPages(t)
	var long strings.Builder
	for i := range 150 {
		fmt.Fprintf(&long, "word%d, ", i)
	}
	rewrite(t, "a.yaml", strings.Replace(text, "Job 2 is denser.", long.String(), 1))
	for _, size := range [][2]int{{80, 24}, {40, 10}, {30, 6}} {
		d := start(t, "a.yaml")
		d.send(tea.WindowSizeMsg{Width: size[0], Height: size[1]})
		seen := d.press("right", "right").shows("scroll").text()
		if !cutShort.MatchString(d.View()) {
			t.Errorf("the test of the lessons would pass this:\n%s", d.View())
		}
		for range 70 {
			seen += d.press("down").text()
		}
		for _, word := range strings.Fields(long.String()) {
			if !strings.Contains(seen, word) {
				t.Fatalf("at %v, %s never shows", size, word)
			}
		}
		d.shows("▸ 2 the densest").press("enter").shows("by density.")
	}
}

func TestAMarkThatCannotBeWrittenIsNoError(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", filepath.Join(testdata, "pages.yaml")) // a file, so no folder can be made in it
	start(t, "tour").press("G").shows("your result").lacks("pages.yaml").press("O").lacks("✓")
}

// cutShort matches what the app writes where a text, a pane or a list does not fit.
var cutShort = regexp.MustCompile(`(?m)scroll: rows|cut off|N shows all|^.{79}…$|\d–\d+ of \d+ *$`)

// whole wants all of a page to be on screen.
func (d *driver) whole(texts ...lesson.Text) {
	d.t.Helper()
	d.fits()
	if cutShort.MatchString(d.View()) {
		d.t.Errorf("something is cut:\n%s", d.View())
		return
	}
	for _, text := range texts {
		d.shows(strings.Join(strings.Fields(text.String()), " "))
	}
}

// replies returns what to type for a right answer and for a wrong one.
func replies(q *lesson.Question) (right, wrong string) {
	if q.Choices != nil {
		return strconv.Itoa(q.Right), strconv.Itoa(q.Right%len(q.Choices) + 1)
	}
	return strings.ReplaceAll(q.Answer().String(), "e", "*10^"), fmt.Sprintf("%.3f", 2*q.Value+1000)
}

func TestEveryLessonFitsAndTakesItsAnswers(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes the whole course")
	}
	for _, name := range scenarios.Lessons {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			good, bad := start(t, name), start(t, name)
			if good.reader == nil {
				t.Fatal("it has no pages")
			}
			questions := 0
			for number := 1; number <= good.reader.Len(); number++ {
				page := good.shows(fmt.Sprintf("page %d/", number)).reader.Page()
				good.whole(page.Text)
				if q := page.Question; q != nil {
					questions++
					good.whole(append([]lesson.Text{q.Prompt}, q.Choices...)...)
					right, wrong := replies(q)
					good.press(right, "enter").shows("✓ Right.")
					bad.press(wrong, "enter").whole(append([]lesson.Text{page.Text, q.Prompt}, q.Choices...)...)
					bad.press(wrong, "enter").whole(page.Text, q.Prompt, q.Answer(), q.Working)
					bad.shows("✗ Not")
				}
				if !good.reader.AtEnd() {
					good.press("right")
					bad.press("right")
				}
			}
			if questions < 2 {
				t.Errorf("it has %d questions", questions)
			}
		})
	}
}

func TestEveryLessonReadsInASCII(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes the whole course")
	}
	for _, name := range scenarios.Lessons {
		d := drive(t, Config{Timeline: timeline(t, name, scenarios.Options{}), ASCII: true}, termenv.Ascii, 100, 40)
		d.shows("page 1/")
		for {
			d.fits()
			if strings.Contains(d.View(), `\u`) {
				t.Errorf("%s has a symbol with no spelling:\n%s", name, d.View())
			}
			if d.reader.AtEnd() && !d.reader.Asking() {
				break
			}
			d.press("enter")
		}
	}
}
