package words

import (
	"fmt"
	"math"
)

// NoPeak says that the search for a peak of the queue has found none.
const NoPeak = "The queue has no peak after this arrival."

// Peak says that the queue has a peak.
func Peak(arrival, pending int) string {
	return fmt.Sprintf("The queue peaks at arrival %d, with %d jobs pending.", arrival, pending)
}

// Overload explains a load over 1, and how to lower it.
func Overload(load float64) string {
	return "The load is " + roundedLoad(load) + ": work arrives that many times as fast as the machine can do it, so the queue grows. " +
		"Start dualstep with --load 0.9 to spread the releases out."
}

// Load gives a load in two words.
func Load(load float64) string { return "load " + roundedLoad(load) }

func roundedLoad(load float64) string { return Number(math.Round(100*load) / 100) }
