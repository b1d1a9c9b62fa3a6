package verify

import (
	"fmt"
	"math/bits"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search"
)

// bruteForce returns the sets, as masks, that deserve each verdict.
func bruteForce(g *graph.Graph, minimum bool) map[Verdict][]uint {
	covered := make([]uint, 1<<g.N())
	for mask := uint(1); int(mask) < len(covered); mask++ {
		covered[mask] = covered[mask&(mask-1)]
		for _, w := range g.Closed(graph.Vertex(bits.TrailingZeros(mask))) {
			covered[mask] |= 1 << w
		}
	}
	all, sets := uint(len(covered)-1), map[Verdict][]uint{}
	var valid []uint
	for mask := uint(1); mask <= all; mask++ {
		ok := covered[mask] == all
		for v := range g.N() {
			ok = ok && (minimum || mask>>v&1 == 0 || covered[mask&^(1<<v)] != all)
		}
		if ok {
			valid = append(valid, mask)
		} else {
			sets[Invalid] = append(sets[Invalid], mask)
		}
	}
	bySize := func(a, b uint) int { return bits.OnesCount(a) - bits.OnesCount(b) }
	best := slices.MaxFunc(valid, bySize)
	if minimum {
		best = slices.MinFunc(valid, bySize)
	}
	for _, mask := range valid {
		verdict := map[bool]Verdict{true: Optimal, false: Suboptimal}[bySize(mask, best) == 0]
		sets[verdict] = append(sets[verdict], mask)
	}
	return sets
}

// records gives a graph as graph6 numbers it, as PACE does, and with names.
func records(t *testing.T, g *graph.Graph) []graphio.Record {
	dot := "graph {"
	for v := range g.N() {
		dot += fmt.Sprintf(" %c%d;", 'w'-v, v%3)
	}
	for e := range g.Edges() {
		dot += fmt.Sprintf(" %c%d -- %c%d;", 'w'-e.U, e.U%3, 'w'-e.V, e.V%3)
	}
	return []graphio.Record{numbered(g), {Graph: g, Names: graphio.Consecutive(g.N(), 1), Format: graphio.PACE}, record(t, dot+" }")}
}

func newAnswer(r graphio.Record, mask uint, minimum bool, random *rand.Rand) answer {
	a := answer{named: !r.Names.Numbered(), minimum: minimum, shuffle: func(words []string) []string {
		random.Shuffle(len(words), func(i, j int) { words[i], words[j] = words[j], words[i] })
		return words
	}}
	for v := range r.Graph.Vertices() {
		dominators := 0
		for _, w := range r.Graph.Closed(v) {
			dominators += int(mask >> w & 1)
		}
		a.in, a.names, a.twice = append(a.in, mask>>v&1 == 1), append(a.names, r.Names.Name(v)), append(a.twice, dominators > 1)
	}
	return a
}

// advised returns the options after a message's advice. Asked for the numbering,
// the layout or the variable, the user says the true one; any other flag is taken as it stands.
func advised(t *testing.T, message string, w writer, opts Options) Options {
	for _, flag := range regexp.MustCompile(`--[a-z]+`).FindAllString(message, -1) {
		switch flag {
		case "--base":
			opts.Base = map[bool]Base{true: FromOne, false: AsGraph}[w.fromOne]
		case "--list":
			opts.List = w.layout
		case "--variable":
			opts.Variable = "pick"
		case "--help":
		default:
			t.Errorf("%s: this test does not follow the advice in %q", w.name, message)
		}
	}
	return opts
}

// Random sets in every format, and in near misses, get the true verdict or none.
func TestNeverAnotherVerdict(t *testing.T) {
	random := rand.New(rand.NewPCG(10, 1))
	formats := writers()
	all := slices.Concat(formats, nearMisses())
	judged, trials := make([]int, len(all)), 0
	for _, g := range testgraph.Mixed(10, 40, 13) {
		if g.N() < 3 {
			continue
		}
		minimum := random.IntN(3) == 0
		sets := bruteForce(g, minimum)
		best := bits.OnesCount(sets[Optimal][0])
		for _, r := range records(t, g) {
			for _, want := range []Verdict{Optimal, Suboptimal, Invalid} {
				if len(sets[want]) == 0 {
					continue
				}
				mask := sets[want][random.IntN(len(sets[want]))]
				// Half of the invalid sets are one vertex from an optimal one.
				if near := sets[Optimal][0] ^ 1<<random.IntN(g.N()); want == Invalid && random.IntN(2) == 0 && slices.Contains(sets[want], near) {
					mask = near
				}
				a := newAnswer(r, mask, minimum, random)
				trials++
				for i, w := range all {
					text, opts := w.write(a), Options{Parameter: map[bool]search.Parameter{true: search.Domination}[minimum]}
					if isAlsoAnotherAnswer(w, a, r, sets) {
						continue
					}
					report, err := check(r, text, opts)
					if err != nil && !w.plain {
						report, err = check(r, text, advised(t, err.Error(), w, opts))
					}
					if err != nil {
						if w.plain {
							t.Errorf("%s: %v\n%s", w.name, err, text)
						}
						continue
					}
					// The search is slow beside the rest, so it runs for one format in turn.
					if report.Verdict == Valid && i == trials%len(all) {
						if err := report.Settle(t.Context(), search.Options{Jobs: 1}); err != nil {
							t.Fatal(err)
						}
					} else if report.Verdict == Valid {
						report.Verdict = map[bool]Verdict{true: Optimal, false: Suboptimal}[len(report.found.set) == best]
					}
					if judged[i]++; report.Verdict != want {
						t.Errorf("%s: %s, want %s: %s\nminimum %v, edges %v, names %v\n%s", w.name, report.Verdict, want, report.Reason, minimum, slices.Collect(g.Edges()), a.names, text)
					}
				}
			}
		}
	}
	for i, w := range formats {
		if 2*judged[i] < trials {
			t.Errorf("%s: only %d of %d files got a verdict", w.name, judged[i], trials)
		}
	}
	t.Logf("%d sets in %d forms", trials, len(all))
}

// isAlsoAnotherAnswer reports whether a file is, byte for byte, a valid answer in
// a form that the manual prefers. No reader could tell the two apart.
func isAlsoAnotherAnswer(w writer, a answer, r graphio.Record, sets map[Verdict][]uint) bool {
	valid := func(in []bool) bool {
		digits := spell(in, "0", "1")
		slices.Reverse(digits)
		mask, _ := strconv.ParseUint(strings.Join(digits, ""), 2, 32)
		return mask != 0 && !slices.Contains(sets[Invalid], uint(mask))
	}
	members, first := a.members(), slices.Index(a.in, true)
	switch {
	case w.name == "column" && r.Format == graphio.PACE && members[0] == strconv.Itoa(len(members)-1): // a count
		return valid(slices.Concat(a.in[:first], []bool{false}, a.in[first+1:]))
	case w.layout == Counted && r.Format != graphio.PACE && !a.named && a.size() < first: // a sorted list
		return valid(slices.Concat(a.in[:a.size()], []bool{true}, a.in[a.size()+1:]))
	case w.name == "z before x, unnamed": // x comes first
		return valid(a.twice) && len(slices.DeleteFunc(slices.Clone(a.twice), func(bit bool) bool { return !bit })) == a.size()
	}
	return false
}
