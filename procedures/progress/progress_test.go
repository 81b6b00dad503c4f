package progress

import (
	"context"
	"errors"
	"testing"
)

func TestAPartIsReportedAsItsPlaceInTheWhole(t *testing.T) {
	var heard [2]int
	ctx := Observe(t.Context(), func(done, total int) error {
		heard = [2]int{done, total}
		return nil
	})
	err := Report(Part(ctx, 2, 5), 700, 1000)
	if err != nil || heard != [2]int{2, 5} {
		t.Errorf("heard %v, with the error %v", heard, err)
	}
}

func TestWorkIsStoppedByItsContextOrItsObserver(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if err := Report(cancelled, 0, 1); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled context gives %v", err)
	}
	enough := errors.New("enough")
	refusing := Observe(t.Context(), func(int, int) error { return enough })
	if err := Report(refusing, 0, 1); !errors.Is(err, enough) {
		t.Errorf("an observer's error comes back as %v", err)
	}
}
