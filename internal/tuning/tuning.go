// Package tuning is the one table of the values that affect only speed. No
// answer depends on them. Each says what it means, and how it was chosen:
// "fitted", "measured" or "compared" as it says, or "set" by judgement, with no sweep on record.
//
// Effort is in the unit of package engine, about a microsecond.
package tuning

// The unit of effort. Each is measured: the steps that take about a microsecond.
const (
	// ListStepsPerEffort is in entries of adjacency lists, on a graph that fits the cache.
	ListStepsPerEffort = 100
	// SweepStepsPerEffort is in states made by the dynamic programme.
	SweepStepsPerEffort = 16
	// ReduceStepsPerEffort and SyncStepsPerEffort are in vertices and ends of edges: for a kernel, and for an exchange of solutions with it.
	ReduceStepsPerEffort, SyncStepsPerEffort = 2, 32
	// ProofBytesPerEffort is the length of proof that can be written and checked.
	ProofBytesPerEffort = 32
)

// The scheduler.
const (
	// A turn is 1/TurnShare of the engine's effort so far, between ShortestTurn and LongestTurn. Set.
	TurnShare, ShortestTurn, LongestTurn = 4, 128, 50_000
	// SerialEffort is spent on one core before the others join in. Set: starting them costs about a tenth of it.
	SerialEffort = 2_000
	// SmallTableEffort is so short that any number of parts may keep their tables for it. Set.
	SmallTableEffort = 32_000
	// A part is large if it has one in LargePart of all vertices. Those divide LargePartsMemory of a proportional engine's share. Set.
	LargePart, LargePartsMemory = 8, 0.75
	// LastResortEffort ends local search that has no deadline and no exact engine beside it. Set.
	LastResortEffort = 10_000_000
	// EstimateSlack is how many times the best estimate an exact engine may need, and keep a full share. Set.
	EstimateSlack = 2
	// The best estimate counts as at least one part in EstimateFloor of the effort so far: that of a tree is often near 0 for long. Set.
	EstimateFloor = 4
	// Horizon is how many times the effort so far an estimate may be, and still count as within reach. Set.
	Horizon = 1000
	// These are the parts of the best estimate that an engine may spend before its share
	// falls: an exact one with no estimate, one that improves a bound, and one that has
	// stalled. Set, and checked on the reach table and on public graphs.
	UnknownAllowance, ProgressAllowance, StalledAllowance = 1.0 / 8, 1.0 / 32, 1.0 / 100
	// A stalled engine keeps these shares while no exact engine is within reach: a heuristic, the
	// engine that gave the dual bound, and any other. Set likewise.
	StalledHeuristic, StalledLeader, StalledBound = 1.0 / 8, 1.0 / 8, 1.0 / 24
	// A heuristic on n vertices counts as improving for HeuristicPatience·n² after its last gain. Set: late
	// gains came after up to 3n² on public graphs of 200 to 1,300 vertices.
	HeuristicPatience = 10
	// Under the share IdleCoreShare a heuristic gets no core out of turn. Beside a forced engine its share is multiplied by ForcedHeuristic. Set.
	IdleCoreShare, ForcedHeuristic = 1.0 / 10, 1.0 / 2
	// GapGrowth is the guessed cost of closing one unit of gap, as a multiple of all effort before. Set.
	GapGrowth = 8
	// LeastShare guards against a wrong estimate. Set.
	LeastShare = 1.0 / 64
	// KernelWeight is the full share of a kernel, which holds several engines. Set.
	KernelWeight = 2
	// KernelShrink is the share of a component's vertices under which a part of its kernel also gets the engines of the whole. Set.
	KernelShrink = 0.8
	// LoggedShare is the share of a component's vertices from which the log lists the engines of a part of its kernel. Set.
	LoggedShare = 0.1
	// SyncShare is how many times the cost of exchanging solutions with a kernel must pass between two exchanges. Set.
	SyncShare = 16
	// A graph is clustered if this share of ClusterSample random wedges are triangles. Set.
	Clustered, ClusterSample = 0.2, 1024
)

