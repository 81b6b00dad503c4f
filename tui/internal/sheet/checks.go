package sheet

import "dualstep/tui/internal/scene"

// Checks has each check with what it asks, and under that its witness if it fails. If brief, a witness stands alone.
// The step must have been checked.
func Checks(s scene.Scene, brief bool) Table {
	v := s.Seen(1)
	t := Table{Kind: KindChecks}
	for _, m := range v.CheckMarks() {
		first := len(t.Rows)
		asks := v.Asks(m.Check)
		if m.Undecided {
			asks = "undecided: rounding could hide a miss of " + v.Num(m.Doubt)
		} else if m.Sampled {
			asks += " (sampled)"
		}
		if !m.Failed || !brief {
			t.Rows = append(t.Rows, Row{Cells: []string{asks}})
		}
		if m.Failed {
			t.Rows = append(t.Rows, Row{Cells: []string{v.Witness(m.Verdict)}, Tone: m.Tone, Failed: true})
		}
		t.Rows[first].Mark = &m
	}
	return t
}
