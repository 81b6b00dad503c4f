package report

import (
	"errors"
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"dualstep/model"
	"dualstep/scenarios"
)

func TestNewPrinterPrintsTheSameAndStopsAtItsTick(t *testing.T) {
	jobs := scenarios.Recipe{Jobs: 5, Load: 1}.Generate(rand.New(rand.NewPCG(1, 0)))
	timeline, err := model.Open(scenarios.Scenario{Jobs: jobs})
	if err != nil {
		t.Fatal(err)
	}
	run := func(p *Printer) error {
		_, err := p.Run(timeline, 1, timeline.Len(), false)
		return errors.Join(err, p.Flush())
	}
	var got, want strings.Builder
	if err := errors.Join(run(NewPrinter(&got)), run(NewPrinterContext(t.Context(), &want))); err != nil {
		t.Fatal(err)
	}
	if got.Len() == 0 || got.String() != want.String() {
		t.Errorf("it prints\n%s\nand not\n%s", &got, &want)
	}
	stop := errors.New("stop")
	stopped := NewPrinter(io.Discard)
	stopped.Tick = func(int, int) error { return stop }
	if err := run(stopped); !errors.Is(err, stop) {
		t.Errorf("after its Tick fails, the error is %v", err)
	}
}
