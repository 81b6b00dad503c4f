package scene

import "context"

// Peak is an arrival at which the queue is at its longest for a while.
type Peak struct{ Arrival, Pending int }

// NextPeak returns the first peak whose summary is still to come, or the zero Peak if there is none. It may take long.
func (s Scene) NextPeak(ctx context.Context) (Peak, error) {
	lengths, err := s.queueLengths(ctx)
	if err != nil {
		return Peak{}, err
	}
	reach := max(2, len(lengths)/40) // about two columns of the overview, so that a peak is one that can be seen there
	for j := s.NextArrival().Arrival - 1; j < len(lengths); j++ {
		if isPeak(lengths, j, reach) {
			return Peak{j + 1, int(lengths[j])}, nil
		}
	}
	return Peak{}, nil
}

// isPeak reports whether some job waits as job j arrives, and no queue within reach is longer. Of equals, the first counts.
func isPeak(lengths []int32, j, reach int) bool {
	for d := 1; d <= reach; d++ {
		if j-d >= 0 && lengths[j-d] >= lengths[j] {
			return false
		}
		if j+d < len(lengths) && lengths[j+d] > lengths[j] {
			return false
		}
	}
	return lengths[j] > 1
}
