package parallel

import (
	"strings"
	"sync/atomic"
	"testing"
)

func explode() { panic("boom") }

func TestWaitWaitsForEveryFunction(t *testing.T) {
	var g Group
	var done atomic.Int32
	for range 8 {
		g.Go(func() { done.Add(1) })
	}
	if p := Catch(g.Wait); p != nil || done.Load() != 8 {
		t.Errorf("%d of 8 are done, with the panic %v", done.Load(), p)
	}
}

func TestAPanicReachesTheWaiterWithItsStack(t *testing.T) {
	var outer Group
	var done atomic.Bool
	outer.Go(func() {
		var inner Group
		inner.Go(explode)
		inner.Wait()
	})
	outer.Go(func() { done.Store(true) })
	p := Catch(outer.Wait)
	if p == nil || p.Value != "boom" {
		t.Fatalf("caught %v, want boom", p)
	}
	if !strings.Contains(p.Error(), "parallel.explode") {
		t.Errorf("the stack does not show where it arose: %v", p)
	}
	if !done.Load() {
		t.Error("Wait did not wait for the other function")
	}
}
