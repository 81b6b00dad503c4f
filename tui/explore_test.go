package tui

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"dualstep/scenarios"
)

const threePages = `version: 2
jobs:
  - {id: 1, release: 0, size: 3, weight: 3}
  - {id: 2, release: 1, size: 1, weight: 3}
pages:
  - {arrival: 2, text: one}
  - {text: two, policy: fifo}
  - {arrival: 1, text: three}
`

// startLessonFile opens a new file a.yaml, with no edits kept of it.
func startLessonFile(t *testing.T, text string) *driver {
	t.Helper()
	t.Chdir(t.TempDir())
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	rewrite(t, "a.yaml", text)
	return start(t, "a.yaml")
}

func (d *driver) resize(id string, release, size int) *driver {
	d.t.Helper()
	return d.press("/", id, "enter", "e", "ctrl+u", fmt.Sprint(release, size, 3), "enter")
}

// crash ends the app as a signal would, and opens a.yaml again.
func (d *driver) crash() *driver {
	d.t.Helper()
	_ = d.close() // it only says where the edits are
	return start(d.t, "a.yaml")
}

func wantFile(t *testing.T, want string) {
	t.Helper()
	got, err := os.ReadFile("a.yaml")
	if err != nil || string(got) != want {
		t.Fatalf("the file is\n%s\nand not\n%s\n%v", got, want, err)
	}
}

func TestEditsOfALessonOutliveItsPages(t *testing.T) {
	d := startLessonFile(t, threePages)
	d.press("tab").resize("2", 1, 5).press("esc", "tab").shows("with your changes", "u undoes the edit of job 2")
	d.press("esc", "right", "tab").shows("FIFO").resize("1", 0, 7).shows("FIFO")
	d.press("u").shows("FIFO").press("ctrl+r", "esc")
	d = d.crash().press("y", "esc", "tab", "s", "enter", "q")
	wantFile(t, strings.NewReplacer("size: 1", "size: 5", "size: 3", "size: 7").Replace(threePages))
	if !d.left {
		t.Error("the saved edits still count as unsaved")
	}
}

func TestAJobEditUnderAPagesOptionsKeepsTheLessonsNudges(t *testing.T) {
	text := threePages + "nudges:\n  - {arrival: 1, job: 1, lambda: 2}\n"
	startLessonFile(t, text).press("right", "tab").resize("2", 1, 5).press("s", "enter")
	wantFile(t, strings.Replace(text, "size: 1", "size: 5", 1))
}

func TestAHiddenNudgeIsNamedWhenAnEditTakesItAway(t *testing.T) {
	d := startLessonFile(t, threePages+"nudges:\n  - {arrival: 2, job: 1, lambda: 2}\n")
	d.press("right", "tab").resize("2", 1, 5).shows("1 nudge under the lesson's own options had to go")
	d.press("u", "K").shows("1 nudge under").press("K").lacks("had to go").press("u", "u")
	if nudges := d.document.Scenario().Nudges; len(nudges) != 1 || nudges[0].Lambda != 2 {
		t.Errorf("after undo the nudges are %v", nudges)
	}
}

func TestANudgeStaysUnderTheOptionsThatItWasMadeFor(t *testing.T) {
	d := startLessonFile(t, threePages)
	d.press("tab", "K", "esc", "right", "tab").shows("u undoes the nudge").lacks("FIFO")
	d.press("u").shows("FIFO").press("K", "u").shows("FIFO").press("ctrl+r", "esc", "left", "tab").shows("FIFO")
	if len(d.document.Scenario().Nudges) != 1 {
		t.Errorf("the nudges are %v", d.document.Scenario().Nudges)
	}
}

func TestExploringFollowsThePagesJobToItsNewArrival(t *testing.T) {
	d := startLessonFile(t, threePages)
	d.press("tab").resize("1", 4, 3).press("esc", "tab").shows("arrival 1/2")
	d.press("d", "d", "esc", "tab").shows("arrival 0/0", "u undoes the deletion")
}

