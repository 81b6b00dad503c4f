package tui

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"dualstep/model"
	"dualstep/scenarios"
	"dualstep/tui/export"
)

func readText(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// readmeJobs opens the jobs that the README writes to jobs.csv, so that the pictures and the text have the same numbers.
func readmeJobs(t *testing.T) *model.Timeline {
	t.Helper()
	command := regexp.MustCompile(`printf '(.*)' > jobs\.csv`).FindStringSubmatch(readText(t, "../README.md"))
	if command == nil {
		t.Fatal("the README does not write jobs.csv")
	}
	path := filepath.Join(t.TempDir(), "jobs.csv")
	err := os.WriteFile(path, []byte(strings.ReplaceAll(command[1], `\n`, "\n")), 0o666)
	if err != nil {
		t.Fatal(err)
	}
	return timeline(t, path, scenarios.Options{})
}

// checkPicture wants docs/NAME to hold the picture, and the page to show it.
func checkPicture(t *testing.T, page, name, picture string) {
	t.Helper()
	path := filepath.Join("..", "docs", name)
	if *update {
		err := os.WriteFile(path, []byte(picture), 0o666)
		if err != nil {
			t.Fatal(err)
		}
	}
	if readText(t, path) != picture {
		t.Errorf("docs/%s is out of date; run go test ./tui -update", name)
	}
	if !strings.Contains(readText(t, filepath.Join("..", page)), name+")") {
		t.Errorf("%s does not show %s", page, name)
	}
}

// Each frame is the app's own screen, cell for cell, and must show what its caption says.
func TestTheReadmeShowsRealScreens(t *testing.T) {
	const columns, rows = 80, 24
	d := withMotion(drive(t, Config{Timeline: readmeJobs(t), Theme: "dark"}, termenv.TrueColor, columns, rows))
	plain := drive(t, Config{Timeline: readmeJobs(t)}, termenv.Ascii, columns, rows)
	var frames []movieFrame
	for _, step := range []struct {
		keys, caption string
		shows         []string
	}{
		{"n n right", "Job 3 arrives.", []string{"Job 3 arrives", "P1 ✓ P2 ✓"}},
		{"right", "Job 3 will run first, so the lines do not fit the plan. The check P1 opens.", []string{"delays job 2", "P1 open P2 ✓"}},
		{"right", "Line 2 rises, and passes line 1. The check P2 opens.", []string{"4 → 6", "P1 open P2 open"}},
		{"right", "Job 3 gets its line. P1 closes.", []string{"λ₃ =", "P1 ✓ P2 open"}},
		{"right right", "Job 1 joins the set of job 2.", []string{"job 1 joins", "P1 ✓ P2 open"}},
		{"right", "The rest of the set is lifted, and P2 closes.", []string{"7 → 9", "P1 ✓ P2 ✓"}},
		{"right", "All checks hold: at every time, the job that runs has the highest line.", []string{"summary", "P1 ✓ P2 ✓ P3 ✓"}},
	} {
		keys := strings.Fields(step.keys)
		plain.press(keys...).shows(step.shows...)
		frame := movieFrame{caption: step.caption}
		d.step(keys...)
		if len(frames) == 0 { // the picture does not show where its first step came from
			d.wait(glideTime)
		}
		for ; d.moving(); d.wait(movieGlideFrame) {
			frame.glide = append(frame.glide, d.View())
		}
		frame.screen = d.View()
		frames = append(frames, frame)
	}
	checkPicture(t, "README.md", "screen.svg", movieSVG(frames, columns, rows))
}

func TestTheReadmeJobsAreDrawnInTheIdeaPage(t *testing.T) {
	for name, command := range map[string]export.Command{
		"idea-before.svg": {Arrival: 2},
		"idea-open.svg":   {Arrival: 3, Step: 4},
		"idea-after.svg":  {Arrival: 3},
	} {
		command.Format = "svg"
		command.NoCaption = true
		var picture strings.Builder
		err := command.RunContext(t.Context(), readmeJobs(t), &picture)
		if err != nil {
			t.Fatal(err)
		}
		checkPicture(t, "docs/idea.md", name, picture.String())
	}
}

var (
	fencedCode   = regexp.MustCompile("(?ms)^ *```.*?^ *```")
	inlineCode   = regexp.MustCompile("`[^`\n]*`")
	linkTarget   = regexp.MustCompile(`\]\(([^)\s]+)[^)]*\)`)
	headingLine  = regexp.MustCompile(`(?m)^#+ +(.*)$`)
	notInAnchors = regexp.MustCompile(`[^\pL\pM\p{Nd}_ -]`)
)

// anchors returns the names that GitHub gives to the headings of a page. A repeated name gets -1, -2 and so on.
func anchors(page string) map[string]bool {
	names := map[string]bool{}
	for _, heading := range headingLine.FindAllStringSubmatch(fencedCode.ReplaceAllString(page, ""), -1) {
		words := strings.ToLower(linkTarget.ReplaceAllString(heading[1], ""))
		first := strings.ReplaceAll(notInAnchors.ReplaceAllString(words, ""), " ", "-")
		name := first
		for repeat := 1; names[name]; repeat++ {
			name = fmt.Sprintf("%s-%d", first, repeat)
		}
		names[name] = true
	}
	return names
}

// Links to the web are left out, since the tests need no network.
func TestEveryLinkInTheManualResolves(t *testing.T) {
	pages, _ := filepath.Glob("../docs/*.md")
	readme := readText(t, "../README.md")
	for _, page := range pages {
		if !strings.Contains(readme, "](docs/"+filepath.Base(page)+")") {
			t.Errorf("the README does not list %s", page)
		}
	}
	links := 0
	for _, page := range append(pages, "../README.md") {
		prose := inlineCode.ReplaceAllString(fencedCode.ReplaceAllString(readText(t, page), ""), "")
		for _, link := range linkTarget.FindAllStringSubmatch(prose, -1) {
			if strings.Contains(link[1], "://") {
				continue
			}
			links++
			file, anchor, _ := strings.Cut(link[1], "#")
			target := page
			if file != "" {
				target = filepath.Join(filepath.Dir(page), file)
			}
			_, err := os.Stat(target)
			if err != nil {
				t.Errorf("%s links to %s, but there is no such file", page, link[1])
			} else if anchor != "" && !anchors(readText(t, target))[anchor] {
				t.Errorf("%s links to %s, but there is no such heading", page, link[1])
			}
		}
	}
	if links == 0 {
		t.Error("no page has a link")
	}
}
