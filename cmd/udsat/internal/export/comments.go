package export

import (
	"cmp"
	"fmt"
	"strconv"

	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/pb/cnf"
)

// comments says what the file is, and how to read the graph's number and set from a solution.
func (r Request) comments(record graphio.Record, m *pb.Model) []string {
	g, number, side := record.Graph, result.Title(parameterOf(r.Formulation)), "at least"
	if m.Sense == pb.Minimise {
		side = "at most"
	}
	lines := []string{fmt.Sprintf("udsat model %s of a graph with %d vertices and %d edges.", r.Formulation, g.N(), g.M())}
	if r.Format == CNF || r.Format == WCNF {
		lines = append(lines, fmt.Sprintf("Rows are in the %s encoding.", cmp.Or(r.Encoding, cnf.Default)))
	}
	if r.Decide {
		lines = append(lines, fmt.Sprintf("Satisfiable exactly if the %s is %s %d.", number, side, r.Target))
	}
	switch {
	case r.Format == CNF || r.Format == OPB && r.Decide:
	case m.Sense == pb.Minimise || r.Format == LP:
		lines = append(lines, "The optimum is the "+number+".")
	case r.Format == WCNF:
		var most pb.Weight
		for _, t := range m.Objective {
			most += max(t.Coef, 0)
		}
		lines = append(lines, fmt.Sprintf("The %s is %d less the least cost.", number, most))
	default:
		lines = append(lines, "With the sign reversed, the optimum is minus the "+number+".")
	}
	return append(lines, r.vertices(record)...)
}

// vertices lists the vertices' variables, unless one line can give the rule.
func (r Request) vertices(record graphio.Record) []string {
	g, names := record.Graph, record.Names
	byName, last := r.Format == LP || r.Format == MPS, graph.Vertex(g.N()-1)
	switch {
	case g.N() == 0:
		return nil
	case names.Numbered() && byName:
		return []string{"x_v is 1 if vertex v is in the set."}
	case names.Numbered() && names.Number(last)-names.Number(0) == uint64(last):
		return []string{fmt.Sprintf("Variables 1 to %d are true for the members among vertices %s to %s.", g.N(), names.Name(0), names.Name(last))}
	}
	lines := []string{"These variables are 1 if their vertex is in the set:"}
	for v := range g.Vertices() {
		variable, name := strconv.Itoa(int(v)+1), names.Name(v)
		if byName {
			variable = "x_" + strconv.Itoa(int(v))
		} else if r.Format == OPB {
			variable = "x" + variable
		}
		if !names.Numbered() {
			name = strconv.QuoteToASCII(name)
		}
		lines = append(lines, "variable "+variable+" is vertex "+name)
	}
	return lines
}
