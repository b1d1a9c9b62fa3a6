package tuning

// Counting by search. A step is a word of a bitset read.
const (
	// CountPollSteps pass between looks at the context. Set.
	CountPollSteps = 1 << 18
	// CountTrySteps are spent on one core before any estimate or plan, which would take about as long. Set.
	CountTrySteps = 1 << 20
	// The size of the tree is estimated from CountEstimatePaths random paths, or as many as CountEstimateSteps allow. Set.
	CountEstimatePaths, CountEstimateSteps = 512, 1 << 18
	// The tree is cut into CountSubtrees for each part, but no more than fill CountSubtreeWords
	// with one bitset each. Parts that were cut by other values do not merge. Set.
	CountSubtrees, CountSubtreeWords = 4096, 1 << 19
	// CountSample finished subtrees tell the time left better than the random paths do. Set.
	CountSample = 64
	// ListBitsetVertices is the size of graph past which sets are listed from adjacency lists.
	// Compared: on sparse graphs the two are level at 1,000 vertices, and bitsets up to 8 times slower at 4,000.
	ListBitsetVertices = 1024
)

// Counting by dynamic programming. Its unit is a move from one state to another.
const (
	// CountStatesPerSlot is the factor by which each constraint of a state enlarges a table. Measured on
	// grids and cubic graphs; on king graphs the tables are 30 times smaller.
	CountStatesPerSlot = 2
	// CountWordsPerMove is how many limbs are added in the time of a move, and
	// CountStepsPerMove how many steps of the search are taken. Set, and measured.
	CountWordsPerMove, CountStepsPerMove = 32, 40
	// CountVerticesPerMove labelled vertices lengthen a polynomial by the time of one more move. Set.
	CountVerticesPerMove = 256
	// CountOrderSteps is the moves that a plan must take, for each vertex and unit of effort, to be worth a better order. Set.
	CountOrderSteps = 1024
	// CountWatchMoves pass between looks at the context. Set.
	CountWatchMoves = 1 << 13
	// The dynamic programme gets CountTrial of the search's estimated time. After that it gives way if it seems to need
	// more than CountPatience times that time, or has had as much. Set.
	CountTrial, CountPatience = 1.0 / 32, 2
	// CountGarbageBytes of old tables may always wait for the collector. Set.
	CountGarbageBytes = 16 << 20
)
