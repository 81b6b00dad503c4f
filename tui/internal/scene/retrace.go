package scene

import (
	"context"
	"slices"

	"dualstep/model"
	"dualstep/model/check"
	"dualstep/procedures/progress"
	"dualstep/tui/internal/figure"
)

// CheckedStep is a step of this arrival, with its checks.
type CheckedStep struct {
	*model.Frame
	Checked *check.Report
}

// retraced is the most steps that are checked again.
const retraced = 8

// Retraced returns this step and the last few before it that set a λ, in order, or nil while they are pending.
func (s Scene) Retraced() []CheckedStep { return s.result(Retracing).Steps }

// Slack describes the slack as a view of this scene has it, with the miss at the step before if that has been retraced.
func (s Scene) Slack(v figure.View) figure.Figure {
	var before *figure.View
	for _, step := range s.Retraced() {
		if step.Step < s.Step {
			before = new(v)
			before.Frame, before.Checked = step.Frame, step.Checked
		} else {
			v.Checked = step.Checked // the scene's own may be pending
		}
	}
	return v.Slack(before)
}

func (s Scene) retrace(ctx context.Context) (steps []CheckedStep, err error) {
	for i := s.Step; i >= min(s.Step, 2) && len(steps) < retraced; i-- {
		f := s.At(i)
		if i < s.Step && i > 2 && f.Version() == s.At(i-1).Version() {
			continue
		}
		report, err := f.ReportContext(progress.Part(ctx, len(steps), retraced))
		if err != nil {
			return nil, err
		}
		steps = append(steps, CheckedStep{f, report})
	}
	slices.Reverse(steps)
	return steps, nil
}
