package procedures

var procedure3Lines = []Line{
	line("Procedure 3", "last job k: set λ_k so that γ_k(C_k) = 0", Anchor),
	line("Procedure 3", "each other j: γ_j meets its successor's at C_j", Meet),
}

// procedure3 sets every λ of the busy period afresh, for the cost of
// completion times. Its j′ is the successor of j.
func procedure3(w *Walk) { w.meetInTurn(w.Order[w.First:]) }
