package tui

import (
	"context"
	"testing"

	"dualstep/scenarios"
)

// blockedWrite starts a write that cannot end, even if it is cancelled, until the returned function is called.
func (d *driver) blockedWrite() (unblock func()) {
	gate := make(chan struct{})
	d.write("Saving", scenarios.File{}, "", func(ctx context.Context, _ scenarios.File) (followUp, error) {
		<-gate
		return nil, ctx.Err()
	})
	d.send(nil)
	return func() { close(gate) }
}

func TestACancelledWriteReportsWhenItEnds(t *testing.T) {
	d := start(t, "figure2")
	unblock := d.blockedWrite()
	d.send(keyMsg("esc"))
	d.shows("Cancelling")
	unblock()
	d.settle()
	d.shows("Cancelled. No file was changed.")
}

func TestASecondEscLeavesABlockedWrite(t *testing.T) {
	d := start(t, "figure2")
	defer d.blockedWrite()()
	d.send(keyMsg("esc"))
	d.press("esc").shows("the write is still blocked").press("n").shows("arrival 1/5")
}

func TestQuittingWaitsForAWriteToStop(t *testing.T) {
	d := start(t, "figure2")
	unblock := d.blockedWrite()
	d.send(keyMsg("q"))
	if d.left {
		t.Fatal("the app quit before the write could take its draft away")
	}
	unblock()
	d.until("the end", func() bool { return d.ended })
}
