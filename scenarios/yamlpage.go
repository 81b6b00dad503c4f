package scenarios

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"dualstep/scenarios/cost"
	"dualstep/scenarios/num"
)

// The words that a page may use.
var (
	pageKeys = []string{"arrival", "step", "view", "light", "show", "method", "cost", "policy", "eps", "as_printed",
		"text", "question", "answer", "choices", "right", "working"}
	pageViews   = append(slices.Clone(Views), "text")
	pageParts   = []string{"sentence", "checks", "bound", "failures", "side", "sets", "totals", "lemmas", "pending", "rates", "charges"}
	programRows = []string{"primal", "dual", "primal-objective", "work", "machine", "dual-objective", "dual-constraint", "slack"}
)

const (
	fewestChoices, mostChoices = 2, 4
	theoremLinks               = 3
)

// pages reads the pages of a file with these top-level fields.
func (d *document) pages(f map[string]*yaml.Node) {
	items := d.list(f["pages"], "pages")
	if len(items) > 0 && f["version"] != nil && d.number(f["version"], "version", 0) < pagesVersion {
		d.check(f["version"], fmt.Errorf("this file has pages, which need \"version: %d\"", pagesVersion))
	}
	if len(items) > maxPages {
		d.check(f["pages"], fmt.Errorf("%d pages pass the limit of %d", len(items), maxPages))
	}
	for _, n := range items {
		if d.err != nil {
			return
		}
		d.Pages = append(d.Pages, d.page(n))
	}
}

func (d *document) page(n *yaml.Node) Page {
	f := d.fields(n, "a page", pageKeys...)
	if f["question"] == nil && !d.opening {
		d.require(n, f, "text")
	}
	p := Page{file: d.file, places: map[string]valuePlace{"": {line: n.Line}}}
	p.notePlaces(f)
	p.Arrival, p.Step = stateBefore(d.Pages, len(d.Pages))
	p.Continues = f["arrival"] == nil
	if !p.Continues {
		p.Arrival = d.whole(f["arrival"], "arrival", 0, d.arrivals())
		p.Step = "end"
	}
	p.Step = cmp.Or(d.pageStep(f["step"]), p.Step)
	p.View = d.word(f["view"], "view", pageViews)
	if f["light"] != nil {
		light := d.fields(f["light"], "light", "jobs", "time", "link", "row")
		p.notePlaces(light)
		p.Light = d.light(light)
	}
	for _, part := range d.list(f["show"], "show") {
		p.Show = append(p.Show, d.word(part, "part to show", pageParts))
	}
	d.pageOptions(&p, f)
	p.Text = d.sentences(f["text"], "text")
	if f["text"] != nil && f["question"] == nil && strings.TrimSpace(p.Text) == "" {
		d.check(f["text"], errors.New("the text is empty"))
	}
	d.question(&p, f)
	return p
}

func (p *Page) notePlaces(f map[string]*yaml.Node) {
	for key, n := range f {
		place := valuePlace{line: n.Line, keepsLines: n.Style == yaml.LiteralStyle}
		if place.keepsLines {
			place.line++ // the text starts under its |
		}
		p.places[key] = place
	}
}

// word reads one of some known words, or nothing.
func (d *document) word(n *yaml.Node, what string, known []string) string {
	word := strings.ToLower(d.text(n, what))
	if n != nil && !slices.Contains(known, word) {
		d.check(n, Unknown(what, word, known))
	}
	return word
}

func (d *document) pageStep(n *yaml.Node) string {
	step := strings.Join(strings.Fields(strings.ToLower(d.text(n, "step"))), " ")
	kind, ordinal, hasOrdinal := strings.Cut(step, " ")
	switch {
	case step == "" || isCount(step):
	case !slices.Contains(StepNames, kind):
		d.check(n, Unknown("step", kind, StepNames))
	case hasOrdinal && (kind == "end" || !isCount(ordinal)):
		d.check(n, fmt.Errorf("the step is %s; write a number, a kind, a kind and a number such as \"lift 2\", or \"end\"", num.Quote(step)))
	}
	return step
}

// isCount reports whether some text is a whole number above 0.
func isCount(text string) bool {
	n, err := strconv.Atoi(text)
	return err == nil && n > 0
}

func (d *document) light(f map[string]*yaml.Node) Light {
	light := Light{Time: d.formula(f["time"], "time"), Row: d.word(f["row"], "row", programRows)}
	for _, n := range d.list(f["jobs"], "jobs") {
		light.Jobs = append(light.Jobs, d.jobID(n))
	}
	if f["link"] != nil {
		light.Link = d.whole(f["link"], "link", 1, theoremLinks)
	}
	return light
}

func (d *document) pageOptions(p *Page, f map[string]*yaml.Node) {
	p.Method = d.text(f["method"], "method")
	p.Policy = d.text(f["policy"], "policy")
	p.Eps = d.positive(f["eps"], "eps")
	p.Cost = d.text(f["cost"], "cost")
	_, err := cost.Parse(p.Cost)
	d.check(f["cost"], err)
	if f["as_printed"] != nil {
		p.AsPrinted = new(d.boolean(f["as_printed"], "as_printed"))
	}
}

func (d *document) question(p *Page, f map[string]*yaml.Node) {
	p.Question = d.sentences(f["question"], "question")
	p.Working = d.sentences(f["working"], "working")
	p.Answer = d.formula(f["answer"], "answer")
	for i, n := range d.list(f["choices"], "choices") {
		p.Choices = append(p.Choices, d.phrase(n, "a choice"))
		p.places[fmt.Sprint("choice ", i+1)] = valuePlace{line: n.Line}
	}
	switch {
	case d.opening: // the cut may have taken a key
	case strings.TrimSpace(p.Question) == "":
		for _, key := range []string{"question", "answer", "choices", "right", "working"} {
			if f[key] != nil {
				d.check(f[key], fmt.Errorf("this page has the key %q, but asks no question", key))
			}
		}
	case f["choices"] == nil && f["right"] != nil:
		d.check(f["right"], errors.New("right numbers a choice, but this question has no choices"))
	case f["choices"] == nil && p.Answer == "":
		d.check(f["question"], errors.New("this question needs an answer, or choices"))
	case f["choices"] == nil:
	case f["answer"] != nil:
		d.check(f["answer"], errors.New("a question with choices takes no answer; give the number of the right choice, as in \"right: 2\""))
	case len(p.Choices) < fewestChoices || len(p.Choices) > mostChoices:
		d.check(f["choices"], fmt.Errorf("a question has from %d to %d choices, and this one has %d", fewestChoices, mostChoices, len(p.Choices)))
	default:
		d.require(f["choices"], f, "right")
		p.Right = d.whole(f["right"], "right", 1, len(p.Choices))
	}
}
