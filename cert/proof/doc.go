// Package proof checks proofs of optimality. It reads a strict subset of the
// VeriPB 3.0 format, and rebuilds from the graph the model that the proof is about.
//
// The argument for its soundness is one invariant. Let best be the least
// objective value among the solutions logged so far.
//
//	For each solution of the model with a value below best, some assignment
//	with no greater value meets every live constraint.
//
// It holds at the start, when the live constraints are the model's rows. pol and
// rup add only what the live constraints imply. red adds a constraint if its
// witness repairs any assignment that breaks it, at no cost in the objective.
// soli checks a solution and adds "objective < its value"; since the model's
// rows and such constraints are never deleted, the solution is real and lowers
// best. del only makes the live constraints easier to meet. So if at the end one
// of them says "objective ≥ bound", and bound ≤ best, no solution lies below bound.
//
// To audit the package, read constraint.go, pol.go, propagate.go, database.go,
// rules.go, red.go and conclude.go, in that order. The other files read the text,
// load the model and store the constraints.
package proof
