package procedures

import (
	"strings"
	"testing"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"
)

func TestAPanicInTheMemoryGuardStopsTheScriptWithAnError(t *testing.T) {
	thread := &starlark.Thread{}
	stop := guardMemory(thread, func() uint64 { panic("boom") })
	defer stop()
	options := &syntax.FileOptions{While: true, TopLevelControl: true}
	_, err := starlark.ExecFileOptions(options, thread, "endless.star", "while True: pass", nil)
	if err == nil || !strings.Contains(err.Error(), "internal error in the memory guard: boom") {
		t.Errorf("the error is %v", err)
	}
}
