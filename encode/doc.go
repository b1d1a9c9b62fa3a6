// Package encode turns a graph into a pseudo-Boolean model whose optimum is its
// upper domination number, or another parameter of the domination chain.
//
// The four formulations are those of Burdett, Haythorpe and Newcombe, "Binary
// Programming Formulations for the Upper Domination Problem", Mathematical
// Methods of Operations Research 98(2), 2023. Zero coefficients, and rows left
// with no term, are dropped; only isolated vertices cause them.
//
// Stored proofs refer to variables and rows by position, so their order is fixed for good.
package encode
