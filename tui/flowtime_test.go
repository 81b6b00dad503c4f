package tui

import (
	"testing"

	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

func TestTheNoticeOfCompletionTimeNamesTheMethodThatKeepsFlowTime(t *testing.T) {
	options := scenarios.Options{Policy: "srpt", Cost: "pow:2"}
	startWith(t, "random", options).shows("the cost is of completion time", "--method marginal keeps flow time")

	options.Method = "marginal"
	if got := timeline(t, "random", options).Instance.Objective; got != schedule.Flow {
		t.Errorf("the objective under marginal is %v, want flow time", got)
	}
}