// Presolve.
const (
	// Pair dominance may read DominanceFirstWork list entries, DominanceWork more for each
	// pair, and DominanceReward for each that it removes. So it soon leaves a dense
	// graph that it cannot reduce. Fitted to keep the kernels of public networks.
	DominanceFirstWork, DominanceWork, DominanceReward = 1_000_000, 48, 4000
	// After each RoundsPerRadius relaxations, domination is demanded one edge further around a missed vertex. Set.
	RoundsPerRadius = 8
	// DominanceHub is the degree past which a vertex's pairs are not tested. Set.
	DominanceHub = 512
	// DominanceStall ends the rule once a pass removes under one pair in so many. Set.
	DominanceStall = 200
)

// The branch and bound for γ.
const (
	// CoverMoves is the number of subgradient steps at a node. The root has CoverRootRounds times as many. Set.
	CoverMoves, CoverRootRounds = 60, 6
)

// Elimination orders. Their effort is in beam widths or restarts, not the engines' unit.
const (
	// OrderFirst is the first effort, and OrderMost the last. Each is at least OrderGrowth times the one before. Set.
	OrderFirst, OrderMost, OrderGrowth = 2, 2048, 3
	// OrderRetry is the effort of a second try at a graph that seemed too wide, up to this mean degree and size. Set.
	OrderRetry, OrderRetryDegree, OrderRetryEdges = 16, 12, 8192
	// OrderSteps is the cost of a unit of effort for each vertex, in steps of a sweep. Set.
	OrderSteps = 16
	// OrderGain is the share of its cost that a new order must stay under, since the bidirectional search starts afresh. Set.
	OrderGain = 0.9
	// OrderCheapPath is the cost for each vertex below which a path is swept sooner than a tree is found. Set.
	OrderCheapPath = 512
	// OrderPerTree is the effort that buys one more random tree. Set.
	OrderPerTree = 32
	// OrderBeamVertices is the size of graph, for each unit of effort, up to which a beam beats the greedy rule. Set.
	OrderBeamVertices = 128
	// The beam counts a new width OrderWidthWeight times, as it will last, and takes
	// OrderReachPerDoubling more vertices within two edges to be as bad as twice the cost. Set.
	OrderWidthWeight, OrderReachPerDoubling = 8, 10
	// StateEdges is the number of edges in a boundary that count as one more vertex in Turán's form. Fitted on unit-disk graphs.
	StateEdges = 3
)

// The dynamic programme.
const (
	// It is tried up to the mean degree SweepDegree, and on clustered graphs up to
	// the density SweepDensity. Fitted on random, unit-disk, cubic and board graphs.
	SweepDegree, SweepDensity = 7, 0.4
	// SweepNarrow is the width up to which the count of states overstates the work, as the bounds prune nearly all. Set.
	SweepNarrow = 8
	// SweepGrowth is the ratio of the costs of two sweeps in a row from one end. Measured on cubic and sparse random graphs.
	SweepGrowth = 6
	// PlanEffort is the cost of a kernel and its first orders, for each vertex and edge. Set.
	PlanEffort = 2
	// Beams start BeamFirst wide, and grow by BeamGrowth, or by BeamGrowthWithHalves up to
	// BeamLast beside the bidirectional search, which unlike a beam can stay under the memory cap. Set.
	BeamFirst, BeamGrowth, BeamGrowthWithHalves, BeamLast = 64, 16, 4, 1 << 16
	// The exact sweep starts once it should take at most ExactLeap times the work so far, or ExactLeapNearBound times. Set.
	ExactLeap, ExactLeapNearBound = 64, 4
	// There the tree is annealed once its sweep should take at most AnnealLeapNearBound times the work so far. Set.
	AnnealLeapNearBound = 100
	// BeamSteps is the cost of a beam, for each vertex and state of its width. Set.
	BeamSteps = 6
	// SweepBeamSlack is how many times too full a beam may be before it first drops a state, and so stops being exact. Set.
	SweepBeamSlack = 4
	// SweepTightPercent is the most shortfall against the matching bound, for every hundred vertices, at which that bound prunes well. Set.
	SweepTightPercent = 45
	// SweepNearPairs is the most that a target may lie under that bound, for a path to be swept before a cheaper tree. Compared on cubic planar graphs.
	SweepNearPairs = 8
	// SweepMatchFrom is the size of table from which a matching for each state repays its preparation. Set.
	SweepMatchFrom = 32
	// A table grows by one part in SweepFilterGrowth between two searches for dominated states. Set.
	SweepFilterGrowth = 5
	// SweepTightReach is how many places back that search looks under a tight bound, and at first in a large table. Set.
	SweepTightReach = 512
	// SweepFewStates is the size up to which it tests every two states, and SweepLeafSize that of a leaf of its trie. Set.
	SweepFewStates, SweepLeafSize = 24, 12
	// ChunkStateBytes is what a state of a chunk needs in all: its share of the tables that follow, and a link for every step. Set.
	ChunkStateBytes = 3072
	// A split into halves costs SplitEdgeCost for each edge across, SplitBoundCost such
	// edges for each unit in the two bounds, and 1 for each vertex of difference in size. Set.
	SplitEdgeCost, SplitBoundCost = 6, 6
)

