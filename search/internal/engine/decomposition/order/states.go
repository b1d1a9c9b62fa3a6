package order

import (
	"math"

	"github.com/udsat/udsat/internal/tuning"
)

// A Model guesses what the tables of a dynamic programme cost. Its unit is a state that is kept.
type Model struct {
	bits  float32 // the logarithm of what a boundary vertex multiplies the states by
	edges float32 // within a boundary, that count as one more vertex
	// factored says that a join groups the states of each side, and decides vertices that the sides share.
	factored bool
	effort   float64 // of a state, in the unit of package engine
}

// Plain is the model of a programme that joins each state with each.
var Plain = Model{bits: 1, edges: tuning.StateEdges, effort: tuning.CoverCostFactor}

// Pairs returns the model of the sweep for largest sets. An edge saves more states in a graph with many triangles.
func Pairs(clustered bool) Model {
	m := Model{bits: tuning.PairStateBits, edges: tuning.PairStateEdges, factored: true, effort: tuning.SweepCostFactor}
	if clustered {
		m.edges, m.effort = tuning.ClusteredStateEdges, tuning.ClusteredCostFactor
	}
	return m
}

// Effort turns a cost into the unit of package engine.
func (m Model) Effort(cost float64) float64 { return m.effort * cost }

// An exponent is the binary logarithm of a number of states.
type exponent float32

// power is within 7% of 2^e.
func (e exponent) power() float32 {
	return math.Float32frombits(uint32((127 + min(e, 120)) * (1 << 23)))
}

// table guesses the states of a boundary of width vertices with the given
// number of edges among them. The edges make them fewer, since neighbours share
// much of their fate. The form is that of Turán's bound on independent sets.
func (m Model) table(width, edges int) exponent {
	w := float32(width)
	return exponent(m.bits * w * w / max(1, w+float32(edges)/m.edges))
}

// most bounds the states that so many decided vertices can make, however wide their boundary.
func (m Model) most(decided int32) exponent { return exponent(m.bits * (1 + 1.5*float32(decided))) }

// join returns the cost of joining tables of a and b states, without that of the result.
// Their boundaries have shared vertices in common, and together would have bag states.
func (m Model) join(a, b, bag exponent, shared int) float64 {
	if !m.factored {
		return float64((a + b).power())
	}
	patterns := min(max(a, b), exponent(shared)*tuning.JoinPatternBits)
	scanned := patterns + min(a, b) - exponent(shared)*tuning.JoinConflictBits
	return float64(scanned.power()+min(bag, a+b).power())/tuning.JoinOffersPerState + float64(a.power()+b.power())/tuning.JoinGroupedPerState
}
