// Package table turns rows into jobs: those of a text table, a list of JSON records, or an SWF log.
//
// A text table is read in stages: grid cuts it, layout finds the table, heading maps its columns,
// and value reads its cells. Here the rows become jobs, and every line is accounted for.
package table

// Job has the fields of scenarios.Job, and converts to it.
type Job struct {
	ID                    string
	Release, Size, Weight float64
	Cost                  string
	Demands               []float64
}

// Sink takes the jobs of one file, and what there is to say about it. reader.go in scenarios describes each method.
type Sink interface {
	Reserve(text string)
	Add(line int, job Job) (added bool, err error)
	Reject(line int, release float64, cause error) error
	SettleRows() error

	Fail(line int, err error) error
	Notice(text string) // some data is lost
	Remark(text string) // none is
	Explain(text string)
	MarkConverted()
	MarkIgnored(column string)

	StartAt(origin float64)
	RenumberIfRepeated() bool
	IDs() (ids map[string]bool, all bool)
}
