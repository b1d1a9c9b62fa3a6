// Package draw pictures an irredundant set with its private neighbours:
// as SVG, as Graphviz's DOT, or as a chessboard in text. Fill, outline and
// arrows carry the meaning, so a picture survives printing without colour.
package draw

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/udsat/udsat/graph"
)

// The largest graph that SVG lays out. A board and DOT need no layout.
const (
	MaxVertices = 2000
	MaxEdges    = 20000
)

// A Picture is a graph with a certified set.
type Picture struct {
	Graph   *graph.Graph
	Name    func(graph.Vertex) string
	Set     []graph.Vertex
	Private []graph.Vertex // Private[i] belongs to Set[i]
	Caption string
	Board   Board // the zero Board asks for a free layout
}

// CheckSize returns an error if g is too large for SVG without a board.
func CheckSize(g *graph.Graph) error {
	if g.N() > MaxVertices || g.M() > MaxEdges {
		return fmt.Errorf("an SVG picture takes at most %d vertices and %d edges, and this graph has %d and %d",
			MaxVertices, MaxEdges, g.N(), g.M())
	}
	return nil
}

// A role is the part that a vertex plays in the certificate.
type role uint8

const (
	plain   role = iota
	member       // its private neighbour is another vertex
	loner        // a member that is its own private neighbour
	private      // the private neighbour of another vertex
)

func (p Picture) roles() []role {
	roles := make([]role, p.Graph.N())
	for i, v := range p.Set {
		if w := p.Private[i]; w == v {
			roles[v] = loner
		} else {
			roles[v], roles[w] = member, private
		}
	}
	return roles
}

// arrows returns the pairs of a member and a private neighbour other than itself.
func (p Picture) arrows() []graph.Edge {
	var arrows []graph.Edge
	for i, v := range p.Set {
		if w := p.Private[i]; w != v {
			arrows = append(arrows, graph.Edge{U: v, V: w})
		}
	}
	return arrows
}

// label returns the name of v with Go escapes for what cannot be shown, since
// control characters would steer a terminal and are not allowed in XML.
func (p Picture) label(v graph.Vertex) string {
	var label strings.Builder
	for _, r := range p.Name(v) {
		if unicode.IsGraphic(r) {
			label.WriteRune(r)
		} else {
			label.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		}
	}
	return label.String()
}

// shorten cuts a label to at most limit characters.
func shorten(label string, limit int) string {
	if runes := []rune(label); len(runes) > limit {
		return string(runes[:limit-1]) + "…"
	}
	return label
}

// cells estimates the width of a label in narrow characters.
func cells(label string) int {
	width := 0
	for _, r := range label {
		switch {
		case unicode.Is(unicode.Mn, r):
		case r >= 0x2E80 || unicode.Is(unicode.Hangul, r): // East Asian scripts and emoji
			width += 2
		default:
			width++
		}
	}
	return width
}
