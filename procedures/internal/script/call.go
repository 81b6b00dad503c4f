package script

import (
	"errors"
	"fmt"
	"strings"
	"sync/atomic"
	"time"

	"go.starlark.net/resolve"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"dualstep/procedures/schedule"
)

// cancelled is what Starlark puts before the reason for which a thread was cancelled.
const cancelled = "Starlark computation cancelled: "

// call is one run of the top level, of priority or of arrive. Its thread has no Load, so it can open nothing.
type call struct {
	thread  starlark.Thread
	path    string
	heap    *heap
	arrival *arrival      // nil outside arrive
	line    atomic.Int32  // where the script is, for the guard to read
	elapsed time.Duration // only the guard touches it
}

// begin makes a call and puts it under the guard.
func (p *interpreter) begin(a *arrival) *call {
	c := &call{path: p.path, arrival: a, heap: &p.heap}
	c.thread.Print = c.print
	c.thread.OnMaxSteps = c.beforeInstruction
	c.thread.SetMaxExecutionSteps(1) // so that the hook runs before every instruction
	c.thread.SetLocal("arrival", a)
	p.running.Store(c)
	return c
}

func (c *call) beforeInstruction(thread *starlark.Thread) {
	line := thread.DebugFrame(0).Position().Line
	if line != c.line.Load() {
		c.line.Store(line)
	}
	if thread.Steps >= maxInstructions {
		thread.Cancel(overInstructions)
	}
	if c.heap.due.Load() {
		live := c.heap.collect()
		if live > maxMemory {
			thread.Cancel(overMemory)
		}
	}
}

// markFactors rewrites a product such as [0]*999 as [0]*+999. Before an instruction, Starlark
// knows only the line of the last one that could fail. A literal cannot, but its sign can,
// so a huge product of literals is then reported on its own line.
func markFactors(node syntax.Node) bool {
	product, ok := node.(*syntax.BinaryExpr)
	if !ok || product.Op != syntax.STAR {
		return true
	}
	for _, factor := range []*syntax.Expr{&product.X, &product.Y} {
		literal, ok := withoutParentheses(*factor).(*syntax.Literal)
		if ok && literal.Token == syntax.INT {
			*factor = &syntax.UnaryExpr{OpPos: product.OpPos, Op: syntax.PLUS, X: literal}
		}
	}
	return true
}

func withoutParentheses(e syntax.Expr) syntax.Expr {
	if inner, ok := e.(*syntax.ParenExpr); ok {
		return withoutParentheses(inner.X)
	}
	return e
}

func (c *call) print(thread *starlark.Thread, text string) {
	if c.arrival == nil {
		return
	}
	if err := c.arrival.step(thread, schedule.None, 0, text); err != nil {
		thread.Cancel(err.Error())
	}
}

// explain puts the script's file and line in front of an error.
func (c *call) explain(err error) error {
	var fault *starlark.EvalError
	var names resolve.ErrorList
	switch {
	case errors.As(err, &names):
		err = names[0]
	case errors.As(err, &fault):
		return c.faultAt(c.innermostLine(fault.CallStack), strings.TrimPrefix(fault.Msg, cancelled))
	}
	return errors.New(clip(err.Error()))
}

// innermostLine skips the frames of built-in functions.
func (c *call) innermostLine(stack starlark.CallStack) int32 {
	var line int32
	for _, frame := range stack {
		if frame.Pos.Filename() == c.path {
			line = frame.Pos.Line
		}
	}
	return line
}

func (c *call) faultAt(line int32, why string) error {
	text := fmt.Sprintf("%s:%d: %s", c.path, max(1, line), clip(why))
	if a := c.arrival; a != nil {
		text += fmt.Sprintf(" (at the arrival of job %s)", a.Jobs[a.N-1].ID)
	}
	return errors.New(text)
}
