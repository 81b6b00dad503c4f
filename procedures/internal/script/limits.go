package script

import (
	"fmt"
	"strings"
	"time"
)

// The limits on one call: of the top level, of priority or of arrive.
const (
	maxInstructions = 10_000_000       // about a second of plain Starlark
	maxSteps        = 500_000          // calls of set_lambda and print: 100 for each job of the longest busy period
	maxTime         = 10 * time.Second // for a single instruction that is slow, such as a product of huge numbers
	maxMemory       = 256 << 20        // live values, with the globals
	maxHeap         = 2 * maxMemory    // with the garbage too, within one instruction
	maxStack        = 64 << 20         // some 100,000 levels of a nested value
	maxText         = 1000             // bytes of one reason or error: more than a screen shows
	maxTexts        = 32 << 20         // bytes of all reasons, which the parent must hold
)

var (
	overInstructions = fmt.Sprintf("stopped at the step limit of %d; does a loop never end?", maxInstructions)
	overTime         = fmt.Sprintf("stopped at the time limit of %v for one call; does a value grow without end?", maxTime)
	overMemory       = fmt.Sprintf("stopped at the memory limit of %d MiB; does a value grow without end?", maxMemory>>20)
	overStack        = fmt.Sprintf("stopped at the stack limit of %d MiB; is something nested too deeply?", maxStack>>20)
	overTexts        = fmt.Sprintf("stopped at the limit of %d MiB of reasons and printed text in one arrival", maxTexts>>20)
)

// clip cuts a text to maxText bytes.
func clip(text string) string {
	if len(text) <= maxText {
		return text
	}
	return strings.ToValidUTF8(text[:maxText], "") + "..."
}