// The SAT engine.
const (
	// It is tried from SATFrom to SATUpTo vertices, up to the mean degree SATDegree, or
	// SATClusteredDegree with many triangles. Fitted on random, unit-disk and cubic graphs.
	SATFrom, SATUpTo, SATDegree, SATClusteredDegree = 150, 20_000, 4, 10
	// SATSetup is the effort that each other engine gets first. Set: in runs of five seconds on public
	// graphs it never improved a bound.
	SATSetup = 20_000_000
)

// The search of small graphs in one word.
const (
	// BacktrackWork is the number of vertices that it may look at, about 10 ns
	// each. Set, to the few milliseconds for which an engine may ignore its
	// context; that settles G(n,p) at every density up to about 40 vertices.
	BacktrackWork = 500_000
	// BacktrackComponent is the most vertices of a component on which the scheduler tries it.
	// Set: past it, the dynamic programme settles a sparse component sooner.
	BacktrackComponent = 32
	// BacktrackMatchingFrom is the least number of members still needed at which
	// the matching bound is tried. On random, cubic and bipartite graphs and
	// trees of 20 to 40 vertices, 4 and 7 did alike; without it, trees of 40 took 100 times as long.
	BacktrackMatchingFrom = 7
)

// Local search. "Compared" values lie among the best of two to five tried, for a
// second or less each, on boards, random graphs, meshes and networks of 100
// to 70,000 vertices. Such runs are noisy, and nearby values do about as well.

// Annealing.
const (
	// AnnealSweeps is the least length of the first cooling, in sweeps over all vertices,
	// and AnnealCheapSweeps the same among independent sets and pairs. Set.
	AnnealSweeps, AnnealCheapSweeps = 16, 128
	// AnnealGrowth is the factor by which each cooling is longer than the last, and AnnealRestartGrowth each first one. Compared.
	AnnealGrowth, AnnealRestartGrowth = 1.5, 1.3
	// A chain starts afresh after more than AnnealStaleCycles that gain nothing. Compared.
	AnnealStaleCycles = 2
	// Heating would lower the inverse temperature by AnnealHeating in the time of a cooling. It ends by the chance AnnealHottest of a loss. Set.
	AnnealHeating, AnnealHottest = 16, 0.3
	// Cooling raises it by at least AnnealRange, and to at least AnnealCold above the logarithm of the size of the set. Compared.
	AnnealRange, AnnealCold = 2.5, 1.5
	// A first cycle accepts a loss at up to AnnealFirstLosses vertices of a sweep, counted as at least AnnealFirstVertices. Compared.
	AnnealFirstLosses, AnnealFirstVertices = 2, 400
	// A cycle lasts AnnealPatience times as long as it took to reach its best set, and AnnealColdSweeps more. Compared.
	AnnealPatience, AnnealColdSweeps = 1.3, 8
	// AnnealOftenSelf and AnnealSeldomSelf are the shares of moves that make a vertex its own
	// private neighbour, in the chain that favours independent sets and in the others. Compared.
	AnnealOftenSelf, AnnealSeldomSelf = 0.7, 0.05
	// AnnealEdgeCost is what a plateau move pays, where edges are favoured, for each edge
	// between members that it loses, in units of the temperature. Compared.
	AnnealEdgeCost = 1.0
	// AnnealTenure is the number of sweeps for which a flipped vertex starts no move. Compared.
	AnnealTenure = 3
	// The first AnnealFreeSweeps of a chain have no tabu, which would only delay their many gains. Compared.
	AnnealFreeSweeps = 16
	// One move in AnnealDoubleEviction may evict two members. Compared.
	AnnealDoubleEviction = 5
	// A neighbour of v is a hub past the degree AnnealHubFactor·d(v) + AnnealHubDegree. Set.
	AnnealHubFactor, AnnealHubDegree = 8, 32
	// IndependentPlateau is the probability that a sweep makes a plateau move that it meets. Set.
	// IrredundantPlateau is the same among pairs. Compared.
	IndependentPlateau, IrredundantPlateau = 0.7, 0.4
	// Under the mean degree SparsePlateauDegree the first is SparsePlateau instead. Compared on meshes, a road network and a dense random graph.
	SparsePlateauDegree, SparsePlateau = 10, 0.45
	// PenaltyStep is the weight that an undominated vertex gains in a sweep, in units of the temperature. Compared.
	PenaltyStep = 0.04
	// Every PenaltySweeps, each weight is multiplied by PenaltyDecay and loses PenaltyLeast. Set.
	PenaltySweeps, PenaltyDecay, PenaltyLeast = 16, 15.0 / 16, 1.0 / 512
)

