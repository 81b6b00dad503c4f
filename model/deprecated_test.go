package model

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

func TestTheDeprecatedFormsWorkAndStop(t *testing.T) {
	sc, _ := scenarios.Builtin("figure2")
	sc.Method = "concave" // which reports each arrival that it replays
	last := Cursor{5, End}
	isLast := func(f *Frame, err error) (bool, error) { return err == nil && f.Arrival == 5 && f.AtEnd(), err }
	for name, call := range map[string]func(*Timeline, Tick) (right bool, err error){
		"Frame":        func(tl *Timeline, tick Tick) (bool, error) { return isLast(tl.Frame(last, tick)) },
		"FrameAndNext": func(tl *Timeline, tick Tick) (bool, error) { return isLast(tl.FrameAndNext(last, tick)) },
		"State": func(tl *Timeline, tick Tick) (bool, error) {
			s, err := tl.State(4, tick)
			return err == nil && s.N == 4, err
		},
		"Check": func(tl *Timeline, tick Tick) (bool, error) {
			r, err := tl.Check(5, tick)
			return err == nil && r.Dual > 0, err
		},
		"Rows": func(tl *Timeline, tick Tick) (bool, error) {
			rows, err := tl.Rows(4, tick)
			return len(rows) == 4, err
		},
		"Compare": func(tl *Timeline, tick Tick) (bool, error) {
			c, err := tl.Compare(4, tick)
			return err == nil && c.N == 4, err
		},
		"Take": func(tl *Timeline, tick Tick) (bool, error) {
			err := tl.Take(Probe{4, 0}, tick)
			r, _ := tl.Reading(Probe{4, 0})
			return r.Lambda > 0, err
		},
		"RunOn": func(tl *Timeline, tick Tick) (bool, error) {
			stop, err := tl.RunOn(2, schedule.None, tick)
			return stop == Stop{Arrival: 5}, err
		},
		"Sweep": func(tl *Timeline, tick Tick) (bool, error) {
			var visited []int
			err := tl.Sweep(2, 4, tick, func(v Visit) bool {
				f, err := v.Frame(tick)
				if err == nil {
					visited = append(visited, f.Arrival)
				}
				return true
			})
			return fmt.Sprint(visited) == "[2 3 4]", err
		},
		"Hunt.Run": func(_ *Timeline, tick Tick) (bool, error) {
			find, err := Hunt{Jobs: 3, Tries: 10}.Run(tick)
			return find.Tried == 10, err
		},
	} {
		fresh := func() *Timeline {
			tl, err := OpenWatched(sc, Quietly)
			if err != nil {
				t.Fatal(err)
			}
			return tl
		}
		right, err := call(fresh(), Quietly)
		if !right {
			t.Errorf("%s gives a wrong result, and the error %v", name, err)
		}
		stop := errors.New("stop")
		_, err = call(fresh(), func(int, int) error { return stop })
		if err != stop {
			t.Errorf("%s was told to stop, and its error is %v", name, err)
		}
	}
}

// These have too little to do on a few jobs to be stopped.
func TestTheQuickDeprecatedFormsWork(t *testing.T) {
	sc, _ := scenarios.Builtin("figure2")
	tl, err := NewWatched(sc, nil, Quietly)
	if err != nil {
		t.Fatal(err)
	}
	f := frame(t, tl, 5, End)
	r, err := f.WatchedReport(Quietly)
	if err != nil || r.Totals != f.Report().Totals {
		t.Fatalf("WatchedReport gives %+v, and the error %v", r, err)
	}
	best, err := tl.Optimum(5, Quietly)
	if err != nil || best.Cost < r.Dual || best.Cost > r.Integral {
		t.Errorf("Optimum gives %+v, and the error %v", best, err)
	}
	var lemmas []Lemma
	var lemmaErr error
	err = tl.Sweep(5, 5, Quietly, func(v Visit) bool {
		lemmas, lemmaErr = v.Lemmas(Quietly)
		return true
	})
	if err != nil || lemmaErr != nil || len(lemmas) == 0 || !slices.Equal(lemmas, f.Lemmas()) {
		t.Errorf("Lemmas gives %+v, and the errors %v and %v", lemmas, err, lemmaErr)
	}
}
