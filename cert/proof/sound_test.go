package proof

import (
	"bufio"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/udsat/udsat/pb"
)

const (
	modelVars = 4
	allVars   = 7
)

// A game plays random rules on a random model, and judges the checker by trying every assignment.
type game struct {
	*rand.Rand
	*checker
	model   *pb.Model
	optimum weight // of the objective that the checker minimises
	played  []string
	buffer  [1024]byte
}

func (g *game) someLit(vars int) pb.Lit { return pb.Lit((1 + g.IntN(vars)) * (1 - 2*g.IntN(2))) }

func (g *game) someTerms(count int) (terms []pb.Term) {
	for range count {
		terms = append(terms, pb.Term{Coef: pb.Weight(g.IntN(6) - 2), Lit: g.someLit(modelVars)})
	}
	return terms
}

func newGame(t *testing.T, seed uint64) *game {
	t.Helper()
	g := &game{Rand: rand.New(rand.NewPCG(seed, 0)), checker: newChecker(t.Context(), nil), optimum: math.MaxInt64}
	var rows []pb.Row
	for range 1 + g.IntN(3) {
		rows = append(rows, pb.Row{Terms: g.someTerms(3), Relation: pb.Relation(g.IntN(2)), Bound: pb.Weight(g.IntN(3))})
	}
	g.model = &pb.Model{Vars: modelVars, Sense: pb.Sense(g.IntN(2)), Objective: g.someTerms(4), Rows: slices.Values(rows)}
	for bits := range 1 << modelVars {
		if a := assign(bits); !slices.ContainsFunc(rows, func(r pb.Row) bool { return !a.Satisfies(r) }) {
			g.optimum = min(g.optimum, g.value(a))
		}
	}
	g.load(g.model)
	return g
}

func assign(bits int) pb.Assignment {
	a := make(pb.Assignment, allVars+1)
	for v := range allVars {
		a[v+1] = bits>>v&1 == 1
	}
	return a
}

func (g *game) value(a pb.Assignment) weight {
	if g.model.Sense == pb.Maximise {
		return -weight(a.Sum(g.model.Objective))
	}
	return weight(a.Sum(g.model.Objective))
}

// least returns the best value of an assignment that meets the live constraints.
func (g *game) least() weight {
	var live []constraint
	for e := range g.db.live.all {
		live = append(live, e.constraint)
	}
	least := weight(math.MaxInt64)
	for bits := range 1 << allVars {
		if !slices.ContainsFunc(live, func(c constraint) bool {
			for _, t := range c.terms {
				c.degree -= t.coef * weight(bits>>(t.lit/2-1)&1^int(t.lit&1))
			}
			return c.degree > 0
		}) {
			least = min(least, g.value(assign(bits)))
		}
	}
	return least
}

// play reports whether the checker accepts some lines.
func (g *game) play(text string, run func()) (accepted bool) {
	defer func() {
		if p := recover(); p != nil {
			_ = p.(stop)
			g.local.truncate(0)
		}
	}()
	lines := bufio.NewScanner(strings.NewReader(text))
	lines.Buffer(g.buffer[:], len(g.buffer))
	g.parser = parser{ended: g.ended, lines: lines}
	g.nextRule()
	run()
	g.finishRule()
	g.played = append(g.played, text)
	return true
}

func name(l pb.Lit) string {
	if l.Negated() {
		return fmt.Sprintf("~x%d ", l.Var())
	}
	return fmt.Sprintf("x%d ", l)
}

func (g *game) repeat(most int, text func() string) (all string) {
	for range 1 + g.IntN(most) {
		all += text()
	}
	return all
}

func (g *game) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

func (g *game) someID() string {
	return fmt.Sprint(g.db.last-id(g.Int64N(min(int64(g.db.last), 9))), " ")
}

func (g *game) someVar() string { return name(g.someLit(allVars).Var().Lit()) }

