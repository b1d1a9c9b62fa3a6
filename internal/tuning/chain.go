package tuning

// The searches for smallest sets by bitsets: that for ir, and that for γ and i of dense graphs.
const (
	// An operation on a set costs SetOperationWords more than its words, of which SetWordsPerEffort
	// take about a microsecond. Measured on queen graphs and random graphs.
	SetOperationWords, SetWordsPerEffort = 3, 1400
	// DenseCoverDensity is the least density at which γ and i get such a search. Set.
	DenseCoverDensity = 0.08
	// DenseCoverGrowth, times the mean degree, is what one more member multiplies its cost by. Set, on the high side.
	DenseCoverGrowth = 0.5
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
