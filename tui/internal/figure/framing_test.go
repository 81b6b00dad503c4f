package figure

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"dualstep/model"
	"dualstep/scenarios"
)

// sShaped has four jobs for Procedure 4, with a cost that is neither convex nor concave.
const sShaped = "../../../testdata/notes/touch.yaml"

// builtin returns the view of a built-in scenario, or of a file.
func builtin(t *testing.T, name string, arrival, step int) View {
	sc, err := scenarios.Open(name, nil)
	if err != nil {
		t.Fatal(err)
	}
	return seen(t, sc, model.Cursor{Arrival: arrival, Step: step})
}

// assorted returns the built-in examples, and seeded scenarios for each method, with few jobs and with many.
func assorted() (all []scenarios.Scenario) {
	for _, name := range scenarios.Names() {
		sc, _ := scenarios.Builtin(name)
		all = append(all, sc)
	}
	rng := rand.New(rand.NewPCG(3, 0))
	for _, jobs := range []int{3, 5, 6, 8, 20} {
		add := func(method, cost string, recipe scenarios.Recipe) {
			recipe.Jobs, recipe.Load, recipe.Whole = jobs, 1.5, jobs%2 == 1
			name := fmt.Sprintf("%d jobs, %s, %s", jobs, method, cost)
			all = append(all, scenarios.Scenario{Name: name, Options: scenarios.Options{Method: method, Cost: cost}, Jobs: recipe.Generate(rng)})
		}
		add("hdf", "linear", scenarios.Recipe{})
		add("completion", "pow:2", scenarios.Recipe{})
		add("fifo-convex", "pow:2", scenarios.Recipe{EqualDensity: true})
		add("lifo-concave", "sqrt", scenarios.Recipe{EqualDensity: true})
		add("packing", "linear", scenarios.Recipe{Resources: 2})
		add("equal-density", "pwl:0,0;1,1;3,8;20,9", scenarios.Recipe{EqualDensity: true})
		add("equal-density", "sqrt", scenarios.Recipe{EqualDensity: true})
		add("concave", "sqrt", scenarios.Recipe{})
		add("concave", "log", scenarios.Recipe{})
		if jobs < few {
			add("job-costs", "", scenarios.Recipe{OwnCosts: true})
		}
	}
	long := scenarios.Recipe{Jobs: 50, Load: 2}.Generate(rng)
	return append(all, scenarios.Scenario{Name: "a long queue", Jobs: long})
}

// unseen lists the parts of a subject that a figure lacks.
func unseen(v View, f Figure, subject Subject) (parts []string) {
	has := func(j int, role Role) bool {
		return slices.ContainsFunc(f.Curves, func(c Curve) bool { return c.Job == j && c.Role == role && c.Lit && c.Label != "" })
	}
	for _, j := range subject.Jobs {
		if v.HasLambda(j) && !has(j, Plain) {
			parts = append(parts, "job "+v.Name(j))
		}
	}
	for _, j := range subject.Levels {
		if v.HasLambda(j) && !slices.ContainsFunc(f.Blocks, func(b Block) bool { return b.Job == j && b.Label != "" && b.Height <= f.High }) {
			parts = append(parts, "the level "+v.Lambda(j))
		}
	}
	for _, at := range subject.Times {
		if at < f.From || at > f.To {
			parts = append(parts, fmt.Sprint("time ", at))
		}
	}
	for _, p := range subject.Points {
		marks := func(m Mark) bool { return m.T == p.T && math.Abs(m.Y-p.Y) <= 1e-8*(f.High-f.Low) }
		if !slices.ContainsFunc(f.Marks, marks) || p.T < f.From || p.T > f.To {
			parts = append(parts, fmt.Sprint("point ", p))
		}
	}
	return parts
}

func axes(f Figure) [4]float64 { return [4]float64{f.From, f.To, f.Low, f.High} }

