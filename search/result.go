package search

import (
	"time"

	"github.com/udsat/udsat/graph"
)

// A Status says how far a search got.
type Status string

// The statuses.
const (
	Optimal Status = "optimal" // Lower and Upper are both the optimum
	Bounded Status = "bounded" // the optimum is not settled
)

// A Method names what settled a result: a formulation, an engine or a bound.
// Where components needed different ones, they are joined by "+".
type Method string

// A Result brackets the parameter.
type Result struct {
	Status       Status
	Lower, Upper int
	// Set is the best set of the parameter's kind, in rising order. It has Lower
	// members, or Upper for a minimum.
	Set []graph.Vertex
	// Private[i] is a private neighbour of Set[i].
	Private []graph.Vertex
	Method  Method
	// Stopped is true if the context or the memory cap ended the search early.
	// With Options.AtLeast or Options.Subtree, a Bounded search may have run to its end.
	Stopped bool
	// Remaining is the last Options.Estimate of a search that was stopped, and OutOfMemory
	// says that one of its engines gave up at Options.Memory.
	Remaining   time.Duration
	OutOfMemory bool
	// ProofWritten is true if this call wrote the files of Options.Proof. They prove Lower and Upper.
	ProofWritten bool
	// Certified is true if, under Options.Certify, the checker has accepted a proof of
	// exactly Lower and Upper. It is false if a limit cut the proof short.
	Certified bool
	// Stats describes the SAT loop's work under Options.Formulation.
	Stats Stats
}

// Stats measures a run of the SAT loop.
type Stats struct {
	Variables, Clauses int   // as handed to the solver, with the bound; a native row counts as a clause
	Calls              int   // to the solver
	Conflicts          int64 // over all calls, where the solver tells
	Encoding, Solving  time.Duration
	SolverMemory       Bytes // the peak of the solver's process, where the system tells
}
