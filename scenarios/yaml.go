package scenarios

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"dualstep/scenarios/cost"
	"dualstep/scenarios/internal/heading"
	"dualstep/scenarios/internal/table"
	"dualstep/scenarios/internal/value"
	"dualstep/scenarios/num"
)

// The versions of the native format. A file is written in the oldest that can hold it.
const (
	firstVersion  = 1
	pagesVersion  = 2
	newestVersion = pagesVersion
)

// document reads YAML nodes. It keeps the first fault, so that its users read like a schema.
type document struct {
	*reader
	err     error
	isJSON  bool
	opening bool // it is only the start of a file, so what refers to the jobs cannot be judged
}

var scenarioKeys = []string{"version", "title", "method", "cost", "eps", "policy", "as_printed", "rule", "first", "load", "jobs", "notes", "nudges", "pages"}

func normalKey(key string) string { return strings.ReplaceAll(strings.ToLower(key), "-", "_") }

// meaning returns the key that another word for a job's number stands for.
func meaning(key string) string { return string(heading.Word(key)) }

func (d *document) check(n *yaml.Node, err error) {
	if d.err == nil && err != nil {
		d.err = d.Fail(n.Line, err)
	}
}

// measure holds the tree to the limits on nesting and aliases.
func (d *document) measure(n *yaml.Node, depth int, aliased bool, budget *int) {
	if aliased {
		*budget--
	}
	switch {
	case d.err != nil:
	case depth > maxYAMLDepth:
		d.check(n, fmt.Errorf("nested deeper than the limit of %d levels", maxYAMLDepth))
	case *budget < 0:
		d.check(n, fmt.Errorf("aliases expand to more than the limit of %d values", maxAliased))
	case n.Alias != nil:
		d.measure(n.Alias, depth+1, true, budget)
	default:
		for _, child := range n.Content {
			d.measure(child, depth+1, aliased, budget)
		}
	}
}

func resolve(n *yaml.Node) *yaml.Node {
	if n.Alias != nil {
		return n.Alias
	}
	return n
}

// fields returns a mapping's values by key. Keys with no value are left out.
func (d *document) fields(n *yaml.Node, what string, keys ...string) map[string]*yaml.Node {
	out := d.entries(n, what, keys)
	maps.DeleteFunc(out, func(_ string, v *yaml.Node) bool { return v.Tag == "!!null" })
	return out
}

// entries returns all of a mapping's values by key, with those that it merges in.
func (d *document) entries(n *yaml.Node, what string, keys []string) map[string]*yaml.Node {
	out := map[string]*yaml.Node{}
	n = resolve(n)
	if n.Kind != yaml.MappingNode {
		d.check(n, fmt.Errorf("%s must be a mapping with the keys %s", what, strings.Join(keys, ", ")))
		return out
	}
	var merged []*yaml.Node
	for i := 0; i < len(n.Content) && d.err == nil; i += 2 {
		k := n.Content[i]
		v := resolve(n.Content[i+1])
		key := normalKey(k.Value)
		if !slices.Contains(keys, key) && slices.Contains(keys, meaning(key)) {
			key = meaning(key)
		}
		switch {
		case k.Tag == "!!merge" && v.Kind == yaml.SequenceNode:
			merged = slices.Concat(v.Content, merged)
		case k.Tag == "!!merge":
			merged = slices.Insert(merged, 0, v)
		case i > 0 && v.Tag == "!!null" && value.Is(key) && value.Is(n.Content[i-1].Value):
			whole := n.Content[i-1].Value
			d.check(k, fmt.Errorf("%s,%s is cut in two at its comma; write %[1]s.%[2]s", whole, key))
		case !slices.Contains(keys, key):
			d.check(k, Unknown("key", k.Value, keys))
		case out[key] != nil:
			d.check(k, fmt.Errorf("the key %q is repeated", key))
		default:
			out[key] = v
		}
	}
	for _, source := range merged { // a mapping's own keys win, and then those of the earliest in the list
		for key, v := range d.entries(source, what, keys) {
			if out[key] == nil {
				out[key] = v
			}
		}
	}
	return out
}

func (d *document) list(n *yaml.Node, what string) []*yaml.Node {
	if n == nil {
		return nil
	}
	if n.Kind != yaml.SequenceNode {
		d.check(n, fmt.Errorf("%s must be a list", what))
		return nil
	}
	return n.Content
}

func (d *document) text(n *yaml.Node, what string) string {
	if n == nil {
		return ""
	}
	n = resolve(n)
	if n.Kind != yaml.ScalarNode {
		d.check(n, fmt.Errorf("%s must be a single value", what))
	}
	return n.Value
}

func (d *document) number(n *yaml.Node, what string, absent float64) float64 {
	if n == nil {
		return absent
	}
	x, err := num.Parse(d.text(n, what))
	if err != nil {
		d.check(n, fmt.Errorf("%s %w", what, err))
	}
	return x
}

func (d *document) boolean(n *yaml.Node, what string) (value bool) {
	if n != nil && n.Decode(&value) != nil {
		d.check(n, fmt.Errorf("%s must be true or false", what))
	}
	return value
}

