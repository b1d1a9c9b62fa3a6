// Package decomposition is the dynamic programme, for any problem of largest
// sets, and for γ and i. It suits graphs of small width, and sparse graphs whose
// optimum is close to the bound that prunes its states.
//
// For largest sets it is far quicker when few vertices must be dominated, so the
// scheduler runs it on the kernels of a presolve.Relaxation.
//
// # Sweeps
//
// Package order finds a path or a tree decomposition of each part that is left,
// and package sweep decides the vertices along it. That a few states for
// each vertex of a bag suffice is due to Dublois, Lampis and Paschos. Here a
// state records only its effect on the undecided vertices, and only the states
// that are reached are stored. A state goes if
//
//   - another has as many pairs and fewer restrictions;
//   - another has k more pairs, and more restrictions at only k vertices;
//   - it is the mirror image of another, with members and private neighbours
//     exchanged, and no vertex must be dominated;
//   - a fractional matching of the undecided vertices shows that it cannot beat
//     the best set. The weights are fixed at first, and then chosen for each state.
//
// A join groups the states of both tables and decides the vertices that they
// share, so it costs about the states of its bag, not the product of two
// tables. The tree is annealed for that cost before the exact sweep.
//
// Sweeps that keep only a beam of the best states find good sets early, and are
// exact when the beam never fills. Where the best set is close to the matching
// bound, the vertices are split between the two ends of a path, and a sweep from
// each end allows its own half only half the shortfall, which takes about the
// square root of the work. Those sweeps cut a table in chunks rather than pass
// the memory cap.
//
// # Smallest sets
//
// For γ and i the parts are those that package setcover's reductions leave. The
// orders, tables, beams and the filter of dominated states are the same. The states
// are simpler, and a fractional packing takes the place of the matching (cover.go).
//
// # Limits
//
// A boundary has at most 31 vertices. The search runs on one core, and logs no
// proof: package certifying does that.
package decomposition
