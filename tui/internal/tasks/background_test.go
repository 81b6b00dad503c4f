package tasks

import (
	"context"
	"math/rand/v2"
	"testing"
	"time"

	"dualstep/model"
	"dualstep/scenarios"
	"dualstep/tui/internal/scene"
)

func sceneAt(t *testing.T, jobs, arrival int) scene.Scene {
	sc := scenarios.Scenario{Jobs: scenarios.Recipe{Jobs: jobs, Load: 0.9}.Generate(rand.New(rand.NewPCG(1, 0)))}
	timeline, err := model.Open(sc)
	if err != nil {
		t.Fatal(err)
	}
	f, err := timeline.FrameContext(t.Context(), scene.EndOf(arrival))
	if err != nil {
		t.Fatal(err)
	}
	s := scene.Scene{Frame: f}
	s.Results.Forget()
	return s
}

func usualNeeds(s scene.Scene) []scene.Need { return s.Needs() }

func TestWhatIsMissingIsStartedOnce(t *testing.T) {
	s := sceneAt(t, 5, 3)
	var b Background
	s.Results, _ = b.Reconcile(s, usualNeeds, time.Minute)
	if s.Checked() == nil {
		t.Fatal("the checks did not come within the wait")
	}
	if _, started := b.Reconcile(s, usualNeeds, 0); len(started) > 0 || !b.Idle() {
		t.Error("work was started with nothing missing")
	}
}

func TestTheChecksOfAStepThatWasLeftAreCancelled(t *testing.T) {
	s := sceneAt(t, 5, 3)
	gate := make(chan struct{})
	slow := Start("Checking", func(context.Context) (scene.Result, error) {
		<-gate
		return scene.Result{}, nil
	})
	left := s.Need(scene.Checking)
	b := Background{running: []*BackgroundTask{{slow, left}}}
	b.Reconcile(s, usualNeeds, 0)
	if slow.Cancelled() {
		t.Fatal("the checks of the step on screen were cancelled")
	}
	s.Frame = s.At(1)
	_, started := b.Reconcile(s, usualNeeds, 0)
	if !slow.Cancelled() || len(started) > 0 {
		t.Fatal("the old checks ran on, or new ones were started beside them")
	}
	close(gate)
	slow.Result()
	s.Results, _ = b.Reconcile(s, usualNeeds, time.Minute)
	if s.Checked() == nil || s.Has(left) {
		t.Error("the new checks did not take the place of the old")
	}
}

func TestWithManyJobsOneTaskRunsAtATime(t *testing.T) {
	for jobs, want := range map[int]int{100: 4, 200_001: 1} {
		var b Background
		s := sceneAt(t, jobs, 3)
		_, started := b.Reconcile(s, usualNeeds, 0)
		if len(started) != want || !b.Running(s.Need(scene.Checking)) {
			t.Errorf("%d jobs start %d tasks, not the checks and %d more", jobs, len(started), want-1)
		}
		b.cancelAllBut(nil)
	}
}

func TestTheNextStepIsCheckedBeforeItsKey(t *testing.T) {
	s := sceneAt(t, 100, 50)
	s.Frame = s.At(s.Step - 1)
	for s.Step > 1 && s.Version() == s.At(s.Step+1).Version() {
		s.Frame = s.At(s.Step - 1)
	}
	var b Background
	for s.Results, _ = b.Reconcile(s, usualNeeds, 0); !b.Idle(); {
		b.running[0].Result()
		s.Results, _ = b.Reconcile(s, usualNeeds, 0)
	}
	next := s
	next.Frame = s.At(s.Step + 1)
	if s.Checked() == nil || next.Checked() == nil || s.Checked() == next.Checked() {
		t.Error("the two steps do not each have their checks")
	}
}
