package scenarios

import (
	"bufio"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"dualstep/scenarios/internal/grid"
	"dualstep/scenarios/internal/table"
	"dualstep/scenarios/num"
	"dualstep/scenarios/thread"
)

// Cell makes text safe as a CSV cell: quoted where needed, and behind an
// apostrophe if it would pass for a formula or a row of totals. Read undoes both.
func Cell(text string) string {
	text = table.Guard(text)
	if strings.ContainsAny(text, ",;\t\"\n\r") || grid.IsComment(text) {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}

// WriteCSV writes the jobs, and nothing else of the scenario.
func (s Scenario) WriteCSV(to io.Writer) error {
	w := bufio.NewWriterSize(to, 1<<16)
	costs := s.hasJobCosts()
	w.WriteString(s.csvHeader() + "\n")
	for _, j := range s.Jobs {
		w.WriteString(csvRow(j, costs))
		w.WriteByte('\n')
	}
	return w.Flush()
}

func (s Scenario) hasJobCosts() bool {
	return slices.ContainsFunc(s.Jobs, func(j Job) bool { return j.Cost != "" })
}

func (s Scenario) csvHeader() string {
	header := "id,release,size,weight"
	if s.hasJobCosts() {
		header += ",cost"
	}
	for i := 0; len(s.Jobs) > 0 && i < len(s.Jobs[0].Demands); i++ {
		header += fmt.Sprintf(",b%d", i+1)
	}
	return header
}

func csvRow(j Job, withCost bool) string {
	row := Cell(j.ID) + "," + num.Text(j.Release) + "," + num.Text(j.Size) + "," + num.Text(j.Weight)
	if withCost {
		row += "," + Cell(j.Cost)
	}
	for _, b := range j.Demands {
		row += "," + num.Text(b)
	}
	return row
}

// setting is an option as a scenario file spells it. Its value is empty if it is not set.
type setting struct{ key, value string }

// entries writes each setting that is set, as "key: value".
func entries(settings []setting) (all []string) {
	for _, s := range settings {
		if s.value != "" {
			all = append(all, s.key+": "+s.value)
		}
	}
	return all
}

// writeItem writes an item of a list, with a line for each setting that is set.
func writeItem(w io.Writer, settings []setting) {
	margin := "  - "
	for _, entry := range entries(settings) {
		fmt.Fprintln(w, margin+entry)
		margin = "    "
	}
}

// texts returns the text of each item.
func texts[T any](items []T, text func(T) string) []string {
	all := make([]string, len(items))
	for i, item := range items {
		all[i] = text(item)
	}
	return all
}

// settings lists every option that a scenario file can hold.
func (o Options) settings() []setting {
	asPrinted := ""
	if o.AsPrinted {
		asPrinted = "true"
	}
	return []setting{{"method", optionalText(o.Method)}, {"cost", optionalText(o.Cost)}, {"policy", optionalText(o.Policy)},
		{"rule", optionalText(o.Rule)}, {"eps", optionalNumber(o.Eps)}, {"as_printed", asPrinted},
		{"first", optionalNumber(float64(o.First))}, {"load", optionalNumber(o.Load)}}
}

func optionalText(text string) string {
	if text == "" {
		return ""
	}
	return scalar(text)
}

func optionalNumber(x float64) string {
	if x == 0 {
		return ""
	}
	return num.Text(x)
}

func optionalList[T any](items []T, text func(T) string) string {
	if len(items) == 0 {
		return ""
	}
	return "[" + strings.Join(texts(items, text), ", ") + "]"
}

var bareWord = regexp.MustCompile(`^([A-Za-z][\w.-]*|[1-9]\d{0,14})$`)

// scalar quotes text unless YAML reads it back as it stands. Go's escapes are all YAML's too.
func scalar(text string) string {
	if bareWord.MatchString(text) && !strings.EqualFold(text, "null") {
		return text
	}
	return strconv.Quote(text)
}

// WriteYAML writes the whole scenario in the native format, one job a line.
func (s Scenario) WriteYAML(to io.Writer) error {
	var w strings.Builder
	version := firstVersion
	if len(s.Pages) > 0 {
		version = pagesVersion
	}
	fmt.Fprintf(&w, "version: %d\n", version)
	title := []setting{{"title", optionalText(s.Title)}}
	for _, entry := range entries(append(title, s.settings()...)) {
		fmt.Fprintln(&w, entry)
	}
	w.WriteString("jobs:")
	if len(s.Jobs) == 0 {
		w.WriteString(" []")
	}
	for _, j := range s.Jobs {
		thread.Share()
		fmt.Fprintf(&w, "\n  - {id: %s, release: %s, size: %s, weight: %s", scalar(j.ID), num.Text(j.Release), num.Text(j.Size), num.Text(j.Weight))
		for _, entry := range entries([]setting{{"cost", optionalText(j.Cost)}, {"demands", optionalList(j.Demands, num.Text)}}) {
			w.WriteString(", " + entry)
		}
		w.WriteString("}")
		if w.Len() > maxYAMLBytes {
			break
		}
	}
	w.WriteString("\n")
	if len(s.Notes) > 0 {
		w.WriteString("notes:\n")
	}
	for _, n := range s.Notes {
		if s.Index(n.Select) < 0 {
			n.Select = ""
		}
		arrival := min(n.Arrival, len(s.Jobs))
		writeItem(&w, []setting{{"arrival", fmt.Sprint(arrival)}, {"step", optionalText(n.Step)}, {"view", optionalText(n.View)},
			{"select", optionalText(n.Select)}, {"text", scalar(n.Text)}})
	}
	heading := "nudges:\n"
	for _, n := range s.Nudges {
		if n.Arrival <= len(s.Jobs) && s.Index(n.Job) >= 0 {
			fmt.Fprintf(&w, "%s  - {arrival: %d, job: %s, lambda: %s}\n", heading, n.Arrival, scalar(n.Job), num.Text(n.Lambda))
			heading = ""
		}
	}
	s.writePages(&w)
	if w.Len() > maxYAMLBytes {
		return fmt.Errorf("%d jobs pass the limit of %d MiB for YAML; save as .csv", len(s.Jobs), maxYAMLBytes>>20)
	}
	_, err := io.WriteString(to, w.String())
	return err
}
