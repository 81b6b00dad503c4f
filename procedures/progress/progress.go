// Package progress lets long work say how far it has come, through the context that can cancel it.
package progress

import (
	"context"

	"dualstep/scenarios/thread"
)

type key struct{}

// Observe returns a context under which work tells observer how far it has
// come, from any goroutine. A total of 0 is unknown. An error from observer
// stops the work. It takes the place of any observer that ctx has.
func Observe(ctx context.Context, observer func(done, total int) error) context.Context {
	return context.WithValue(ctx, key{}, observer)
}

// Report tells the context's observer how far some work has come. It returns an error if the work should stop.
// In a browser, this is also where the work lets the page draw and take keys.
func Report(ctx context.Context, done, total int) error {
	thread.Share()
	observer, _ := ctx.Value(key{}).(func(done, total int) error)
	if observer != nil {
		if err := observer(done, total); err != nil {
			return err
		}
	}
	return ctx.Err()
}

// Part returns the context for one part of some larger work. Whatever the part
// reports, the observer hears that done of the total parts are done.
func Part(ctx context.Context, done, total int) context.Context {
	return Observe(ctx, func(int, int) error { return Report(ctx, done, total) })
}
