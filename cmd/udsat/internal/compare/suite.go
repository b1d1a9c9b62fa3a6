package compare

import (
	"fmt"
	"slices"
	"strings"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graphgen"
)

// A Kind is a group of families that the paper's findings speak of.
type Kind string

// The kinds.
const (
	GrowingDegree Kind = "growing degree"
	BoundedDegree Kind = "knight and grid"
	Cubic         Kind = "cubic"
	ErdosRenyi    Kind = "Erdős–Rényi"
	UnitDisk      Kind = "unit disk"
)

// A Family is one of the suite's.
type Family struct {
	Name   string
	Kind   Kind
	Degree int // the average, of a random family
}

// A series is a family at growing sizes. Stored comparisons depend on its sizes and seeds.
type series struct {
	Family
	label string // with a verb for the size
	first int
	step  int // the least step; it grows to an eighth of the size
	last  int
	graph func(size int) (*graph.Graph, error)
}

// paper lists the families of Burdett, Haythorpe and Newcombe. They start where
// a SAT solver needs milliseconds, and end far beyond the published models' reach.
func paper(seed uint64) []series {
	type board = func(rows, columns int) (*graph.Graph, error)
	strip := func(piece string, b board) series {
		return series{Family{Name: piece + "-2xk", Kind: GrowingDegree}, "2x%d " + piece, 8, 4, 200, func(k int) (*graph.Graph, error) { return b(2, k) }}
	}
	square := func(piece string, kind Kind, b board) series {
		return series{Family{Name: piece, Kind: kind}, "%[1]dx%[1]d " + piece, 4, 1, 20, func(k int) (*graph.Graph, error) { return b(k, k) }}
	}
	all := []series{
		strip("queen", graphgen.Queen), strip("rook", graphgen.Rook),
		square("rook", GrowingDegree, graphgen.Rook), square("bishop", GrowingDegree, graphgen.Bishop),
		square("knight", BoundedDegree, graphgen.Knight), square("grid", BoundedDegree, graphgen.Grid),
		{Family{Name: "flower", Kind: Cubic}, "J(%d)", 5, 1, 100, graphgen.Flower},
		{Family{Name: "petersen", Kind: Cubic}, "P(%d,2)", 10, 2, 200, func(n int) (*graph.Graph, error) { return graphgen.Petersen(n, 2) }},
	}
	for _, kind := range []Kind{ErdosRenyi, UnitDisk} {
		model := map[Kind]string{ErdosRenyi: "er", UnitDisk: "udg"}[kind]
		for _, degree := range []int{4, 6, 8, 10} {
			family := fmt.Sprintf("%s-%d", model, degree)
			all = append(all, series{Family{family, kind, degree}, family + " n=%d", 20, 4, 400, func(n int) (*graph.Graph, error) {
				random := graphgen.NewRand(seed + uint64(n)<<40 + uint64(degree)<<56)
				return graphgen.Generate(model, []float64{float64(n), float64(degree)}, random)
			}})
		}
	}
	return all
}

// Families lists the families of the paper's suite; the random ones of a kind come by rising degree.
func Families() []Family {
	var families []Family
	for _, s := range paper(0) {
		families = append(families, s.Family)
	}
	return families
}

// PaperFamilies lists their names.
func PaperFamilies() []string {
	var names []string
	for _, s := range paper(0) {
		names = append(names, s.Name)
	}
	return names
}

// Paper returns the paper's suite, or only the named families of it.
func Paper(seed uint64, families []string) ([]Instance, error) {
	for _, name := range families {
		if !slices.Contains(PaperFamilies(), name) {
			return nil, fmt.Errorf("the suite has no family %q; choose from %s", name, strings.Join(PaperFamilies(), ", "))
		}
	}
	var instances []Instance
	for _, s := range paper(seed) {
		if len(families) > 0 && !slices.Contains(families, s.Name) {
			continue
		}
		for size := s.first; size <= s.last; size += max(s.step, size/8) {
			g, err := s.graph(size)
			if err != nil {
				return nil, err
			}
			instances = append(instances, Instance{s.Name, fmt.Sprintf(s.label, size), g})
		}
	}
	return instances, nil
}
