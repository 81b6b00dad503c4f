package export

import (
	"bytes"
	"encoding/csv"
	"encoding/xml"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/view"
)

func builtin(name string) scenarios.Scenario {
	sc, _ := scenarios.Builtin(name)
	return sc
}

// marked has ids, a title and a note that would be markup somewhere.
func marked() scenarios.Scenario {
	sc := builtin("figure2")
	sc.Title, sc.Notes = "</title><i>title</i>", []scenarios.Note{{Text: "</p><i>note</i>\x1b[2J"}}
	for j, id := range []string{"<i>a</i>&", `\bad{$%#_^~`, "=1+1", "a\nEnd\x1b[m", "Zoë 作业"} {
		sc.Jobs[j].ID = id
	}
	return sc
}

func request(t *testing.T, sc scenarios.Scenario) Request {
	t.Helper()
	tl, err := model.Open(sc)
	if err != nil {
		t.Fatal(err)
	}
	f, err := tl.FrameContext(t.Context(), model.Cursor{Arrival: tl.Len(), Step: model.End})
	if err != nil {
		t.Fatal(err)
	}
	return Request{Frame: f, Selected: schedule.None}
}

func written(t *testing.T, name string, r Request) string {
	t.Helper()
	var out strings.Builder
	format, _ := FormatFor(name, "")
	if err := format.WriteContext(t.Context(), &out, r); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// through saves text in a new folder and runs a program there. The test skips if the program is absent, unless CI is set.
func through(t *testing.T, file, text, program string, args ...string) (output, folder string) {
	t.Helper()
	if testing.Short() && program != "glpsol" {
		t.Skip(program + " is slow to start")
	}
	if _, err := exec.LookPath(program); err != nil && os.Getenv("CI") == "" {
		t.Skip(err)
	}
	cmd := exec.Command(program, args...)
	cmd.Dir = t.TempDir()
	os.WriteFile(filepath.Join(cmd.Dir, file), []byte(text), 0o666)
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", program, err, out)
	}
	return string(out), cmd.Dir
}

// labels returns an SVG's texts, and wants it to be well formed and to hold only our own elements.
func labels(t *testing.T, svg string) (texts []string) {
	t.Helper()
	for in := xml.NewDecoder(strings.NewReader(svg)); ; {
		token, err := in.Token()
		if err == io.EOF {
			return texts
		} else if err != nil {
			t.Fatal(err)
		}
		if e, ok := token.(xml.StartElement); ok && !slices.Contains([]string{"svg", "title", "path", "circle", "text"}, e.Name.Local) {
			t.Errorf("there is an element %s", e.Name.Local)
		} else if text, ok := token.(xml.CharData); ok {
			texts = append(texts, string(text))
		}
	}
}

func TestEveryExampleMakesASoundSVG(t *testing.T) {
	for _, name := range scenarios.Examples {
		r := request(t, builtin(name))
		for _, r.Areas = range []bool{false, r.scene().Seen(columns).CanDraw(figure.KindAreas) == nil} {
			if svg := written(t, "svg", r); !slices.Contains(labels(t, svg), "t") || strings.Contains(svg, "NaN") || strings.Contains(svg, "Inf") {
				t.Errorf("%s:\n%s", name, svg)
			}
		}
	}
	r := request(t, builtin("figure1"))
	r.Areas = true
	texts := labels(t, written(t, "svg", r))
	for _, want := range []string{"γ₁", "γ₂", "γ₃", "τ", "runs", "dual area = 2.940", "primal area = 2.940"} {
		if !slices.Contains(texts, want) {
			t.Errorf("%s is not among %q", want, texts)
		}
	}
}

func TestAFigureShowsTheStepsArgument(t *testing.T) {
	r := request(t, builtin("figure2"))
	r.Frame = r.Frame.At(9)
	texts := labels(t, written(t, "svg", r))
	for _, want := range []string{"P2: line 2 is over line 1", "γ₃", "S₄", "sets"} {
		if !slices.Contains(texts, want) {
			t.Errorf("%s is not among %q", want, texts)
		}
	}
	r.Slack = true
	if texts := labels(t, written(t, "svg", r)); !slices.Contains(texts, "slack: the checks miss by up to 0.489") {
		t.Errorf("%q", texts)
	}
}

func TestTextStaysText(t *testing.T) {
	r := request(t, marked())
	for _, f := range Formats {
		if text := written(t, f.Name, r); strings.Contains(text, "\x1b") || (f.Name == "svg" || f.Name == "html") && strings.Contains(text, "<i>") {
			t.Errorf("%s has an escape code or markup", f.Name)
		}
	}
	if texts := labels(t, written(t, "svg", r)); !slices.Contains(texts, "γ[<i>a</i>&]") || !slices.Contains(texts, marked().Title) {
		t.Errorf("%q", texts)
	}
	if text := written(t, "csv", r); strings.Contains(text, ",=") || !strings.Contains(text, ",'=1+1,") {
		t.Error(text)
	}
}

func TestTheTableHasEachJobAtEachArrival(t *testing.T) {
	rows, err := csv.NewReader(strings.NewReader(written(t, "csv", request(t, builtin("tour"))))).ReadAll()
	if want := "3 2 2 2 false 7 2 1 16 29 16 23"; err != nil || len(rows) != 7 || strings.Join(rows[5], " ") != want {
		t.Error(rows, err)
	}
}

func TestTheTikZCompilesToOnePage(t *testing.T) {
	for _, sc := range []scenarios.Scenario{marked(), builtin("concave"), builtin("packing"), builtin("job-costs")} {
		t.Run(sc.Name, func(t *testing.T) {
			t.Parallel()
			r := request(t, sc)
			r.Areas = sc.Name == "concave"
			if log, _ := through(t, "a.tex", written(t, "tikz", r), "pdflatex", "-halt-on-error", "-no-shell-escape", "a.tex"); !strings.Contains(log, "(1 page") {
				t.Error(log)
			}
		})
	}
}

