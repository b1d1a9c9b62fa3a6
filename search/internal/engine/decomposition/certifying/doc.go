// Package certifying is the dynamic programme that logs a proof, for every
// parameter that has a model. It follows Demirović, McCreesh, McIlree, Nordström,
// Oertel and Sidorov, "Pseudo-Boolean Reasoning About States and Transitions to
// Certify Dynamic Programming and Decision Diagram Algorithms", CP 2024.
//
// A solution is a choice of items: pairs or, for a smallest set, vertices. Each
// item belongs to the first of its vertices in an elimination order. A table
// stands for the items of some vertices. Each of its states is a conjunction of
// restrictions on their boundary, with a least cost, and has a variable; the proof
// holds that some state is true. The cost counts the vertices with an item for a
// minimum, and those without one for a maximum. A state with fewer restrictions
// and no more cost subsumes another.
//
// Every step joins two tables. To eliminate a vertex is to join the small table of its own choices.
//
// The states are those of package sweep, but for its mirror images, beams and
// matchings of each state, which a proof cannot follow cheaply. A search finds all the tables
// first, and notes where each transition leads. Only then is anything written.
package certifying
