package export

import (
	"context"
	"io"
	"sync/atomic"

	"dualstep/model"
	"dualstep/procedures/progress"
	"dualstep/scenarios"
)

// Run writes the export of a timeline.
//
// Deprecated: Use RunContext.
func (c Command) Run(t *model.Timeline, stdout io.Writer, tick model.Tick) error {
	return c.RunContext(progress.Observe(context.Background(), tick), t, stdout)
}

// Write writes the export.
//
// Deprecated: Use WriteContext.
func (f Format) Write(w io.Writer, r Request) error {
	return f.write(progress.Observe(context.Background(), r.Tick), w, r)
}

// WriteFile writes the export to a file, whole or not at all. An error from the request's Tick leaves the old file as it is.
//
// Deprecated: Use WriteFileContext.
func (f Format) WriteFile(file scenarios.File, r Request) error {
	var done, total atomic.Int64
	tick := r.Tick
	r.Tick = func(d, t int) error {
		done.Store(int64(d))
		total.Store(int64(t))
		return tick(d, t)
	}
	proceed := func() error { return tick(int(done.Load()), int(total.Load())) }
	return file.Write(func(w io.Writer) error { return f.Write(w, r) }, proceed)
}
