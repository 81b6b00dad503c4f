package model

import (
	"sync/atomic"
	"testing"
)

func TestAPanicInOneWorkerEndsAnEndlessHuntWithAnError(t *testing.T) {
	var ticks atomic.Int32
	_, err := Hunt{Jobs: 6, Workers: 3}.Run(func(int, int) error {
		if ticks.Add(1) == 5 {
			panic("boom")
		}
		return nil
	})
	if err == nil || err.Error() != "internal error in the hunt: boom" {
		t.Errorf("the error is %v", err)
	}
}
