package scenarios

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"dualstep/scenarios/internal/yamltext"
)

// amended returns a file's text after an edit, and fails unless that text means the edited scenario.
func amended(t *testing.T, text string, edit func(*Scenario)) string {
	t.Helper()
	s, err := read("a.yaml", text)
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	edit(&s)
	Sort(s.Jobs)
	var fresh strings.Builder
	s.WriteYAML(&fresh)
	got := amend(text, fresh.String())
	if canonical(got) != fresh.String() {
		t.Fatalf("it means something else:\n%s", got)
	}
	return got
}

func TestAnEditChangesOnlyItsOwnText(t *testing.T) {
	const (
		a       = "    - {id: a, release: 0,  size: 3, weight: 3}  # ca\n"
		b       = "    - {id: b, release: 1,  size: 1, weight: 3}  # cb\n"
		plain   = "---\nversion: 1\ntitle:   'Café 🎉'  # t\n\njobs:\n" + a + b + "\n# end\n"
		anchors = "jobs:\n  - {id: a, release: 0, size: &s 3, weight: &w 3}  # anchor\n  - {id: b, release: 1, size: *s, weight: *w}  # alias\n  - {id: c, release: 2, size: *s}\n"
		merges  = "jobs:\n- &a\n  id: a\n  r: 0\n  p: 2\n- {<<: *a, id: b, r: 1}\n"
		block   = "jobs:\n-   Size: 1/3 # third\n    r: 0\n\n-   Size: 2\n    r: 1\nnotes:\n- arrival: 1\n  text: |\n    One.\n\n    # Two.\n- text: >-\n    Three\n    four.\n  arrival: 2"
		json    = "{\n  \"version\": 1,\n  \"jobs\": [\n    {\"id\": \"a\", \"r\": 0, \"p\": 1},\n    {\"id\": \"b\", \"r\": 1, \"p\": 2}\n  ]\n}\n"
	)
	add := func(id string, release float64) func(*Scenario) {
		return func(s *Scenario) { s.Jobs = append(s.Jobs, Job{ID: id, Release: release, Size: 5, Weight: 1}) }
	}
	resize := func(i int) func(*Scenario) { return func(s *Scenario) { s.Jobs[i].Size = 5 } }
	remove := func(i int) func(*Scenario) { return func(s *Scenario) { s.Jobs = slices.Delete(s.Jobs, i, i+1) } }
	for name, c := range map[string]struct {
		text    string
		edit    func(*Scenario)
		changes []string // old and new text, in turn
	}{
		"size":           {plain, resize(1), []string{"size: 1", "size: 5"}},
		"rename":         {plain, func(s *Scenario) { s.Jobs[0].ID = "x, y" }, []string{"id: a", `id: "x, y"`}},
		"pass a job":     {plain, func(s *Scenario) { s.Jobs[0].Release = 7 }, []string{"release: 0", "release: 7"}},
		"order of a tie": {plain, func(s *Scenario) { s.Jobs[0].Release = 1; slices.Reverse(s.Jobs) }, []string{a + b, b + strings.Replace(a, "0", "1", 1)}},
		"add between":    {plain, add("c", 0.5), []string{b, "    - {id: c, release: 0.5, size: 5, weight: 1}\n" + b}},
		"delete":         {plain, remove(0), []string{a, ""}},
		"delete all":     {plain, func(s *Scenario) { s.Jobs = nil }, []string{"\n" + a + b, " []  # cb\n"}},
		"title":          {plain, func(s *Scenario) { s.Title = "It's 🎉" }, []string{"Café", "It''s"}},
		"swap options":   {plain, func(s *Scenario) { s.Title, s.Cost = "", "x^2" }, []string{"title:   'Café 🎉'  # t", "cost: x^2"}},
		"first nudge":    {plain, func(s *Scenario) { s.Nudges = []Nudge{{2, "a", 4}} }, []string{b, b + "nudges:\n    - {arrival: 2, job: a, lambda: 4}\n"}},
		"last nudge":     {plain + "nudges:\n- {arrival: 2, job: a, lambda: 4}\n", func(s *Scenario) { s.Nudges = nil }, []string{"# end\nnudges:\n- {arrival: 2, job: a, lambda: 4}\n", ""}},
		"first job":      {"jobs: [] # none\n", add("a", 0), []string{" [] # none\n", " # none\n  - {id: a, release: 0, size: 5, weight: 1}\n"}},
		"anchor":         {anchors, resize(0), []string{"&s 3", "5", "*s,", "&s 3,"}},
		"alias":          {anchors, resize(1), []string{"*s,", "5,"}},
		"delete anchor":  {anchors, remove(0), []string{strings.SplitAfter(anchors, "\n")[1], "", "*s, weight: *w", "&s 3, weight: &w 3"}},
		"merged key":     {merges, resize(1), []string{"r: 1", "r: 1, size: 5"}},
		"overridden key": {merges, func(s *Scenario) { s.Jobs[0].Release = 0.5 }, []string{"r: 0", "r: 0.5"}},
		"inherited key":  {merges, resize(0), []string{"- &a", "-", "p: 2", "p: 5", "*a", "&a {id: a, r: 0, p: 2}"}},
		"block job":      {block, add("3", 2), []string{"notes:", "\n-   Size: 5\n    r: 2\nnotes:"}},
		"literal text":   {block, func(s *Scenario) { s.Notes[0].Text = "New.\n\n# Two.\n" }, []string{"One.", "New."}},
		"folded text":    {block, func(s *Scenario) { s.Notes[1].Text = "Five." }, []string{"Three\n    four.", "Five."}},
		"delete a note":  {block, func(s *Scenario) { s.Notes = s.Notes[1:] }, []string{"- arrival: 1\n  text: |\n    One.\n\n    # Two.\n", ""}},
		"add a note":     {block, func(s *Scenario) { s.Notes = append(s.Notes, Note{Arrival: 1, Text: "Six."}) }, []string{"arrival: 2", "arrival: 2\n- text: >-\n    Six.\n  arrival: 1"}},
		"add to JSON":    {json, add("c", 2), []string{"2}\n", "2},\n    {\"id\": \"c\", \"r\": 2, \"p\": 5}\n"}},
		"cut from JSON":  {json, remove(1), []string{",\n    {\"id\": \"b\", \"r\": 1, \"p\": 2}", ""}},
	} {
		want := strings.NewReplacer(c.changes...).Replace(c.text)
		got := amended(t, c.text, c.edit)
		if got != want {
			t.Errorf("%s: got\n%s\nwant\n%s", name, got, want)
		}
	}
}