// Sharing time within the local search.
const (
	// LocalSlice is how long one heuristic runs at a time, in passes over the graph. Set, to dwarf the crossover that follows.
	LocalSlice = 24
	// On a huge graph it is LocalShortSlice passes and LocalSliceSteps, so that each has run within seconds. Set.
	LocalShortSlice, LocalSliceSteps = 5, 20_000_000
	// LocalDelay is the head start of the two quickest chains, in passes over the graph. Set.
	LocalDelay = 10
	// The chain of pairs, which is most often the best, starts with PairChainWeight, and the two that seldom are with MinorChainWeight. Compared.
	PairChainWeight, MinorChainWeight = 2, 0.3
	// A chain's weight halves where it is ½ + LocalGap·√size behind, but keeps LocalLeastWeight of it. Compared.
	LocalGap, LocalLeastWeight = 0.08, 0.05
	// It also falls as this power of the chain's age over its age at its record, each plus LocalGraceSweeps. Set.
	LocalStagnation, LocalGraceSweeps = 0.4, 100
	// LocalOutlook is the number of doublings of its age for which a chain is expected to go on rising. Set.
	LocalOutlook = 2
	// LocalReward is the extra weight, as a multiple, of the heuristic that is gaining fastest. Set.
	LocalReward = 2
	// A gain counts less by this power of the growth of its heuristic's time since. Set.
	LocalForgetting = 4
)

// Large neighbourhood search.
const (
	// A missed vertex is mended in balls that double from MendFirstBall vertices, with one part in MendShare of the last round's effort. Set.
	MendFirstBall, MendShare = 24, 4
	// LNSWeight is its weight, where the weightiest chain has 1. It starts LNSDelay steps
	// in debt, since annealing solves a small graph before one ball would be. Set.
	LNSWeight, LNSDelay = 0.3, 300_000
	// A ball starts at LNSFirstBall vertices, and has at least LNSLeastBall. Its size is multiplied
	// by LNSGrow when it is solved and by LNSShrink when it is not. Set, so that five in six are solved.
	LNSFirstBall, LNSLeastBall, LNSGrow, LNSShrink = 64, 16, 1.03, 0.85
	// A ball gets LNSLeastEffort, plus the effort so far over LNSEffortDivisor, up to LNSMostEffort,
	// in turns of LNSTurn and with LNSMemory bytes. Set.
	LNSLeastEffort, LNSEffortDivisor, LNSMostEffort, LNSTurn, LNSMemory = 2000, 150, 50_000, 500, 1 << 24
	// Stating the problem of a ball costs LNSSetupSteps and LNSSetupPasses passes over it. Set.
	LNSSetupSteps, LNSSetupPasses = 5000, 8
)