func TestTikZHasEveryLetterOfEveryFigure(t *testing.T) {
	for _, name := range []string{"figure2", "packing", "equal-density", "job-costs"} {
		r := request(t, builtin(name))
		r.Selected = 1
		for _, row := range view.All {
			r.View = row.Name
			if r.scene().Seen(columns).CanDraw(row.Figure) != nil {
				continue
			}
			if missing := regexp.MustCompile(`\[U\+\w+\]`).FindString(written(t, "tikz", r)); missing != "" {
				t.Errorf("%s, %s: %s", name, row.Name, missing)
			}
		}
	}
}

func TestTheDeckStepsInABrowser(t *testing.T) {
	deck := written(t, "html", request(t, marked()))
	if outside := regexp.MustCompile(`https?:|src=|href=|url\(`).FindString(deck); outside != "" || len(deck) > 300_000 {
		t.Errorf("the deck has %d bytes, and refers outside with %q", len(deck), outside)
	}
	const presses = `<script>
	const seen = ["ArrowRight", "ArrowRight", "PageDown", "ArrowLeft", "End", "ArrowRight", "Home"].map(key => {
		dispatchEvent(new KeyboardEvent("keydown", {key}));
		return [...document.querySelectorAll("h2")].filter(h => h.offsetHeight).map(h => h.textContent.split(" · τ")[0]);
	});
	document.body.textContent = seen.join("|") + "|" + document.title + "|" + document.querySelectorAll("i").length;
	</script>`
	want := "arrival 1/5 · step 1/4|arrival 1/5 · step 2/4|arrival 1/5 · step 3/4|arrival 1/5 · step 2/4|" +
		"arrival 5/5 · summary|arrival 5/5 · summary|arrival 0/5|" + marked().Title + "|0"
	if got := inBrowser(t, deck+presses); got != want {
		t.Errorf("%.600s", got)
	}
}

func TestGlpsolFindsOurDual(t *testing.T) {
	all := []scenarios.Scenario{builtin("figure2"), builtin("ties"), builtin("completion"), builtin("fifo-convex"), builtin("lifo-concave"), marked()}
	rng := rand.New(rand.NewPCG(1, 0))
	for _, o := range []scenarios.Options{{Method: "hdf"}, {Method: "completion", Cost: "step:9"}, {Method: "fifo-convex", Cost: "tardy:1.5"}, {Method: "lifo-concave", Cost: "log"}} {
		recipe, _ := model.RecipeFor(o)
		recipe.Jobs, recipe.Load, recipe.Whole = 12, 1.2, true
		all = append(all, scenarios.Scenario{Options: o, Jobs: recipe.Generate(rng)})
	}
	for i, sc := range all {
		t.Run(fmt.Sprint(i, sc.Name, sc.Method), func(t *testing.T) {
			r := request(t, sc)
			got := solved(t, r)
			if want := r.Frame.Report().Dual; math.Abs(got-want) > 1e-9*want { // it prints ten digits
				t.Errorf("glpsol has %v, and we %v", got, want)
			}
		})
	}
}

func TestGlpsolFindsTheSlowerMachineAboveOurAugmentedDual(t *testing.T) {
	for _, name := range []string{"figure2", "ties", "completion", "fifo-convex", "packing", "equal-density", "concave", "job-costs"} {
		t.Run(name, func(t *testing.T) {
			r := request(t, builtin(name))
			plain := solved(t, r)
			r.Slow = true
			slow, dual := solved(t, r), r.Frame.Report().Augmented
			if slow < dual || slow <= plain {
				t.Errorf("glpsol has %v, and %v at full speed; the augmented dual is %v", slow, plain, dual)
			}
		})
	}
}

// solved returns glpsol's optimum of an LP.
func solved(t *testing.T, r Request) float64 {
	_, folder := through(t, "a.lp", written(t, "lp", r), "glpsol", "--lp", "a.lp", "-o", "a.out")
	solution, _ := os.ReadFile(filepath.Join(folder, "a.out"))
	if !bytes.Contains(solution, []byte("OPTIMAL")) {
		t.Fatalf("%.300s", solution)
	}
	value, _ := strconv.ParseFloat(string(regexp.MustCompile(`cost = (\S+)`).FindSubmatch(solution)[1]), 64)
	return value
}

func TestANoteShowsAtItsStepInItsView(t *testing.T) {
	sc := builtin("figure2")
	sc.Notes = []scenarios.Note{{Arrival: 1, Text: "First."}, {Arrival: 2, Step: "2", View: "program", Text: "Second."}}
	for _, slide := range slidesOf(written(t, "html", request(t, sc))) {
		first, second := strings.Contains(slide, `"note">First.`), strings.Contains(slide, `"note">Second.`)
		if strings.Contains(slide, "arrival 2/5 · step 1/") && !first || strings.Contains(slide, "arrival 2/5 · step 2/") && !second ||
			strings.Contains(slide, "the primal") != second {
			t.Errorf("%.300s", slide)
		}
	}
}

func TestALargeGridIsRefusedWithItsSize(t *testing.T) {
	r := request(t, scenarios.Scenario{Jobs: []scenarios.Job{{ID: "a", Size: 5000.001, Weight: 1}, {ID: "b", Release: 1, Size: 1, Weight: 1}}})
	if err := writeLP(t.Context(), io.Discard, r); err == nil || !strings.Contains(err.Error(), "5001001 slots of length 0.001 make 10001002 variables") {
		t.Error(err)
	}
}
