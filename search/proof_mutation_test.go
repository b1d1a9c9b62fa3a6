package search

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/udsat/udsat/cert/proof"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
)

// A specimen is a proof to spoil.
type specimen struct {
	t     *testing.T
	g     *graph.Graph
	gamma int
	lines [][]string // words
}

// rejects checks the proof with line i replaced. It fails the test if the checker accepts a falsehood.
func (s specimen) rejects(i int, words ...string) bool {
	var text strings.Builder
	for j, line := range s.lines {
		if j == i {
			line = words
		}
		text.WriteString(strings.Join(line, " ") + "\n")
	}
	b, err := proof.Check(s.t.Context(), s.g, strings.NewReader(text.String()))
	if err == nil && (b.Lower > s.gamma || b.Upper < s.gamma) || err != nil && !errors.As(err, new(*proof.Rejection)) {
		s.t.Fatalf("line %d as %q: got %+v, %v, but Γ = %d", i+1, words, b, err, s.gamma)
	}
	return err != nil
}

// with returns line i with one word replaced.
func (s specimen) with(i, word int, by string) []string {
	line := slices.Clone(s.lines[i])
	line[word] = by
	return line
}

// sample returns some of the lines that use a rule.
func (s specimen) sample(rule string) (some []int) {
	var all []int
	for i, line := range s.lines {
		if line[0] == rule {
			all = append(all, i)
		}
	}
	for i := 0; i < len(all); i += 1 + len(all)/10 {
		some = append(some, all[i])
	}
	return some
}

func TestSpoiltProofsAreRejected(t *testing.T) {
	for name, c := range map[string]struct {
		g    *graph.Graph
		opts Options
	}{
		"matching":      {proofGraph(t, "cycle", 7), Options{}},
		"branch":        {proofGraph(t, "flower", 3), Options{Engine: Branch}},
		"decomposition": {proofGraph(t, "flower", 3), Options{Engine: Decomposition}},
		"cliques":       {proofGraph(t, "flower", 3), Options{Engine: "cliques"}},
		"loop":          {proofGraph(t, "cycle", 7), Options{Formulation: "f1a", Encoding: "totalizer"}},
	} {
		t.Run(name, func(t *testing.T) {
			s := specimen{t: t, g: c.g, gamma: testgraph.Oracle(t, c.g).Largest()}
			for line := range strings.Lines(solveWithProof(t.Context(), t, c.g, c.opts).text) {
				s.lines = append(s.lines, strings.Fields(line))
			}
			if s.rejects(-1) {
				t.Fatal("the proof itself is rejected")
			}
			s.spoilBounds()
			s.spoilRules()
			s.spoilGraph()
		})
	}
}

func (s specimen) spoilBounds() {
	last := len(s.lines) - 2 // conclusion BOUNDS -upper : id -lower
	if !s.rejects(last, s.with(last, 2, strconv.Itoa(1-s.gamma))...) || !s.rejects(last, s.with(last, 5, strconv.Itoa(-1-s.gamma))...) {
		s.t.Error("a moved bound is accepted")
	}
	for _, length := range []int{3, len(s.lines) / 2, len(s.lines) - 2, len(s.lines) - 1} {
		if cut := (specimen{s.t, s.g, s.gamma, s.lines[:length]}); !cut.rejects(-1) {
			s.t.Errorf("the first %d lines are accepted", length)
		}
	}
}

func (s specimen) spoilRules() {
	// Blanking keeps the later numbers. A line may be spare, so only most mutants need fail.
	mutants := map[string][]bool{}
	for _, i := range slices.Concat(s.sample("pol"), s.sample("rup"), s.sample("red")) {
		if !s.rejects(i) {
			s.t.Errorf("line %d can be dropped", i+1)
		}
		mutants["blanked"] = append(mutants["blanked"], s.rejects(i, "rup", ">=", "0", ";"))
		if degree := slices.Index(s.lines[i], ">=") + 1; degree > 2 {
			old, _ := strconv.Atoi(s.lines[i][degree])
			mutants["degree"] = append(mutants["degree"], s.rejects(i, s.with(i, degree, strconv.Itoa(old+2))...))
			mutants["coefficient"] = append(mutants["coefficient"], s.rejects(i, s.with(i, degree-3, "-1")...))
		}
	}
	for kind, rejected := range mutants {
		if failed := strings.Count(fmt.Sprint(rejected), "true"); 2*failed <= len(rejected) {
			s.t.Errorf("%s: only %d of %d mutants are rejected", kind, failed, len(rejected))
		}
	}
	if last := len(s.lines) - 4; !s.rejects(last, "rup", ">=", "0", ";") {
		s.t.Error("the last derivation is not needed")
	}
	for _, i := range s.sample("red") {
		value := len(s.lines[i]) - 2
		trivial := s.lines[i][1] == ">="
		if !trivial && !s.rejects(i, s.with(i, value, map[string]string{"0": "1", "1": "0"}[s.lines[i][value]])...) {
			s.t.Errorf("line %d is accepted with a false witness", i+1)
		}
	}
}

// spoilGraph moves one edge, which keeps the size of the model.
func (s specimen) spoilGraph() {
	edges, larger := slices.Collect(s.g.Edges()), 0
	for i := range edges {
		for v := range s.g.Vertices() {
			moved := slices.Clone(edges)
			moved[i].V = v
			g, _ := graph.New(s.g.N(), moved)
			if gamma := testgraph.Oracle(s.t, g).Largest(); gamma > s.gamma && g.M() == s.g.M() && larger < 10 {
				if larger++; !(specimen{s.t, g, gamma, s.lines}).rejects(-1) {
					s.t.Errorf("the proof is accepted for %v", g)
				}
			}
		}
	}
	if larger == 0 {
		s.t.Error("no graph nearby has a larger Γ")
	}
}