func (d *document) positive(n *yaml.Node, what string) float64 {
	x := d.number(n, what, 0)
	if n != nil && x <= 0 {
		d.check(n, fmt.Errorf("%s is %s; it must be above 0", what, num.Text(x)))
	}
	return x
}

func (d *document) whole(n *yaml.Node, what string, least, most int) int {
	x := d.number(n, what, float64(least))
	if x != math.Trunc(x) || x < float64(least) || x > float64(most) {
		d.check(n, fmt.Errorf("%s is %s; it must be a whole number from %d to %d", what, num.Text(x), least, most))
		return least
	}
	return int(x)
}

func (d *document) require(n *yaml.Node, f map[string]*yaml.Node, keys ...string) {
	for _, key := range keys {
		if f[key] == nil {
			d.check(n, fmt.Errorf("%s %w", key, table.ErrMissing))
		}
	}
}

func (d *document) scenario(root *yaml.Node) {
	// The version comes first: a newer file's other keys are not mistakes.
	if v := valueOf(root, "version"); v.Kind != 0 {
		n := d.whole(v, "version", 1, 1e6)
		if n > newestVersion {
			d.check(v, fmt.Errorf("format version %d is newer than this dualstep reads (version %d); update dualstep", n, newestVersion))
		}
	}
	f := d.fields(root, "a scenario", scenarioKeys...)
	d.places = map[string]string{}
	for key, n := range f {
		d.places[key] = d.place(n.Line)
	}
	d.Title = d.phrase(f["title"], "title")
	d.Options = Options{
		Method: d.text(f["method"], "method"), Cost: d.text(f["cost"], "cost"), Policy: d.text(f["policy"], "policy"),
		Rule: d.text(f["rule"], "rule"), Eps: d.positive(f["eps"], "eps"), Load: d.positive(f["load"], "load"),
		First: d.whole(f["first"], "first", 0, MaxJobs),
	}
	d.AsPrinted = d.boolean(f["as_printed"], "as_printed")
	_, err := cost.Parse(d.Cost)
	d.check(f["cost"], err)
	for _, n := range d.list(f["jobs"], "jobs") {
		job := d.job(n)
		d.check(n, job.Check())
		if d.err == nil {
			d.err = d.keep(n.Line, job)
		}
		if d.err != nil {
			return
		}
	}
	for _, n := range d.list(f["notes"], "notes") {
		d.Notes = append(d.Notes, d.note(n))
		if d.err != nil {
			return
		}
	}
	for _, n := range d.list(f["nudges"], "nudges") {
		g := d.fields(n, "a nudge", "arrival", "job", "lambda")
		d.require(n, g, "arrival", "job", "lambda")
		d.Nudges = append(d.Nudges, Nudge{d.whole(g["arrival"], "arrival", 1, max(1, d.arrivals())), d.jobID(g["job"]), d.number(g["lambda"], "lambda", 0)})
		if d.err != nil {
			return
		}
	}
	d.pages(f)
}

func (d *document) job(n *yaml.Node) Job {
	f := d.fields(n, "a job", "id", "release", "size", "weight", "cost", "demands")
	d.require(n, f, "release", "size")
	j := Job{ID: d.text(f["id"], "id"), Release: d.number(f["release"], "release", 0), Size: d.positive(f["size"], "size"),
		Weight: 1, Cost: d.text(f["cost"], "cost")}
	if f["weight"] != nil {
		j.Weight = d.positive(f["weight"], "weight")
	}
	if j.Release < 0 {
		d.check(f["release"], j.Check())
	}
	for _, b := range d.list(f["demands"], "demands") {
		j.Demands = append(j.Demands, d.positive(b, "a demand"))
	}
	return j
}

// arrivals returns the last arrival that a note, a page or a nudge may name.
func (d *document) arrivals() int {
	if d.opening {
		return MaxJobs
	}
	return len(d.Jobs)
}

func (d *document) jobID(n *yaml.Node) string {
	id := d.text(n, "a job's id")
	if n != nil && d.err == nil && !d.opening && d.Index(id) < 0 {
		d.check(n, fmt.Errorf("no job has the id %s", num.Quote(id)))
	}
	return id
}

func (d *document) note(n *yaml.Node) Note {
	f := d.fields(n, "a note", "arrival", "step", "view", "select", "text")
	d.require(n, f, "text")
	note := Note{Arrival: d.whole(f["arrival"], "arrival", 0, d.arrivals()), Step: strings.ToLower(d.text(f["step"], "step")),
		Text: d.sentences(f["text"], "text"), View: strings.ToLower(d.text(f["view"], "view")), Select: d.jobID(f["select"])}
	if note.Step != "" && !isCount(note.Step) && !slices.Contains(StepNames, note.Step) {
		d.check(f["step"], Unknown("step", note.Step, StepNames))
	}
	if note.View != "" && !slices.Contains(Views, note.View) {
		d.check(f["view"], Unknown("view", note.View, Views))
	}
	return note
}
