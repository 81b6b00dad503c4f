package words

import (
	"fmt"
	"strings"

	"dualstep/procedures"
	"dualstep/scenarios"
	"dualstep/tui/internal/profile"
)

// Result is a row of the table of results.
type Result struct {
	Theorem                          int // of a method; 0 for any other row
	Group                            string
	Setting, Algorithm, Speed, Ratio string
	Text                             string
	Scenario                         string // the built-in that shows it, if any
}

const (
	augmented = "At this speed, the algorithm's cost is at most the ratio × the optimum at speed 1."
	limited   = "At this speed or less, no such algorithm has a constant ratio."
	earlier   = "earlier results"
	lower     = "lower bounds"
	im        = "Im, Moseley and Pruhs"
	fox       = "Fox, Im, Kulkarni and Moseley"
)

var proofs = [...]string{
	procedures.Dominance: "By P1–P3 (Theorem 2): the running job has the highest curve",
	procedures.Fitting:   "By Q1–Q3 (Theorem 6): no curve is above the running job's λ",
	procedures.Lagrange:  "By a Lagrangian dual: no curve is above G/k",
}

// conditions spells out, by theorem, what a cell of the table has room only to name.
var conditions = map[int]string{
	5: "The cost must be linear, and each job's demand on each resource must be positive.",
	8: "Procedures 5 and 2 prove it only with the repair, which is not in the paper.",
	9: "Each job has its own cost g_j, which must be concave and differentiable.",
}

// ResultsByProof lists each method's theorem. Its group names the argument that proves it.
func ResultsByProof() (rows []Result) {
	for _, m := range procedures.Methods {
		if m.Theorem == 0 {
			continue
		}
		p := profile.Of(m)
		text := fmt.Sprintf("Theorem %d; the method %s. %s", m.Theorem, m.Name, augmented)
		if condition, ok := conditions[m.Theorem]; ok {
			text += " " + condition
		}
		if p.Optimal {
			text += " With no extra speed it is optimal for the fractional cost."
		}
		scenario := strings.Replace(m.Name, "hdf", scenarios.Examples[0], 1)
		rows = append(rows, Result{m.Theorem, proofs[m.Claim], m.Setting, m.Algorithm, p.Speed, p.Ratio, text, scenario})
	}
	return rows
}

// Results lists the paper's methods, its two frameworks, and what its Table 1 gives of earlier work.
func Results() []Result {
	rows := ResultsByProof()
	for i := range rows {
		rows[i].Group = "" // here they stand together, under no heading
	}
	return append(rows,
		Result{0, "the two frameworks", "any g", "any whose λ meets P1–P3", "1+ε", "(1+ε)/ε",
			"Theorem 2. P1–P3 make the dual equal the fractional cost, so the schedule is optimal for that cost. They also prove the ratio.", "lesson-duality"},
		Result{0, "the two frameworks", "any g", "any whose λ meets Q1–Q3", "1+ε", "(1+ε)/ε",
			"Theorem 6. Q1–Q3 ask less than P1–P3. They prove the same ratio, but not that the schedule is optimal.", "lesson-touch"},
		Result{0, earlier, "weighted flow time", "HDF", "1+ε", "(1+ε)/ε", "Becchetti, Leonardi, Marchetti-Spaccamela and Pruhs. Theorem 1 reaches the same ratio by duality.", "figure2"},
		Result{0, earlier, "convex g, any densities", "WSETF", "2+ε", "O(1/ε)", "WSETF is due to Bansal and Pruhs (2004), and this ratio to " + fox + ". It need not know the sizes. The compare view runs it.", ""},
		Result{0, earlier, "smooth concave g", "WLAPS", "1+ε", "O(1/ε²)", im + ". Theorem 8 has a better ratio, for any concave g. The compare view runs it.", "concave"},
		Result{0, earlier, "any g, equal densities", "FIFO", "1+ε", "4/ε²", im + ". Theorem 7 has a better ratio.", "equal-density"},
		Result{0, earlier, "any g, any densities", "HDF", "2+ε", "O(1/ε)", im + ". " + augmented, ""},
		Result{0, lower, "convex g, any densities", "any that ignores g", "2−ε", "not constant", fox + ". " + limited, ""},
		Result{0, lower, "convex g, any densities", "any that ignores sizes", "√2−ε", "not constant", fox + ". " + limited, ""},
		Result{0, lower, "any g, any densities", "any", "7/6−ε", "not constant", im + ". " + limited, ""},
	)
}