// The search for a perfect matching cut.
const (
	// CutWork, CutEntries and CutKernel cap its multiplications, its matrix, and the
	// dimensions in which all signs are tried. Set, to about a second.
	CutWork, CutEntries, CutKernel = 1 << 29, 1 << 24, 12
	// It runs before any annealing if it takes at most CutFirstWork steps and CutFirstPasses passes over the graph. Set.
	CutFirstWork, CutFirstPasses = 1 << 23, 16
)

// The local search's unit of effort. A step is one entry of an adjacency list. Measured.
const (
	// LocalListSteps is the cost of starting on a list, and LocalVisitSteps of considering a move.
	LocalListSteps, LocalVisitSteps = 8, 3
	// LocalStepsPerEffort holds up to LocalCachedVertices, and LocalUncachedStepsPerEffort beyond.
	LocalStepsPerEffort, LocalCachedVertices, LocalUncachedStepsPerEffort = 250, 200_000, 50
	// LocalMinimisingStepsPerEffort is for small sets, whose many private neighbours make branches hard to predict.
	LocalMinimisingStepsPerEffort = 190
)

// The branch and bound.
const (
	// Until it has sampled its tree, its effort on n vertices with sets of about k is guessed as (n/k)^(BranchGrowth·k). Fitted on boards and random graphs.
	BranchGrowth = 0.52
	// BranchSetup divides n² to give the effort before its first node. Set.
	BranchSetup = 64
	// BranchFreeWeight is how much more a free neighbour counts than a reserved one, in choosing a vertex. Set.
	BranchFreeWeight = 4
	// LineSize is the size of clique from which branching on it can beat branching on a vertex. Set.
	LineSize = 5
	// LineTrials is how many edges are tried for such a clique before a graph is taken to have none. Set.
	LineTrials = 16
	// LineWorkFactor is how much more a node costs to propagate in a graph with lines. Seen on rook and bishop graphs.
	LineWorkFactor = 4
	// BranchSparseVertices is the size past which it is tried only at a mean degree of √n or more, as on boards.
	// Set: on larger sparse graphs it took a third of the time before it had any estimate.
	BranchSparseVertices = 512
	// DiveEffort is how long a dive may go on past its turn, times the density of the graph. Set: enough for 2×k queen graphs.
	DiveEffort = 1_400_000
	// OrbitTries is how many splits in a row may find no orbit before a subtree stops looking. Set.
	OrbitTries = 2
	// RelaxDegree is the mean degree past which the integral cover beats the fractional one. Set.
	RelaxDegree = 9
	// RelaxVertices is the size below which the whole search costs little more than the fractional cover of its root. Seen on random graphs.
	RelaxVertices = 32
	// RelaxRootRounds and RelaxNodeRounds are the primal-dual steps at the root and at a node. Set.
	RelaxRootRounds, RelaxNodeRounds = 60, 20
	// The steps lean to the primal side, and their product is a little above the safe 1. Fitted on sparse random graphs.
	RelaxPrimalStep, RelaxDualDamping = 6, 4
	// The fractional cover makes a node some thirty times as costly. It is used if it gains
	// RelaxGain at the root, and RelaxGainPerGap for each unit of gap. Fitted on random graphs.
	RelaxGain, RelaxGainPerGap = 5, 8.0 / 7
	// These are the rough bytes of proof for a lemma, for each vertex at a cover, and for each extra pair in one. Set.
	BranchLemmaBytes, BranchVertexBytes, BranchPairBytes = 150, 8, 60
	// A node costs BranchVertexWork nanoseconds for each open vertex and for BranchNodeVertices more, plus BranchWordWork for each word
	// of a bitset. Each clique of its cover costs CoverWork, plus CoverVertexWork for each free vertex. Fitted on boards and random graphs.
	BranchVertexWork, BranchNodeVertices, BranchWordWork, CoverWork, CoverVertexWork = 8, 8, 3, 80, 1
	// These are the nanoseconds for an edge in the set-up and in a search for an orbit, and for an arc in a round of the relaxation. Fitted likewise.
	BranchEdgeWork, OrbitWork, RelaxArcWork = 40, 200, 7
	// Covers of a kind that succeeds less than once in CoverOdds are skipped, but for one in CoverSkips. The counts are halved at CoverMemory. Set.
	CoverOdds, CoverSkips, CoverMemory = 6, 32, 256
	// In choosing a clique, a pair counts 1, CoverLowWeight more if its other end has at most two, and CoverLeafWeight more again if just one. Fitted on boards and random graphs.
	CoverLowWeight, CoverLeafWeight = 2, 4
	// In a compacted subtree it counts CompactLowWeight more if that end has at most three, and more again for two and for one. Fitted likewise.
	CompactLowWeight, CompactTwoWeight, CompactLeafWeight = 2, 4, 16
	// MirrorPairs is the share of all pairs that must be allowed, for the mirror symmetry to be worth ignoring the rest. Set.
	MirrorPairs = 0.9
	// LeftoverBranches is the most vertices left over by a cover that are branched on, in place of the densest. Fitted on boards and random graphs.
	LeftoverBranches = 3
	// CompactBatch and SampleBatch are the nodes of a compacted subtree between two polls, and in one step of a sample. Set.
	CompactBatch, SampleBatch = 64, 4
	// These are the nanoseconds to compact a vertex, and for a clique in a compacted subtree. Fitted on boards and random graphs.
	CompactWork, CompactStepWork = 20, 120
	// Trial passes get up to TrialShare times the effort of the main pass, and in all one part in TrialOverhead of what it has left. Set.
	TrialShare, TrialOverhead = 4, 40
	// Each aims to cost TrialGrowth times the last, and closes at most one part in TrialSteps of the gap. Set.
	TrialGrowth, TrialSteps = 3.0, 6
	// CutoffGain is how many times smaller the tree gets when the cutoff rises by 1. Seen on random graphs.
	CutoffGain = 3
	// SampleStratum is how many sizes of node share a stratum, in estimating the effort left. Set.
	SampleStratum = 2
	// The first sample starts after SampleAfter effort, and gets one part to SampleFirstShare of the search; later ones get one to SampleShare. Set.
	SampleAfter, SampleFirstShare, SampleShare = 2000, 2, 40
)

