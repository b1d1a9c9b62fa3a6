package search

import (
	"log/slog"
	"time"

	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/pb/cnf"
)

// Options steer Solve. The zero value asks for Γ by the fastest route, on all
// cores. A time limit travels in the context.
type Options struct {
	// Formulation, if set, runs exactly that model on the whole graph through
	// the SAT loop, with no reduction, outside bound or other engine.
	Formulation encode.Formulation
	// Encoding says how rows reach the SAT solver.
	Encoding cnf.Encoding
	// BoundEncoding says how the bound on the objective does; it follows Encoding if empty.
	BoundEncoding cnf.Encoding
	// Strategy says how the SAT loop moves its bound.
	Strategy Strategy
	// SATSolver is a DIMACS solver and its arguments, to use in place of gophersat.
	SATSolver []string

	// Engine, if set, is the one engine that may settle a component.
	Engine Engine
	// Parameter is the number to find; UpperDomination if empty.
	Parameter Parameter
	// Minimum is short for Parameter: Domination.
	Minimum bool
	// Jobs is the number of cores to use; 0 means all.
	Jobs int
	// Memory caps what the engines allocate; 0 means DefaultMemory.
	Memory Bytes

	// NoProcesses forbids child processes, such as the copy of the calling
	// program in which gophersat runs. Solve then does without the SAT engine.
	NoProcesses bool

	// Start is a set of the parameter's kind to improve on.
	Start []graph.Vertex
	// AtLeast makes the search skip sets of fewer members. If there is no
	// other, the result's upper bound is below AtLeast.
	AtLeast int
	// Subtree restricts the search to a fixed share. The result's upper bound
	// then holds for that share alone, and Γ is at most the largest over all shares.
	Subtree Share

	// Proof, if set, is a path without extension: Solve writes a model to
	// Proof+".opb" and a VeriPB proof of the result's bounds to Proof+".pbp".
	// If it ends in .gz or .zst, the files are compressed. ProofFiles gives their paths.
	Proof string
	// Certify proves the result's bounds, and gives the proof to the checker of
	// package cert/proof as it is written. It keeps no file, unless Proof is set too.
	Certify bool
	// Progress, if set, is told of each better pair of bounds, one call at a time.
	Progress func(lower, upper int)
	// Estimate, if set, is told about once a second how much longer the search
	// may take, or 0 if no engine can tell. It may be out by a factor of ten.
	// Its calls do not overlap those of Progress.
	Estimate func(remaining time.Duration)
	// Logger, if set, is told at level Info what the reductions removed, which
	// engines were chosen and why, each better bound, and each engine's totals.
	Logger *slog.Logger
}

// A Strategy is a way to move the SAT loop's bound on the size of the set.
type Strategy string

// The strategies.
const (
	Ascend  Strategy = "ascend"  // ask for one more than the best set; the default, but for tight
	Descend Strategy = "descend" // ask for the upper bound, and lower it on failure; the default for tight
	Bisect  Strategy = "bisect"  // ask for the middle of the gap
)

// An Engine is an exact method for one connected graph.
type Engine string

// The engines.
const (
	Table         Engine = "table"         // a truth table of all subsets
	Decomposition Engine = "decomposition" // dynamic programming, for narrow graphs
	Branch        Engine = "branch"        // branch and bound over members and private neighbours
	SAT           Engine = "sat"           // the SAT loop on the tight formulation
)

// Bytes is an amount of memory.
type Bytes int64

// DefaultMemory is the cap that applies when Options.Memory is 0.
const DefaultMemory Bytes = 1 << 30

// A Share is part Index, counted from 0, of Count parts. The zero Share is the whole.
type Share struct{ Index, Count int }