// styledFile writes some jobs in a random style. It returns the text before them, the text of each, and the text after them.
func styledFile(random *rand.Rand) (head string, jobs []string, tail string) {
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	head = pick("", "---\n", "# Week 3 🎉\n\n") + pick("", "version: 1\n") + pick("", "title: \"Zoë 👩‍🔬\"  # t\n", "title: >\n  Two\n  lines\n\n") + "jobs:"
	tail = pick("", "# end\n", "\nnotes:\n- text: |\n    Look: here.\n", "cost:   sqrt\n...\n")
	indent, dash, comma := pick("", "  ", "    "), pick("- ", "-   "), ""
	if random.IntN(4) == 0 {
		head, tail, indent, dash, comma = head+" [", "  ]\n"+tail, "  ", "", ","
	}
	head += pick("\n", " # all\n")
	for i := range 2 + random.IntN(4) {
		fields := []string{
			"id: " + fmt.Sprintf(pick("j%d", "'作业 %d'", `"🎉 #%d"`), i),
			pick("release: ", "r:  ", "Release: ") + strconv.Itoa(i),
			pick("size: ", "p: ", `"size": `) + pick("1/3", "2.50", "1e1", "'4'", "!!int 3", fmt.Sprintf("&s%d 2", i)),
			pick("weight: 2", "w: 1", "cost: sqrt", "weight: "),
		}
		random.Shuffle(len(fields), func(a, b int) { fields[a], fields[b] = fields[b], fields[a] })
		below := "\n" + indent + strings.Repeat(" ", len(dash))
		job := strings.Join(fields, pick("", " # note")+below)
		if comma != "" || random.IntN(2) == 0 {
			pad := pick("", " ")
			job = "{" + pad + strings.Join(fields, pick(", ", ",   ", ","+below)) + pad + "}"
		}
		jobs = append(jobs, pick("", "", indent+"# above\n")+indent+dash+job+comma+pick("\n", "  # it's {this}\n"))
	}
	return head, jobs, tail
}

// changedLines counts the lines of two texts that lie between the start and the end that they share.
func changedLines(before, after string) (removed, added int) {
	a, b := strings.Split(before, "\n"), strings.Split(after, "\n")
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return len(a), len(b)
}

