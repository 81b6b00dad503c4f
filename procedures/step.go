package procedures

import "dualstep/scenarios"

// Kind says what a step does.
type Kind uint8

// The kinds of step, in the order of scenarios.StepNames, each with what the Step's fields hold.
const (
	Release  Kind = iota // Job is z
	Reorder              // Job is z, and Other the job that it follows
	Anchor               // Job's curve is set to reach 0 at its completion
	Meet                 // Job's curve is set to meet Other's at its completion
	Sets                 // each pending job starts a set
	File                 // completed Job joins the set of its successor, Other
	Lift                 // Job's set rises by Value
	Touch                // Job's curve is set to touch Other's at time Value; +Inf is the limit, NaN is never
	Floor                // Job's curve ended below 0, at Value, and is raised
	Cap                  // Job's curve is set to reach 0 at C_max
	Gather               // the jobs whose curves pass over λ of Job at time Value form A
	Join                 // A falls by Value until Other pulls Job in
	Leave                // A falls by Value until Job stops; Other is the job whose λ it has reached, or None if it only followed
	Repair               // λ is mended to satisfy Q1–Q3
	Convert              // λ = b λ′
	Price                // the prices are laid on the resources, or compared with G/k
	Share                // Job is z, and Value its rate just after τ
	Finish               // Job's completion is located
	Charge               // Job's λ is integrated
	Script               // a rule sets Job's λ, or only prints
	Delay                // the arrival of Other moves Job's completion, which adds Value to the cost; Value is negative if it saves
	Marginal             // Job is z, and Value all that it adds to the cost; λ_z is set
	Envelope             // Job is z, whose curve joins the envelope
)

func (k Kind) String() string { return scenarios.StepNames[k] }

// Step is one move of a procedure, as data.
type Step struct {
	Kind       Kind
	Job, Other int // or schedule.None
	Value      float64
	Line       int    // the index of its line in the Listing
	Reason     string // a rule's own words
}

// Line is one line of pseudocode.
type Line struct {
	Part  string // the procedure that it belongs to
	Text  string
	kinds []Kind
}

func line(part, text string, kinds ...Kind) Line { return Line{part, text, kinds} }

var arrivalLines = []Line{
	line("Arrival", "job z is released at time τ", Release),
	line("Arrival", "put the queue in the policy's order", Reorder),
}
