package tuning

// The search for ir.
const (
	// An operation on a set costs IrredundanceSetWords more than its words, of which IrredundanceWordsPerEffort
	// take about a microsecond. Measured on queen graphs and sparse random graphs.
	IrredundanceSetWords, IrredundanceWordsPerEffort = 3, 1000
)

// PackingRounds is how many times CoverMoves subgradient steps go into a fractional packing. Set.
const PackingRounds = 6
