// Package dpcount counts the minimal dominating sets of a narrow graph by
// dynamic programming, without visiting them.
//
// A member has a private neighbour unless every vertex of its closed
// neighbourhood has a second dominator. By inclusion and exclusion, label each
// member 2, with weight x, or 1, with weight −x, where 1 claims that it has no
// private neighbour; label the other vertices 0. The set dominates and the claims
// hold exactly if the labels in every closed neighbourhood sum to 2 or more. The
// weights of those labellings add up to x^|S| for each minimal dominating set S,
// and to 0 for any other set.
//
// The vertices are labelled along a path or tree decomposition from package
// order. A state is what the open neighbourhoods still need of the unlabelled
// vertices, and its value is a polynomial in x. Only states that are reached are
// stored, and one goes when its terms cancel, as they do once a member has lost
// its last private neighbour.
package dpcount
