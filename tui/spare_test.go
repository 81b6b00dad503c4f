package tui

import (
	"runtime"
	"testing"
)

func TestAHuntLeavesTheSpareThreadsAlone(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores + 3))
	if h := start(t, "figure2").app.nextHunt(huntJobs); h.Workers != cores {
		t.Errorf("%d workers on %d cores", h.Workers, cores)
	}
}
