package tasks

import (
	"context"
	"errors"
	"strings"
	"testing"

	"dualstep/procedures/progress"
)

func TestAPanicComesBackAsAnError(t *testing.T) {
	_, err := Start("Counting", func(context.Context) (int, error) { panic("oops") }).Result()
	if err == nil || !strings.Contains(err.Error(), "internal error while Counting: oops") {
		t.Error(err)
	}
}

func TestCancellingStopsTheWorkAtItsNextReport(t *testing.T) {
	task := Start("Counting", func(ctx context.Context) (int, error) {
		for {
			if err := progress.Report(ctx, 3, 4); err != nil {
				return 0, err
			}
		}
	})
	task.Cancel()
	_, err := task.Result()
	_, done, total := task.Progress()
	if !errors.Is(err, context.Canceled) || done != 3 || total != 4 {
		t.Error(err, done, total)
	}
}
