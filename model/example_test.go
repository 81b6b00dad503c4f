package model_test

import (
	"context"
	"fmt"
	"log"

	"dualstep/model"
	"dualstep/scenarios"
)

// A dense job preempts a long one. The dual solution that Procedures 1 and 2
// build is worth as much as the fractional cost, and so proves it optimal.
func Example() {
	timeline, err := model.Open(scenarios.Scenario{
		Options: scenarios.Options{Method: "hdf"},
		Jobs: []scenarios.Job{
			{ID: "long", Release: 0, Size: 3, Weight: 3},
			{ID: "dense", Release: 1, Size: 1, Weight: 2},
		},
	})
	if err != nil {
		log.Fatal(err)
	}
	last := model.Cursor{Arrival: timeline.Len(), Step: model.End}
	frame, err := timeline.FrameContext(context.Background(), last)
	if err != nil {
		log.Fatal(err)
	}
	for j := range timeline.Len() {
		fmt.Printf("%s completes at %g with λ = %g\n", timeline.ID(j), frame.Plan().Completion[j], frame.Height(j))
	}
	report := frame.Report()
	fmt.Printf("fractional cost %g, dual %g\n", report.Fractional, report.Dual)
	fmt.Println("every check holds:", report.Failure() == nil)
	// Output:
	// long completes at 4 with λ = 4
	// dense completes at 2 with λ = 4
	// fractional cost 7.5, dual 7.5
	// every check holds: true
}
