// Package branch is the branch and bound over members and private neighbours,
// for any problem of largest sets. It suits boards and dense graphs.
//
// A solution is an independent set in the conflict graph of package pairs, but
// the search seldom decides a whole pair. It decides one end, "v is a member" or
// "w is a private neighbour", which rules out a whole neighbourhood at the other
// end for the price of a two-way branch.
//
// A node is pruned when too few cliques of conflicts cover the pairs that are
// left, the colouring bound of maximum clique solvers (Tomita and Seki, 2003).
// Most nodes are small, and package induced searches those.
//
// With a tracer the search runs twice: a dry run that is charged for the proof
// that it would write and then, if no other engine has finished first, the same
// search with logging. If the proof is not kept, a forecast stands for most of the dry
// run. Both use only propagation, lines and the integral cover.
package branch