// Clique partitions.
const (
	// CliqueWork and CliqueWorkEach cap the conflicts that local search reads:
	// in all, and for one clique fewer. Set, to about a second in all; each
	// clique saved takes about a quarter off a SAT solver's work on tight.
	CliqueWork, CliqueWorkEach = 300_000_000, 10_000_000
	// CliqueGap is the gap to the best set past which the search tries no harder. Set.
	CliqueGap = 10
	// CliqueSample is how many cliques are sampled for a light one to dissolve. Set.
	CliqueSample = 8
)

// The branch and cut on cliques. "Compared" values were chosen among two to four,
// by the bound after a second or two on a few social, protein, road and mesh graphs.
const (
	// It is tried from CliqueFrom vertices, up to the mean degree CliqueDegree and the density CliqueDensity.
	// Set: on denser random graphs it stayed far above the eigenvalue bound.
	CliqueFrom, CliqueDegree, CliqueDensity = 50, 100, 0.25
	// CliqueStepsPerEffort is in entries of rows, on a small graph. A step takes up to twice as long at
	// CliqueCachePairs pairs, and CliqueMiss small steps longer still if neighbours' numbers differ by
	// over CliqueNear. Measured on graphs of a hundred to a million vertices.
	CliqueStepsPerEffort, CliqueCachePairs, CliqueMiss, CliqueNear = 850, 300_000, 4, 1 << 16
	// CliqueIdle and CliqueRankIdle are the rounds that a clique, and a row of higher rank, may go without weight. Compared.
	CliqueIdle, CliqueRankIdle = 5, 50
	// CliqueViolation: a cut must be violated by one part in so many. Compared.
	CliqueViolation = 50
	// CliqueDeep: a cut is deep if it is violated by one part in so many. Compared.
	CliqueDeep = 4
	// CliqueSlack: a set that x fills to within 1/CliqueSlack may rise in rank, and a demand that it meets so nearly needs no row. Compared for the first.
	CliqueSlack = 10
	// CliqueRank is the highest rank of a row. Set. One try adds at most CliqueRankRise. Compared.
	CliqueRank, CliqueRankRise = 12, 3
	// CliqueRankNodes caps the search that tests whether a pair raises the rank. Compared.
	CliqueRankNodes = 200
	// CliqueWitnesses is how many results of that search are kept, to spare others. Set.
	CliqueWitnesses = 16
	// CliqueCandidates caps the pairs that a cut is chosen from, and CliqueFillSteps the time to choose. Set, to keep a try to milliseconds.
	CliqueCandidates, CliqueFillSteps = 8192, 1_000_000
	// CliqueHub, plus four times the mean degree, is the degree past which separation does not read a vertex's lists. Set.
	CliqueHub = 128
	// CliqueFirstCheck is the round of the root after which its progress is first judged. Set.
	CliqueFirstCheck = 16
	// CliqueGains is what the root may still gain, as a multiple of its gain in the last doubling of its rounds. Set.
	CliqueGains = 2
	// Before that, it is hopeless if CliqueEarlyGains times that gain would leave a gap of CliqueHopeless. Set.
	CliqueEarlyGains, CliqueHopeless = 4, 50
	// CliqueRounding is the number of rounds between two sets rounded from the root. Set.
	CliqueRounding = 8
	// CliqueTreeShare is the tree's effort for each unit of the root's, once doubling the latter gains less than 1. Set, from CliqueGrowth and the root's late gains of about 0.3 a doubling.
	CliqueTreeShare = 2
	// CliqueGrowth is how many times larger the tree grows as the bound falls by 1. Measured: 3 to 5 on social networks, more on sparser graphs.
	CliqueGrowth = 5
	// CliqueProgress: a node branches once a round closes less than one part in so many of its gap. Compared.
	CliqueProgress = 10
	// CliqueShorten: a node copies its rows once it has removed one pair in so many. Compared.
	CliqueShorten = 4
	// CliqueFailures caps the halvings of the chance to try again at a vertex. Compared.
	CliqueFailures = 4
	// CliqueSweeps is the number of sweeps in a round. Compared.
	CliqueSweeps = 10
	// Separation takes these percentages of the time of the sweeps, at the root and at other nodes. Compared.
	CliqueRootSeparation, CliqueNodeSeparation = 150, 60
	// CliqueRankWorth is how many times more a violation counts in a row of higher rank than in a clique. Compared.
	CliqueRankWorth = 3
	// CliqueBalance is the mean positive level, as a percentage of the mean weight. Compared.
	CliqueBalance = 40
)

