package tuning

// The search for ir.
const (
	// An operation on a set costs IrredundanceSetWords more than its words, of which IrredundanceWordsPerEffort
	// take about a microsecond. Measured on queen graphs and sparse random graphs.
	IrredundanceSetWords, IrredundanceWordsPerEffort = 3, 1400
)

// The dynamic programme for γ and i.
const (
	// Its packing takes up to PackingRounds times CoverMoves subgradient steps, and
	// ends after a round that gains less than one part in PackingStall of a member. Set.
	PackingRounds, PackingStall = 6, 64
	// CoverBeamGrowth is the factor by which its beams grow. Set.
	CoverBeamGrowth = 8
	// CoverCostFactor turns the count of states into effort. Measured: 0.1 to 2 on grids and a mesh, and far less where the bound is tight.
	CoverCostFactor = 1
	// CoverGapGrowth is the guessed cost of closing one unit of gap, as a multiple of its effort so far. Set.
	CoverGapGrowth = 16
)

// The local search by row weighting.
const (
	// WeightingSample is the number of members from which the one to remove is chosen. Set.
	WeightingSample = 50
	// WeightingStepsPerEffort is in entries of adjacency lists. Measured.
	WeightingStepsPerEffort = 450
)
