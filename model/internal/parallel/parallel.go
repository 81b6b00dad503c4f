// Package parallel runs functions on other goroutines, and hands their panics
// back to the goroutine that waits. Left where it arose, a panic would end the
// process, and no caller could first restore the terminal or save an edit.
package parallel

import (
	"fmt"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// Panic is a panic that was caught, with the stack of the goroutine that raised it.
type Panic struct {
	Value any
	Stack []byte
}

// Error gives the value, and on later lines the stack, which a second panic would not show.
func (p *Panic) Error() string { return fmt.Sprintf("%v\n\n%s", p.Value, p.Stack) }

// Catch calls f, and returns its panic, or nil.
func Catch(f func()) (caught *Panic) {
	defer func() {
		switch value := recover().(type) {
		case nil:
		case *Panic: // from a Group inside f, and so with the stack that matters
			caught = value
		default:
			caught = &Panic{Value: value, Stack: debug.Stack()}
		}
	}()
	f()
	return nil
}

// Group is a set of goroutines with one that waits for them. The zero value is ready to use.
type Group struct {
	running sync.WaitGroup
	first   atomic.Pointer[Panic]
}

// Go calls f on a new goroutine.
func (g *Group) Go(f func()) {
	g.running.Go(func() {
		if p := Catch(f); p != nil {
			g.first.CompareAndSwap(nil, p)
		}
	})
}

// Wait returns when every function has. If any panicked, Wait panics with the first *Panic.
func (g *Group) Wait() {
	g.running.Wait()
	if p := g.first.Load(); p != nil {
		panic(p)
	}
}
