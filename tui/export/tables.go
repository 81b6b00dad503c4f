package export

import (
	"fmt"
	"html/template"
	"slices"
	"strconv"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/tui/export/internal/mathml"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/words"
)

// slideRows is the most jobs in a slide's table.
const slideRows = 10

// addJob adds a row that starts with a job's name, in the job's colour.
func (t *table) addJob(class string, j int, texts ...string) {
	all := cells(texts...)
	all[0] = "<b>" + inked(jobInk(j), texts[0]) + "</b>"
	t.add(class, all...)
}

// jobClass lights a job that the page lights or, with no page, that the step is about.
func jobClass(v figure.View, j int) string {
	if !v.Picture.Shows(figure.StepLight) {
		return litClass(v.Picture.Lights(j))
	}
	return litClass(v.Concerns(j))
}

func litClass(lit bool) string {
	if lit {
		return "lit"
	}
	return ""
}

// jobsInSight returns the range of released jobs that a table lists: those round the one that the slide is about.
func jobsInSight(v figure.View) (first, last int) {
	focus := v.Arrival - 1
	switch {
	case len(v.Picture.Jobs) > 0:
		focus = v.Picture.Jobs[0]
	case v.Current().Job != schedule.None && !v.Summing:
		focus = v.Current().Job
	}
	first = canvas.Scroll(focus, v.Arrival, slideRows)
	return first, min(first+slideRows, v.Arrival)
}

func jobsToCome(v figure.View) table {
	rows := v.JobsToCome(0, slideRows)
	t := table{Class: "numbers", Headings: cells(rows[0]...)}
	for j, texts := range rows[1:] {
		t.addJob(litClass(v.Picture.Lights(j)), j, texts...)
	}
	if v.Len() > slideRows {
		t.add("dim", escaped(fmt.Sprintf("and %d more", v.Len()-slideRows)))
	}
	return t
}

func jobsTable(v figure.View) table {
	t := table{Class: "numbers", Headings: cells(v.JobHeadings()...)}
	if !v.Picture.Shows("sets") {
		t.Headings = slices.DeleteFunc(t.Headings, func(heading template.HTML) bool { return heading == "set" }) // it is the last
	}
	first, last := jobsInSight(v)
	for j := first; j < last; j++ {
		t.addJob(jobClass(v, j), j, v.JobCells(j)[:len(t.Headings)]...)
	}
	return t
}

func lambdaTable(v figure.View) table {
	t := table{Class: "numbers", Headings: cells("job", v.Profile().Lambda)}
	first, last := jobsInSight(v)
	for j := first; j < last; j++ {
		t.addJob(jobClass(v, j), j, v.Name(j), v.Change(j))
	}
	return t
}

// setsTable lists what the procedure keeps beside λ: the sets, the set A, or else the queue.
func setsTable(v figure.View) table {
	if v.Arrival == 0 {
		return table{}
	}
	queue := v.Plan().Queue()
	queue = queue[:min(len(queue), slideRows)]
	if v.Walk.SetOf(v.Step, v.Arrival-1) != schedule.None {
		t := table{Headings: cells("set", "its jobs")}
		for _, pending := range queue {
			j := int(pending)
			t.addJob(jobClass(v, j), j, v.Sub("S", j), v.Set(v.Walk.Members(v.Step, j)))
		}
		return t
	}
	t := table{Headings: cells("queue", "until", "")}
	if !v.Instance.Policy.HasQueue() {
		t.Headings[0] = "pending"
	}
	for _, pending := range queue {
		j, part := int(pending), ""
		switch {
		case v.Plan().Completion[j] <= v.After.Now:
			continue
		case j == v.Target():
			part = "the target"
		case v.Target() != schedule.None && v.Walk.Falling(v.Step, j):
			part = "in A"
		}
		t.addJob(jobClass(v, j), j, "job "+v.Name(j), v.Time(v.Plan().Completion[j]), part)
	}
	return t
}

func checksTable(v figure.View) table {
	t := table{Class: "checks"}
	for _, m := range v.CheckMarks() {
		text := escaped(v.Asks(m.Check))
		if m.Failed {
			text += "<br>" + span(toneClasses[m.Tone], escaped(v.Witness(m.Verdict)))
		}
		t.add("", checkMark(m), text)
	}
	return t
}

// procedureTable lists the lines round the one that the step is at.
func procedureTable(v figure.View) table {
	const mostLines = 12
	listing, current := v.Method.Listing, v.Current().Line
	t := table{Class: "listing"}
	first := canvas.Scroll(max(current, 0), len(listing), mostLines)
	for i := first; i < min(first+mostLines, len(listing)); i++ {
		if i > 0 && listing[i].Part != listing[i-1].Part {
			t.Rows = append(t.Rows, row{Title: escaped(words.Clean(listing[i].Part))})
		}
		t.add(litClass(i == current && !v.Summing), escaped(words.Clean(listing[i].Text)))
	}
	return t
}

// resultsTable lists the paper's theorems, grouped by the argument that proves them.
func resultsTable() table {
	t := table{Class: "results", Headings: cells("theorem", "setting", "algorithm", "speed", "ratio")}
	group := ""
	for _, r := range words.ResultsByProof() {
		if r.Group != group {
			group = r.Group
			t.Rows = append(t.Rows, row{Title: mathml.Mixed(group)})
		}
		t.add("", escaped(strconv.Itoa(r.Theorem)), mathml.Mixed(r.Setting), escaped(r.Algorithm), mathml.Mixed(r.Speed), mathml.Mixed(r.Ratio))
	}
	return t
}

func policiesTable(v figure.View, c *model.Comparison) table {
	t := table{Class: "numbers"}
	for _, r := range v.PolicyRows(c, false) {
		t.add(litClass(r.InUse), cells(r.Name, r.Brief, r.Figures[0], r.Figures[1])...)
	}
	t.Headings, t.Rows = t.Rows[0].Cells, t.Rows[1:]
	return t
}