func TestAOneJobEditMakesAOneJobDiff(t *testing.T) {
	for seed := range uint64(400) {
		random := rand.New(rand.NewPCG(seed, 0))
		head, jobs, tail := styledFile(random)
		text := head + strings.Join(jobs, "") + tail
		i := random.IntN(len(jobs))
		edits := []struct {
			edit           func(*Scenario)
			removed, added int // at most
		}{
			{func(s *Scenario) { s.Jobs[i].Size = 7 }, 1, 1},
			{func(s *Scenario) { s.Jobs[i].Release += 1.5 }, 1, 1},
			{func(s *Scenario) { s.Jobs[i].Weight = 0.5 }, 1, 2},
			{func(s *Scenario) { s.Jobs[i].ID = "new: name" }, 1, 1},
			{func(s *Scenario) { s.Jobs[i].Cost = "min(x,2)" }, 1, 2},
			{func(s *Scenario) { s.Jobs[i].Cost = "" }, 2, 1},
			{func(s *Scenario) { s.Jobs = slices.Delete(s.Jobs, i, i+1) }, strings.Count(jobs[i], "\n"), 0},
			{func(s *Scenario) { s.Jobs = append(s.Jobs, Job{ID: "n", Release: float64(i), Size: 1, Weight: 3}) }, 0, 4},
			{func(s *Scenario) { s.Policy = "fifo" }, 0, 1},
		}
		c := edits[random.IntN(len(edits))]
		got := amended(t, text, c.edit)
		removed, added := changedLines(text, got)
		if removed > c.removed || added > c.added {
			t.Fatalf("seed %d: %d lines removed and %d added, from\n%s\nto\n%s", seed, removed, added, text, got)
		}
	}
}

func TestManyEditsAtOnceKeepTheRestOfTheFile(t *testing.T) {
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 1))
		head, jobs, tail := styledFile(random)
		text := head + strings.Join(jobs, "") + tail + "# last\n"
		got := amended(t, text, func(s *Scenario) {
			for k := range 6 {
				i := random.IntN(len(s.Jobs))
				switch random.IntN(5) {
				case 0:
					s.Jobs[i].Release = float64(random.IntN(3))
				case 1:
					s.Jobs[i].Cost, s.Jobs[i].Weight = "", 4
				case 2:
					s.Jobs = slices.Insert(s.Jobs, i, Job{ID: fmt.Sprint("n", k), Release: float64(i), Size: 1, Weight: 1})
				case 3:
					s.Jobs = slices.Delete(s.Jobs, i, min(i+1, len(s.Jobs)-1))
				case 4:
					s.Notes = slices.Insert(s.Notes, 0, Note{Text: fmt.Sprint("A\nnote ", k)})
				}
				Sort(s.Jobs)
			}
		})
		if !strings.HasSuffix(got, "# last\n") {
			t.Fatalf("seed %d: it was written anew, from\n%s\nto\n%s", seed, text, got)
		}
	}
}

func TestAFileThatCannotBeEditedIsWrittenAnew(t *testing.T) {
	got := amended(t, "<<: {cost: sqrt}\njobs: [{r: 0, p: 1}]\n", func(s *Scenario) { s.Cost = "" })
	if got != "version: 1\njobs:\n  - {id: 1, release: 0, size: 1, weight: 1}\n" {
		t.Error(got)
	}
}

func TestAnyListIsEditedInPlace(t *testing.T) {
	const (
		theirs = "parts:\n    - name: One # first\n      body: |\n          Old\n          text.\n    - name: Two\n      body: |\n          Same.\n"
		was    = `parts: [{name: One, body: "Old\ntext.\n"}, {name: Two, body: "Same.\n"}]`
		wanted = `parts: [{name: One, body: "New\ntext.\n"}, {name: Extra, body: "A\n\nB\n"}, {name: Two, body: "Same.\n"}]`
	)
	editor := yamltext.NewEditor(theirs)
	patcher{Editor: editor}.mapping(editor.Root, yamltext.Tree(was), yamltext.Tree(wanted))
	want := strings.NewReplacer("Old", "New", "text.\n", "text.\n    - name: Extra\n      body: |\n          A\n\n          B\n").Replace(theirs)
	if editor.String() != want {
		t.Error(editor.String())
	}
}
