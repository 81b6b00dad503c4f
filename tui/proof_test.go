package tui

import "testing"

func TestTheProgramShowsSlacknessAndItsBreak(t *testing.T) {
	d := start(t, "notes/tour").press("n", "n", ":program", "enter")
	d.shows("min Σ δ_j ∫ g(t − r_j)·x_j(t) dt", "max Σ λ_j·p_j − ∫ γ(t) dt", "slackness at t = 1, γ(t) = 5")
	d.shows("1 0 4 − 5 ≤ 1 2", "2 1 5 − 5 ≤ 0 0 runs, with no slack")
	d.press("/", "2", "enter", "=", "ctrl+u", "2", "enter").shows("γ(t) = 3", "2 1 2 − 3 ≤ 0 1 ✗ runs, but has slack")
	start(t, "packing").press("G", ":program", "enter").shows("Σ b_ij·x_j(t) ≤ 1")
	start(t, "job-costs").press("G", ":program", "enter").shows("min Σ w_j·g_j(C_j − r_j)")
}

func TestTheTheoremIsAChainWhoseBrokenLinkIsLit(t *testing.T) {
	d := start(t, "figure2").press("G", ":theorem", "enter")
	d.shows("13.822 the integral cost", "36.503 β × (Σ λ·p − ∫γ/(1+ε))", "65.535 β × the slower optimum", "no λ falls").lacks("✗")
	d.press("/", "2", "enter", "=", "ctrl+u", "0", "enter").shows("λ₂ has fallen from")
	d = start(t, "notes/tour").press("n", ":theorem", "enter", "=", "ctrl+u", "1", "enter")
	d.shows("9 the integral cost", "✗ > no curve is below 0", "3 Σ λ·p")
}

func TestPredictShowsWhatItsQuestionNeeds(t *testing.T) {
	d := start(t, "figure2").press(":4", "enter", "t", "right", "right").shows("In which place", "δ₅ =", "δ₄ =", "δ₂ =")
	d.press("tab").shows("In which place", "procedure").press("2", "enter").shows("✓ Right")
}
