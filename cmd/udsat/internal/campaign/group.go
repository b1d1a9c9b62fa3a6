package campaign

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/udsat/udsat/cmd/udsat/internal/result"
)

// A group is all the shards or subtrees of one input, in their order.
type group []*part

// groups sorts the parts by their input, and checks that each is there once.
func (m *Merger) groups() ([]group, error) {
	var groups []group
	byInput := map[result.Position]int{}
	for _, p := range m.parts {
		if err := m.parts[0].matches(p); err != nil {
			return nil, err
		}
		// Separate inputs that are empty all look alike.
		at, known := byInput[p.end.Position]
		if share, _ := p.share(); !known || p.end.Graphs == 0 && share.Count == 1 {
			at, groups = len(groups), append(groups, nil)
			byInput[p.end.Position] = at
		}
		groups[at] = append(groups[at], p)
	}
	if len(groups) > 1 && m.Inputs == 0 && m.Total == 0 {
		return nil, fmt.Errorf("%s and %s come from different inputs; if the inputs are parts of a whole, "+
			"as from geng N I/M, give their number with --inputs, or their graphs' with --total", groups[0][0].name, groups[1][0].name)
	}
	var total int64
	for _, g := range groups {
		if err := g.check(); err != nil {
			return nil, err
		}
		total += g[0].end.Graphs
	}
	switch {
	case m.Inputs != 0 && len(groups) != m.Inputs:
		return nil, fmt.Errorf("--inputs is %d, but the parts come from %s", m.Inputs, result.Count(len(groups), "input", "inputs"))
	case m.Total != 0 && total != m.Total:
		return nil, fmt.Errorf("--total is %d, but the parts' inputs held %s; a part is missing or foreign, or its generator was stopped",
			m.Total, result.Count(total, "graph", "graphs"))
	}
	return groups, m.checkKinds()
}

// matches checks that two parts answer the same question.
func (p *part) matches(other *part) error {
	a, b := p.end.Run, other.end.Run
	switch {
	case p.marked != other.marked:
		return fmt.Errorf("only one of %s and %s says that it is finished", p.name, other.name)
	case question(a) != question(b) || a.Subtree.Count != b.Subtree.Count:
		return fmt.Errorf("%s and %s were written with different options: %s and %s", p.name, other.name, a, b)
	case a.Release != b.Release:
		return fmt.Errorf("%s and %s come from different builds of udsat, %q and %q, which may cut the search differently",
			p.name, other.name, a.Release, b.Release)
	case p.end.Subtree != result.Share{} && p.end.Position != other.end.Position:
		return fmt.Errorf("%s and %s are subtrees of different graphs", p.name, other.name)
	}
	return nil
}

// question returns the options that parts must share. The cut into subtrees does
// not depend on --at-least, so later ones may start from a better bound.
func question(run result.Run) string {
	return strings.Join(slices.DeleteFunc(strings.Fields(run.Options), func(word string) bool {
		return run.Subtree != result.Share{} && strings.HasPrefix(word, AtLeastOption)
	}), " ")
}

// checkKinds does for the content of parts what matches does for their End, which not all have.
func (m *Merger) checkKinds() error {
	var first *part
	for _, p := range m.parts {
		switch {
		case p.count == 0:
		case first == nil:
			first = p
		case (p.last == nil) != (first.last == nil) || !slices.Equal(p.parameters, first.parameters):
			return fmt.Errorf("%s and %s hold different kinds of result", first.name, p.name)
		}
	}
	return nil
}

func (g group) check() error {
	slices.SortStableFunc(g, func(a, b *part) int {
		x, _ := a.share()
		y, _ := b.share()
		return x.Index - y.Index
	})
	whole, kind := g[0].share()
	present := map[int]*part{}
	for _, p := range g {
		share, _ := p.share()
		switch twin := present[share.Index]; {
		case share.Count != whole.Count:
			return fmt.Errorf("%s is one of %d parts, and %s one of %d", g[0].name, whole.Count, p.name, share.Count)
		case twin != nil && share.Count == 1:
			return fmt.Errorf("%s and %s are the same part: a part is repeated", twin.name, p.name)
		case twin != nil:
			return fmt.Errorf("%s %s is repeated, in %s and %s", kind, share, twin.name, p.name)
		case kind == "subtree" && (p.count != 1 || p.last == nil):
			return fmt.Errorf("%s has no result: %w", p.name, errUnfinished)
		}
		present[share.Index] = p
	}
	if len(g) == whole.Count {
		return nil
	}
	return errors.New("missing " + kind + " " + result.MissingShares(present, whole.Count) + " of the run in " + g[0].name)
}