func TestOptionsThatAreTakenBackAreNamed(t *testing.T) {
	d := startLessonFile(t, threePages)
	d.press("tab", "P", "ctrl+u", "lifo", "enter", "esc").shows("own options again").press("u").shows("LIFO")
}

func TestAFlagStaysInForceWhileExploring(t *testing.T) {
	startLessonFile(t, threePages)
	d := drive(t, Config{Timeline: timeline(t, "a.yaml", scenarios.Options{First: 1})}, termenv.Ascii, 80, 24)
	d.shows("page 1/3").press("tab").shows("arrival 1/1").resize("1", 0, 7).press("s", "enter")
	wantFile(t, strings.Replace(threePages, "size: 3", "size: 7", 1))
}

func TestAnExperimentInABuiltInLessonIsNamedAndCanBeSaved(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	path := filepath.Join(t.TempDir(), "mine.yaml")
	d := start(t, "lesson-sets").press("tab", "r", "99 1 1", "enter").shows("dropped when you leave it")
	d.press("esc", "tab", "s", path, "enter")
	saved, err := scenarios.Open(path, nil)
	if err != nil || saved.Jobs[len(saved.Jobs)-1].Release != 99 {
		t.Errorf("saved %v, %v", saved.Jobs, err)
	}
}

// sizes holds the size of each job, by its id.
type sizes map[string]int

func sizesOf(sc scenarios.Scenario) sizes {
	all := sizes{}
	for _, job := range sc.Jobs {
		all[job.ID] = int(job.Size)
	}
	return all
}

// The test keeps its own account of the jobs that the user has made, and of those on disk.
func TestNoKeyLosesAnEditOfALesson(t *testing.T) {
	if testing.Short() {
		t.Skip("it saves hundreds of times")
	}
	recoveries, questions := 0, 0
	for seed := range uint64(12) {
		rng := rand.New(rand.NewPCG(seed, 29))
		d := startLessonFile(t, threePages)
		onDisk := sizes{"1": 3, "2": 1}
		history := []sizes{onDisk}
		var done []string
		for turn := range 40 {
			made := history[len(history)-1]
			unsaved := !maps.Equal(made, onDisk)
			action := []string{"edit", "edit", "undo", "turn", "turn", "tab", "save", "quit", "crash"}[rng.IntN(9)]
			done = append(done, action)
			switch action {
			case "edit":
				j := rng.IntN(2)
				id, size := fmt.Sprint(j+1), 10+turn
				d.resize(id, j, size)
				made = maps.Clone(made)
				made[id] = size
				history = append(history, made)
			case "undo":
				if len(history) > 1 {
					d.press("u")
					history = history[:len(history)-1]
				}
			case "turn":
				d.press("esc", []string{"left", "pgdown", "home"}[rng.IntN(3)])
				if d.atResult() { // which takes no key that edits
					d.press("left")
				}
			case "tab":
				d.press("esc", "tab")
			case "save":
				d.press("s", "enter")
				onDisk = made
				history = []sizes{made}
			case "quit":
				d.press("q")
				if unsaved {
					questions++
					d.shows("unsaved edits").press("n")
				} else {
					d = d.crash().lacks("Restore")
					history = []sizes{made}
				}
			case "crash":
				d = d.crash()
				history = []sizes{made}
				if unsaved {
					recoveries++
					d.shows("Restore them?").press("y")
				}
			}
			made = history[len(history)-1]
			file, err := scenarios.Open("a.yaml", nil)
			if err != nil || !maps.Equal(sizesOf(file), onDisk) || file.Policy != "" || len(file.Pages) != 3 {
				t.Fatalf("seed %d, after %v: the file has %v under %q, and not %v; %v", seed, done, sizesOf(file), file.Policy, onDisk, err)
			}
			if shown := sizesOf(d.display.Scenario); !d.onPage() && !maps.Equal(shown, made) {
				t.Fatalf("seed %d, after %v: exploring shows %v, and not %v", seed, done, shown, made)
			}
		}
	}
	if recoveries == 0 || questions == 0 {
		t.Errorf("there were %d recoveries and %d questions", recoveries, questions)
	}
}