func (g *game) someConstraint() string {
	term := func() string { return g.pick("1 ", "1 ", "1 ", "2 ", "3 ", "-1 ") + name(g.someLit(allVars)) }
	return g.repeat(4, term) + ">= " + g.pick("1 ", "1 ", "1 ", "2 ", "3 ", "0 ")
}

func (g *game) someSolution() (text string) {
	for v := range pb.Lit(allVars) {
		if g.IntN(10) > 0 {
			text += g.pick(name(v+1), name((v + 1).Not()))
		}
	}
	return text
}

func (g *game) someRule() string {
	switch g.IntN(12) {
	case 0, 1:
		return "pol " + g.someID() + g.repeat(5, func() string {
			return g.pick(g.someID()+"+ ", name(g.someLit(allVars))+"+ ", "2 * ", "2 d ", "3 d ", "s ", g.someVar()+"w ")
		})
	case 2, 3:
		return "rup " + g.someConstraint()
	case 4:
		return "rup " + g.someConstraint() + g.pick(": ~ ", ": ") + g.repeat(5, g.someID)
	case 5, 6:
		return "del id " + g.someID()
	case 7:
		return "soli " + g.someSolution()
	}
	return "red " + g.someConstraint() + ": " + g.repeat(3, func() string {
		v := g.someVar()
		return g.pick(v, v, v, v+v+v) + g.pick("0 ", "1 ", name(g.someLit(allVars))) // the last maps v to itself first
	})
}

// Whatever the checker accepts keeps the invariant of the package's comment, and any conclusion is true.
func TestRandomProofsAreSound(t *testing.T) {
	accepted := map[string]int{}
	for seed := range uint64(1500) {
		g := newGame(t, seed)
		for range 60 {
			rule := g.someRule()
			if !g.play(rule+";", g.rule) {
				continue
			}
			accepted[strings.Fields(rule)[0]]++
			if g.best < g.optimum || g.best > g.optimum && g.least() != g.optimum {
				t.Fatalf("seed %d: the optimum %d is lost after %q", seed, g.optimum, g.played)
			}
		}
		best := g.best
		for range 20 {
			lower, upper := weight(g.IntN(13)-6), weight(g.IntN(13)-6)
			text := fmt.Sprintf("NONE ;\nconclusion BOUNDS %d %s %d %s;\nend pseudo-Boolean proof ;",
				lower, g.pick("", ": "+g.someID()), upper, g.pick("", ": "+g.someSolution()))
			if g.looseUpper = g.IntN(4) > 0; g.play(text, func() { g.conclude() }) {
				if accepted["conclusion"]++; lower > g.optimum || upper < g.optimum {
					t.Fatalf("seed %d: the optimum is %d, yet it accepts %q", seed, g.optimum, g.played)
				}
			}
			g.best = best
			g.local.truncate(0)
		}
	}
	for _, rule := range []string{"pol", "rup", "red", "del", "soli", "conclusion"} {
		if accepted[rule] < 300 {
			t.Errorf("only %d of %s were accepted, so the test is weak", accepted[rule], rule)
		}
	}
}

// The watched propagation finds a conflict exactly when the plain kind does, across deletions.
func TestWatchedPropagationIsExact(t *testing.T) {
	outcomes := map[bool]int{}
	for seed := range uint64(400) {
		g := newGame(t, seed)
		for range 100 {
			g.play(g.someConstraint()+";", func() {
				c := g.constraint()
				all := []constraint{c}
				for e := range g.db.live.all {
					all = append(all, e.constraint)
				}
				want := g.conflict(all...)
				if outcomes[want]++; g.db.refutes(c) != want {
					t.Errorf("seed %d: plain propagation says %v", seed, want)
				}
				if g.IntN(3) == 0 {
					g.db.add(c, false)
				}
			})
			g.play("del id "+g.someID()+";", g.rule)
		}
	}
	if min(outcomes[false], outcomes[true]) < 5000 {
		t.Errorf("the outcomes are lopsided: %v", outcomes)
	}
}
