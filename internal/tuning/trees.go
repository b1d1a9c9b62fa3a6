package tuning

// The cost of a sweep for largest sets. The fits are to some 600 tables of annealed
// trees of roads, a mesh, proteins, a board and random graphs. A table is typically off by a factor of 2.4.
const (
	// A lone boundary vertex multiplies the states by 2^PairStateBits. PairStateEdges is StateEdges
	// for those states, and ClusteredStateEdges the same in a graph with many triangles. Fitted.
	PairStateBits, PairStateEdges, ClusteredStateEdges = 1.47, 5, 2.6
	// SweepCostFactor and ClusteredCostFactor turn a count of states into effort. Measured: 0.05 to 8 on sparse graphs, and up to 3 with triangles.
	SweepCostFactor, ClusteredCostFactor = 1.2, 0.8
	// A vertex that two tables share has 2^JoinPatternBits patterns, and lets one pair of states in 2^JoinConflictBits fit. Set.
	JoinPatternBits, JoinConflictBits = 2.1, 0.4
	// A join makes JoinOffersPerState offers, or groups JoinGroupedPerState states, in the time that a state is made and filtered. Set.
	JoinOffersPerState, JoinGroupedPerState = 150, 8
)

// Annealing a tree decomposition. Its time is in steps of a sweep.
const (
	// It works on the OrderAnnealedSteps costliest steps, and on no table of under OrderCheapTable states in all.
	// Compared for the first: on two road networks, 500 vertices did up to twice as well as 300.
	OrderAnnealedSteps, OrderCheapTable = 700, 100
	// OrderHot is its first temperature, in doublings of the cost. Compared: 0.3 to 1 do alike.
	OrderHot = 0.5
	// OrderRotationSteps is the cost of a rotation. Measured.
	OrderRotationSteps = 3
	// The first run has OrderFirstAnnealing steps for each edge. After OrderRestartAnnealing
	// for each, some runs start afresh, on up to OrderRestartVertices. Set.
	OrderFirstAnnealing, OrderRestartAnnealing, OrderRestartVertices = 64, 400, 3000
	// It may take OrderAnnealingShare times the sweeps so far, and one part in OrderAnnealingGain of the exact sweep. Set.
	OrderAnnealingShare, OrderAnnealingGain = 8, 10
	// Until it has had OrderRipeAnnealing steps for each edge, it may yet save a factor of up to OrderAnnealingHope. Seen: 1.5 to 4,000.
	OrderRipeAnnealing, OrderAnnealingHope = 2000, 100
)

// Joins and exchanges.
const (
	// A join is factored once it has JoinFactorFrom pairs of states for each state. It then makes JoinOffersPerStep offers in a step. Set.
	JoinFactorFrom, JoinOffersPerStep = 8, 24
	// The classes of its larger table are compared if they are at most JoinMostClasses, and each has a match for every JoinClassesPerMatch of them. Set.
	JoinMostClasses, JoinClassesPerMatch = 12_000, 2000
	// From SweepExchangeFrom states on, up to SweepLeaders of them are tested for outweighing the others. In a
	// larger table SweepFirstLeaders go first. Compared for the last two, on roads, a board and a unit-disk graph.
	SweepExchangeFrom, SweepLeaders, SweepFirstLeaders = 48, 4096, 256
)

// An exact sweep starts again once a table has more states than the whole sweep should keep, and
// RestartStates. Each time it allows RestartGrowth times as many. Set: good trees stayed under that.
const RestartStates, RestartGrowth = 400_000, 3