// The eigenvalue bound. "Compared" means that a few values were run for a second
// or two on five graphs of 115 to 450 vertices, of different kinds, and the steadiest kept.
const (
	// SpectralVertices is the most vertices that the engine takes. Set: by extrapolation, the first bound then takes some 20 s.
	SpectralVertices = 4096
	// SpectralDegree is the least mean degree at which it is tried. On a d-regular
	// graph the bound is at best about n/2 for d = 6, and more below that.
	SpectralDegree = 6
	// SpectralScalings and SpectralPowers are the rounds of scaling and of the power method that find the first point. Set.
	SpectralScalings, SpectralPowers = 5, 60
	// SpectralMargin is the share by which the first point stays clear of the estimated eigenvalue. Set.
	SpectralMargin = 0.07
	// SpectralFirstGap is nμ in the first stage, as a share of the first bound, and SpectralSteps is that stage's length. Compared.
	SpectralFirstGap, SpectralSteps = 0.15, 16
	// A stage starts only if nμ exceeds SpectralLastGap, and a fall of SpectralHope·nμ would tighten the bound. Set.
	SpectralLastGap, SpectralHope = 0.02, 4
	// SpectralPenalty is the ratio of a pair's penalty to the curvature of the rest. Compared.
	SpectralPenalty = 3
	// SpectralSecants is the length of the history of L-BFGS, if memory allows. Compared.
	SpectralSecants = 20
	// SpectralFirstStep is the length of the first step, as a share of the diagonal Newton step. Set.
	SpectralFirstStep = 0.2
	// A step is shortened to SpectralBacktrack of its length until it achieves SpectralArmijo of the predicted fall. Compared.
	SpectralBacktrack, SpectralArmijo = 0.25, 0.2
)
