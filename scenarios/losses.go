package scenarios

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"dualstep/scenarios/num"
)

// Loss is something that a file holds, and that a save over it would not.
type Loss struct {
	What string // in plain words, to follow "would lose"
	// Shown is set if the scenario shows such a thing as its file has it. Over that file, the loss is then the user's own edit.
	Shown bool
}

// Losses compares the file at path with what write would put in its place. The gravest losses come first.
func (s Scenario) Losses(path string, write func(io.Writer) error) ([]Loss, error) {
	file := Look(path)
	if !file.Exists() || file.InPlace() || file.seen.Size() == 0 {
		return nil, nil
	}
	after, err := readDraft(path, write)
	if err != nil {
		return nil, err
	}
	before, err := s.contentsOnDisk(path)
	if err != nil {
		return []Loss{{What: "all that it holds"}}, nil
	}
	return s.compare(before, after), nil
}

func (s Scenario) compare(before, after contents) []Loss {
	c := comparison{before: before, after: after, selection: s.source.selection}
	if c.selection == nil {
		c.selection = &selection{}
	}
	c.jobs()
	c.options()
	c.pages()
	c.notes()
	if IsCSV(after.file) {
		c.tableText()
	} else {
		c.yamlText()
	}
	return c.losses
}

// contents is a file's text, and what was read from it.
type contents struct {
	*reader
	text string
}

func readContents(name string, src io.Reader, o Options) (contents, error) {
	text, err := Text(name, src)
	if err != nil {
		return contents{}, err
	}
	r := newReader(name, o)
	_, err = r.read(strings.NewReader(text), o.Columns)
	return contents{r, text}, err
}

func readDraft(path string, write func(io.Writer) error) (contents, error) {
	var text bytes.Buffer
	if err := write(&text); err != nil {
		return contents{}, err
	}
	draft, err := readContents(path, &text, Options{})
	if err != nil {
		return contents{}, fmt.Errorf("not saved, since the file would not open again: %w", err)
	}
	return draft, nil
}

// contentsOnDisk reads a file whole. One that does not read by itself is read as the scenario's own file was.
func (s Scenario) contentsOnDisk(path string) (contents, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return contents{}, err
	}
	options := s.source.readWith
	options.First = 0
	if !s.source.file.Same(Look(path)) {
		plain, err := readContents(path, bytes.NewReader(data), Options{})
		if err == nil {
			return plain, nil
		}
	}
	return readContents(path, bytes.NewReader(data), options)
}

// comparison gathers what one file has that another lacks.
type comparison struct {
	before, after contents
	selection     *selection
	losses        []Loss
}

func (c *comparison) add(shown bool, what string) { c.losses = append(c.losses, Loss{what, shown}) }

// addAll adds one loss for all the things of a kind, which it counts. It names the first of them.
func (c *comparison) addAll(shown bool, one, many string, names []string) {
	switch len(names) {
	case 0:
	case 1:
		c.add(shown, one+" "+num.Quote(names[0]))
	case 2:
		c.add(shown, many+" "+num.Quote(names[0])+" and "+num.Quote(names[1]))
	default:
		c.add(shown, fmt.Sprintf("%s %s and %d more", many, num.Quote(names[0]), len(names)-1))
	}
}

func (c *comparison) jobs() {
	kept := byID(c.after.Jobs)
	hidden := byID(c.selection.hidden())
	stretched := map[string]*Job{}
	if c.selection.factor != 0 {
		stretched = byID(c.selection.shown)
	}
	var unseen, deleted, rescaled, changed []string
	for _, job := range c.before.Jobs {
		now, shown := kept[job.ID], stretched[job.ID]
		switch {
		case now != nil && sameJob(job, *now):
		case hidden[job.ID] != nil:
			unseen = append(unseen, job.ID)
		case now == nil:
			deleted = append(deleted, job.ID)
		case shown != nil && now.Release == shown.Release && now.Release != job.Release:
			rescaled = append(rescaled, job.ID)
		default:
			changed = append(changed, job.ID)
		}
	}
	c.addAll(false, "the hidden job", "the hidden jobs", unseen)
	c.addAll(false, "the true release of job", "the true releases of jobs", rescaled)
	c.addAll(true, "the job", "the jobs", deleted)
	c.addAll(true, "its numbers for job", "its numbers for jobs", changed)
}

func (c *comparison) options() {
	after := c.after.settings()
	own, opened := c.selection.own.settings(), c.selection.opened.settings()
	var edited, overridden []string
	for i, was := range c.before.settings() {
		switch {
		case was.value == "" || was == after[i]:
		case was.key == "first" || was.key == "load" || own[i] != opened[i] && after[i].value == opened[i].value:
			overridden = append(overridden, was.key+": "+was.value)
		default:
			edited = append(edited, was.key+": "+was.value)
		}
	}
	c.addAll(false, "the option", "the options", overridden)
	c.addAll(true, "the option", "the options", edited)
	if c.before.Title != "" && c.before.Title != c.after.Title {
		c.add(true, "the title "+num.Quote(c.before.Title))
	}
}

func (c *comparison) pages() {
	lost := missing(texts(c.before.Pages, Page.name), texts(c.after.Pages, Page.name))
	c.addAll(false, "the page", "the pages", lost)
}

func (c *comparison) notes() {
	text := func(n Note) string { return n.Text }
	lost := missing(texts(c.before.Notes, text), texts(c.after.Notes, text))
	c.addAll(false, "the note", "the notes", lost)
	nudges := missing(c.before.Nudges, c.after.Nudges)
	jobs := texts(nudges, func(n Nudge) string { return n.Job })
	c.addAll(!c.selection.nudgesLeftOut, "the nudge of job", "the nudges of jobs", jobs)
}

// missing returns the items of before that after lacks. An item that stands twice must be kept twice.
func missing[T comparable](before, after []T) []T {
	left := map[T]int{}
	for _, item := range after {
		left[item]++
	}
	return slices.DeleteFunc(slices.Clone(before), func(item T) bool {
		left[item]--
		return left[item] >= 0
	})
}
