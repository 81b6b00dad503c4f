package child

import (
	"bytes"
	"fmt"
	"strings"
	"sync/atomic"
)

// maxLastWords is enough for the reason of a crash, which Go prints before the stacks.
const maxLastWords = 1024

// stderr takes a child's standard error: its pulses and, if it crashes, the reason.
type stderr struct {
	heard     atomic.Bool
	lastWords []byte
}

func (s *stderr) Write(text []byte) (int, error) {
	s.heard.Store(true)
	if len(s.lastWords) < maxLastWords {
		s.lastWords = append(s.lastWords, bytes.ReplaceAll(text, pulse, nil)...)
	}
	return len(text), nil
}

// cause returns why a dead child crashed, or nil if it did not say.
func (s *stderr) cause() error {
	text := string(s.lastWords)
	switch {
	case text == "":
		return nil
	case strings.Contains(text, "stack exceeds"):
		return ErrStack
	case strings.Contains(text, "out of memory"), strings.Contains(text, "cannot allocate memory"):
		return ErrMemory
	}
	first, _, _ := strings.Cut(text, "\n")
	return fmt.Errorf("%w (%s)", ErrEnded, first)
}