func TestAllThatAStepNamesIsInTheFigureAndLikeStepsShareAxes(t *testing.T) {
	notes := map[string]int{}
	for _, sc := range assorted() {
		v := seen(t, sc, model.Cursor{})
		v.Checked = nil
		for v.Next() != v.Cursor {
			v.Frame, _ = v.FrameContext(t.Context(), v.Next())
			f := v.Lines()
			notes[f.Note]++
			if parts := unseen(v, f, v.subject()); parts != nil {
				t.Errorf("%s, %v, %v: %v lacks %v", sc.Name, v.Cursor, v.Current().Kind, axes(f), parts)
			}
			if first := v.likeSteps()[0]; axes(first.Lines()) != axes(f) {
				t.Errorf("%s, %v: the axes have moved since step %d", sc.Name, v.Cursor, first.Step)
			}
		}
	}
	for _, note := range []string{"zoomed in", "zoomed out below 0", "zoomed out in time", "moved away from τ"} {
		if notes[note] == 0 {
			t.Errorf("no step said %q: %v", note, notes)
		}
	}
}

func TestATouchBelowZeroAndPastTheEndIsInView(t *testing.T) {
	f := builtin(t, sShaped, 4, 4).Lines()
	if len(f.Marks) != 1 || f.Marks[0].T != 10 || f.Marks[0].Y >= 0 || f.To <= 10 || f.Low >= f.Marks[0].Y {
		t.Errorf("marks %v in %v, with the note %q", f.Marks, axes(f), f.Note)
	}
	for _, c := range f.Curves {
		if c.Role == Plain && c.Lit != (c.Job >= 2) {
			t.Errorf("job %d: lit is %v", c.Job+1, c.Lit)
		}
	}
}

func TestALoweringShowsEveryBlockAndLabelsOne(t *testing.T) {
	v := builtin(t, "concave", 4, 10)
	f := v.Lines()
	levels := slices.DeleteFunc(slices.Clone(f.Blocks), func(b Block) bool { return b.Label == "" })
	if f.High < 42.332 || f.High > 50 || f.Note != "" || len(levels) != 1 || levels[0].Label != "λ₂" {
		t.Errorf("%v, %q, %d levels", axes(f), f.Note, len(levels))
	}
	v.Window = Window{1, 9}
	f = v.Lines()
	if f.From != 1 || f.To != 9 || f.High < 29 || f.Note != "" {
		t.Errorf("under the user's zoom: %v, %q", axes(f), f.Note)
	}
}

func TestASummaryLightsTheJobsThatMovedAndHasNoGhosts(t *testing.T) {
	v := builtin(t, "concave", 4, model.End)
	v.Summing = true
	for _, c := range v.Lines().Curves {
		if c.Role == Ghost || !c.Lit {
			t.Errorf("job %d has role %d, and lit is %v", c.Job+1, c.Role, c.Lit)
		}
	}
}

func TestACallersSubjectReplacesTheSteps(t *testing.T) {
	v := builtin(t, "figure2", 5, 4)
	v.Picture = Picture{Only: true, Jobs: []int{0, 99}, Times: []float64{12}}
	f := v.Lines()
	for _, c := range f.Curves {
		if c.Role == Plain && c.Lit != (c.Job == 0) {
			t.Errorf("job %d: lit is %v", c.Job+1, c.Lit)
		}
	}
	if f.To < 12 || len(f.Marks) > 0 {
		t.Errorf("%v, marks %v", axes(f), f.Marks)
	}
}

func TestAFaultSaysWhatIsWrong(t *testing.T) {
	for _, c := range []struct {
		name          string
		arrival, step int
		want          string
	}{
		{"figure2", 5, 9, "P2: line 2 is over line 1"},
		{"figure2", 5, 2, "P1: job 5 has no line yet"},
		{sShaped, 4, 4, "Q1: curve 3 is below 0"},
		{"concave", 4, 6, "Q1: curve 4 sticks out"},
	} {
		v := builtin(t, c.name, c.arrival, c.step)
		faults := v.Lines().Faults
		if !slices.ContainsFunc(faults, func(f Fault) bool { return f.Label == c.want }) {
			t.Errorf("%s, %v: %v lacks %q", c.name, v.Cursor, faults, c.want)
		}
	}
}
