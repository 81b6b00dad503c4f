package document

import (
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

const commentedJobs = `title: T
jobs:
  - {id: a, release: 0, size: 3, weight: 3}  # check this
  - {id: b, release: 1, size: 1, weight: 3}  # check
  - {id: c, release: 2, size: 2, weight: 1}  # cc
`

func openText(t *testing.T, path, text string, o scenarios.Options) *Document {
	t.Chdir(t.TempDir())
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	put(t, path, text)
	return New(must(scenarios.OpenWith(path, nil, o)), o)
}

func textOf(path string) string { return string(must(os.ReadFile(path))) }

func (d *Document) replaceJob(j int, job *scenarios.Job) {
	sc, _, err := model.Replace(d.scenario, j, job)
	d.Record(Change{Scenario: must(sc, err)})
}

func (d *Document) resize(id string, size float64) {
	j := d.scenario.Index(id)
	job := d.scenario.Jobs[j]
	job.Size = size
	d.replaceJob(j, &job)
}

func TestAOneJobEditChangesOneJob(t *testing.T) {
	const rows = "# Week 3\nid,release,size,weight\nc,2,2.0,1\n\na, 0, 3, 1/3\n# short\nb,1,1,3\n"
	for _, c := range []struct {
		name, path, text string
		options          scenarios.Options
	}{
		{"first", "a.yaml", "first: 2\n" + commentedJobs, scenarios.Options{}},
		{"load", "a.yaml", "load: 0.5 # rescale\n" + commentedJobs, scenarios.Options{}},
		{"--first", "a.yaml", commentedJobs, scenarios.Options{First: 2}},
		{"--first over first", "a.yaml", "first: 1\n" + commentedJobs, scenarios.Options{First: 2, Load: 0.7}},
		{"table", "a.csv", rows, scenarios.Options{}},
		{"table with --first and --load", "a.csv", rows, scenarios.Options{First: 2, Load: 0.3}},
	} {
		t.Run(c.name, func(t *testing.T) {
			d := openText(t, c.path, c.text, c.options)
			for _, size := range []string{"1", "7", "8"} {
				d.resize("b", float64(size[0]-'0'))
				objection := d.objectionTo(c.path)
				d.saveTo(t, c.path)
				want := strings.NewReplacer("size: 1,", "size: "+size+",", "b,1,1,", "b,1,"+size+",").Replace(c.text)
				if got := textOf(c.path); got != want || objection != "" {
					t.Fatalf("%q\n%s", objection, got)
				}
			}
		})
	}
}

func TestTheQuestionNamesTheLoss(t *testing.T) {
	none := func(*Document) {}
	for _, c := range []struct {
		path, text string
		options    scenarios.Options
		edit       func(*Document)
		want       string
	}{
		{"a.csv", table + "z,2,0,1\n", scenarios.Options{SkipBad: true}, none, `would lose the skipped line "z,2,0,1"`},
		{"a.csv", "id,release,size,weight,owner\na,0,3,3,ann\nb,1,1,3,bob\n", scenarios.Options{}, none, `would lose the column "owner"`},
		{"a.csv", "id,release,size,weight,c,d,e,f,h,i,k,l,m,n,o,q,t,u\na,0,3,3" + strings.Repeat(",x", 14), scenarios.Options{}, none, `would lose the columns "c" and 13 more`},
		{"a.csv", "id,release,,size,weight\na,0,ann,3,3\n", scenarios.Options{}, none, `would lose the column "column 3"`},
		{"a.csv", "r;p\n0;3\n1;1\n", scenarios.Options{}, none, "would lose its own headings, units and layout"},
		{"a.yaml", commentedJobs, scenarios.Options{}, func(d *Document) { d.replaceJob(1, nil) }, `would lose the comment "# check"`},
		{"a.yaml", "cost: sqrt\n" + commentedJobs, scenarios.Options{Cost: "log"}, none, `would lose the option "cost: sqrt"`},
		{"a.yaml", commentedJobs + "nudges:\n  - {arrival: 1, job: a, lambda: 2}\n", scenarios.Options{Cost: "log"}, none, `would lose the nudge of job "a"`},
		{"a.csv", table, scenarios.Options{First: 1}, func(d *Document) {
			d.replaceJob(schedule.None, &scenarios.Job{ID: "b", Size: 5, Weight: 1})
		}, `would lose the hidden job "b"`},
		{"a.yaml", commentedJobs, scenarios.Options{Load: 0.5}, func(d *Document) {
			d.scenario.Nudges = []scenarios.Nudge{{Arrival: 1, Job: "a", Lambda: 2}}
		}, `would lose the true releases of jobs "b" and "c"`},
		{"a.csv", table, scenarios.Options{}, func(*Document) { put(t, "a.csv", table+"z,5,1,1\n") }, `has been changed on disk, and would lose the job "z"`},
	} {
		d := openText(t, c.path, c.text, c.options)
		c.edit(d)
		if got := d.objectionTo(c.path); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestEveryPathToASaveIsCompared(t *testing.T) {
	d := openText(t, "a.yaml", commentedJobs, scenarios.Options{})
	expect := func(path, want string) {
		t.Helper()
		if got := d.objectionTo(path); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	put(t, "other.yaml", "jobs:\n  - {id: z, release: 0, size: 1} # mine\n")
	expect("other.yaml", `exists, and would lose the job "z"; the comment "# mine"`)

	d.saveTo(t, "a.yaml")
	d.replaceJob(2, nil)
	expect("a.yaml", `would lose the comment "# cc"`)

	put(t, "a.yaml", strings.Replace(commentedJobs, "# cc", "# new", 1))
	d.Record(Change{Scenario: must(scenarios.OpenWith("a.yaml", nil, scenarios.Options{}))})
	d.NoteReload()
	d.replaceJob(2, nil)
	expect("a.yaml", `would lose the comment "# new"`)

	d = openText(t, "a.csv", table, scenarios.Options{First: 1})
	d.resize("a", 3)
	must(d.Keep())
	d = open("a.csv")
	d.Record(must(d.Restore(d.Recovery())))
	if got := d.objectionTo("a.csv"); !strings.HasSuffix(got, `would lose the job "b"`) {
		t.Errorf("after a restore: %q", got)
	}
}

func TestASaveThroughALinkIsASaveToTheFile(t *testing.T) {
	for name, link := range map[string]func(string, string) error{"symbolic": os.Symlink, "hard": os.Link} {
		d := openText(t, "a.csv", table, scenarios.Options{First: 1})
		if err := link("a.csv", "link.csv"); err != nil {
			t.Skip(err)
		}
		d.resize("a", 7)
		if objection := d.objectionTo("link.csv"); objection != "" {
			t.Errorf("%s: %s", name, objection)
		}
		d.saveTo(t, "link.csv")
		put(t, "a.csv", textOf("a.csv")+"z,5,1,1\n")
		path, options := d.Source()
		jobs := must(scenarios.OpenWith(path, nil, options)).Jobs
		if !d.PollFile() || len(jobs) != 1 || jobs[0].Size != 7 {
			t.Errorf("%s: the reload gives %v", name, jobs)
		}
	}
}

// plainFile is a scenario file as the YAML library alone reads it.
type plainFile struct {
	Title, Cost string
	First       int
	Load        float64
	Jobs        []plainJob
	Notes       []struct{ Text string }
	Pages       []struct{ Text string }
}

type plainJob struct {
	ID                    string
	Release, Size, Weight float64
}

func readPlain(text string) (file plainFile) {
	err := yaml.Unmarshal([]byte(text), &file)
	slices.SortFunc(file.Jobs, func(a, b plainJob) int { return strings.Compare(a.ID, b.ID) })
	return must(file, err)
}

// randomFile writes a scenario file, which may be a lesson. Its comments are alike, so that one may repeat or contain another.
func randomFile(rng *rand.Rand) string {
	var text strings.Builder
	maybe := func(s string) string { return []string{"", s}[rng.IntN(2)] }
	comment := func() string { return maybe("  # c" + strings.Repeat("1", rng.IntN(4))) }
	text.WriteString(maybe("# c0\n") + maybe("---\n") + "title: 'T #1'" + comment() + "\n" + maybe("cost: sqrt\n"))
	text.WriteString(maybe("first: 3"+comment()+"\n") + maybe("load: 0.5"+comment()+"\n") + maybe("\n") + "jobs:\n")
	for j := range 4 + rng.IntN(3) {
		size := []string{"*s", "1.50", "4"}[rng.IntN(3)]
		if j == 0 {
			size = "&s 2"
		}
		text.WriteString(maybe(maybe("  # c2\n")))
		if rng.IntN(2) == 0 {
			fmt.Fprintf(&text, "  - {id: j%d, release: %d, size: %s, weight: 1}%s\n", j, 2*j, size, comment())
		} else {
			fmt.Fprintf(&text, "  - id: j%d\n    release: %d%s\n    size: %s\n    weight: 1\n", j, 2*j, comment(), size)
		}
	}
	if rng.IntN(3) == 0 {
		return text.String() + "version: 2\npages:\n  - {arrival: 1, text: Look}\n  - {arrival: 3, text: Later, policy: fifo}\n"
	}
	return text.String() + maybe("notes:\n  - {arrival: 2, text: Look}\n  - {arrival: 4, text: Later}\n")
}

// editAtRandom makes one edit in the document, and the same in the jobs that its file should then hold.
func editAtRandom(rng *rand.Rand, d *Document, want *plainFile) {
	j := rng.IntN(len(d.scenario.Jobs))
	job := d.scenario.Jobs[j]
	at := slices.IndexFunc(want.Jobs, func(p plainJob) bool { return p.ID == job.ID })
	other := d.scenario.Jobs[rng.IntN(len(d.scenario.Jobs))] // its release is known both as shown and as stored
	otherRelease := want.Jobs[slices.IndexFunc(want.Jobs, func(p plainJob) bool { return p.ID == other.ID })].Release
	switch kind := rng.IntN(4); {
	case kind == 0 && len(d.scenario.Jobs) > 1:
		d.replaceJob(j, nil)
		want.Jobs = slices.Delete(want.Jobs, at, at+1)
	case kind == 1:
		id := d.scenario.FreeID()
		d.replaceJob(schedule.None, &scenarios.Job{ID: id, Release: other.Release, Size: 1, Weight: 2})
		want.Jobs = append(want.Jobs, plainJob{id, otherRelease, 1, 2})
	case kind == 2:
		job.Release = other.Release
		d.replaceJob(j, &job)
		want.Jobs[at].Release = otherRelease
	default:
		want.Jobs[at].Size = float64(5 + rng.IntN(5))
		d.resize(job.ID, want.Jobs[at].Size)
	}
	slices.SortFunc(want.Jobs, func(a, b plainJob) int { return strings.Compare(a.ID, b.ID) })
}

func TestASaveLosesNothingOrNamesTheLoss(t *testing.T) {
	if testing.Short() {
		t.Skip("it saves hundreds of files")
	}
	comment := regexp.MustCompile(`# c\d*`)
	more := regexp.MustCompile(`the comments "(# c\d*)" and (\d+) more`)
	asked := 0
	for seed := range uint64(150) {
		rng := rand.New(rand.NewPCG(seed, 20))
		options := scenarios.Options{First: 2 * rng.IntN(2), Load: 0.75 * float64(rng.IntN(2))}
		d := openText(t, "a.yaml", randomFile(rng), options)
		for range 3 {
			before := textOf("a.yaml")
			want := readPlain(before)
			for range 1 + rng.IntN(2) {
				editAtRandom(rng, d, &want)
			}
			draft, err := NewDraft(t.Context(), d.scenario, "a.yaml")
			if err != nil && strings.Contains(err.Error(), "no gaps to stretch") {
				break // a lesson that would not open again is refused, and stays unsaved
			}
			question := d.Objection(must(draft, err))
			d.saveTo(t, "a.yaml")
			after := textOf("a.yaml")
			got := readPlain(after)
			fail := func(why string) {
				t.Helper()
				t.Fatalf("seed %d: %s\nthe question: %q\n%s\nbecame\n%s", seed, why, question, before, after)
			}
			if !slices.Equal(got.Jobs, want.Jobs) || got.First != want.First || got.Load != want.Load || got.Cost != want.Cost || got.Title != want.Title {
				fail(fmt.Sprint("it should hold ", want))
			}
			for _, note := range slices.Concat(want.Notes, want.Pages) {
				if !slices.Contains(slices.Concat(got.Notes, got.Pages), note) && !strings.Contains(question, `"`+note.Text+`"`) {
					fail("a note or a page went unnamed")
				}
			}
			lost := comment.FindAllString(before, -1)
			for _, kept := range comment.FindAllString(after, -1) {
				if at := slices.Index(lost, kept); at >= 0 {
					lost = slices.Delete(lost, at, at+1)
				}
			}
			named := comment.FindAllString(question, -1)
			slices.Sort(lost)
			slices.Sort(named)
			counted := more.FindStringSubmatch(question)
			if !slices.Equal(lost, named) && (counted == nil || !slices.Contains(lost, counted[1]) || counted[2] != fmt.Sprint(len(lost)-1)) {
				fail(fmt.Sprintf("the comments %q went", lost))
			}
			if question != "" {
				asked++
			}
		}
	}
	if asked == 0 || asked > 225 {
		t.Errorf("%d of 450 saves asked; some should, and most should not", asked)
	}
}
