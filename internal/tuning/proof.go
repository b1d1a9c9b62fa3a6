package tuning

// Cliques of pairs in a proof.
const (
	// ProofLongClique is the size from which a clique's hints are rows that each falsify all the conflicts of an end,
	// if those number at most ProofExcludedPairs. ProofCliqueHints is the most hints that a pair gets otherwise. Set.
	ProofLongClique, ProofExcludedPairs, ProofCliqueHints = 8, 2048, 64
)

// The certifying dynamic programme.
const (
	// CertifyStepsPerEffort is in tests of one state against another. The other three are the costs, with
	// writing and checking counted in, of a transition, of a state that is kept, and of a step. Fitted on meshes and king graphs.
	CertifyStepsPerEffort, CertifyTransitionSteps, CertifyStateSteps, CertifyJoinSteps = 500, 600, 1500, 50_000
	// CertifyStateEffort is the effort for each state that package sweep expects, and CertifyTreeWeight how much more a tree's cost. Fitted likewise.
	CertifyStateEffort, CertifyTreeWeight = 100, 1.5
	// CertifyOrderShare is how many times the last search for an order the states must cost, for a longer one to follow. Set.
	CertifyOrderShare = 32
	// CertifyGap is the widest gap to the matching bound at which that prunes a path, and
	// CertifyGapGrowth how many times the states grow with each unit of it. Set.
	CertifyGap, CertifyGapGrowth = 12, 1.6
	// CertifyFirstSteps: the steps so far give an estimate once they are this part of all. Set.
	CertifyFirstSteps = 8
	// CertifyLeaf is the number of states at which a leaf of their index is split. Set.
	CertifyLeaf = 12
)

// The proofs of the branch and cut, and of a kernel.
const (
	// ProofRootGain: the tree starts once a doubling of the root's rounds gains less than this part of the gap. Set.
	ProofRootGain = 4
	// ProofFixShare: pairs are fixed by their reduced costs only if that removes this part of those left. Set.
	ProofFixShare = 32
	// ProofCliqueFactor is how much longer a tree takes with its proof. Fitted on protein and social networks.
	ProofCliqueFactor = 3
	// ProofCliqueBytes is the memory to allow for each pair of a clique that the checker holds. Set.
	ProofCliqueBytes = 512
	// ProofKernelConflicts is the conflicts that the checker propagates in a unit of effort. Set.
	ProofKernelConflicts = 16
)

// ProofDryEffort is how much of the branch and bound's dry run must be real before its forecast stands for the rest. Set.
const ProofDryEffort = 500_000

// ProofRestatedPairs is the fewest false pairs that the branch and bound removes from its claim at once. Fitted on queen and random graphs.
const ProofRestatedPairs = 96
