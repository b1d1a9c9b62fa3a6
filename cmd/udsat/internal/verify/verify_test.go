package verify

import (
	"bytes"
	"context"
	"fmt"
	"math/bits"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search"
)

// The bull, a triangle with two horns, as five kinds of file name it. Its
// minimal dominating sets are {0,1}, {0,4}, {1,3} and {2,3,4}.
const (
	bull        = "D{O"
	bullFromOne = "p edge 5 5\ne 1 2\ne 1 3\ne 2 3\ne 1 4\ne 2 5\n"
	bullPACE    = "p ds 5 5\n1 2\n1 3\n2 3\n1 4\n2 5\n"
	bullGaps    = "10 20\n10 30\n20 30\n10 40\n20 50\n"
	bullNamed   = "ann,bob\nann,New York\nbob,New York\nann,d_e\nbob,\"(0, 1)\"\n"
)

const path11 = "JhCGGC@?G?_"

func record(t testing.TB, text string) graphio.Record {
	t.Helper()
	entry, err := graphio.NewReader(strings.NewReader(text), "graph", graphio.Options{}).Next()
	if err != nil {
		t.Fatal(err)
	}
	r, err := entry.Decode()
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func numbered(g *graph.Graph) graphio.Record {
	return graphio.Record{Graph: g, Names: graphio.Consecutive(g.N(), 0)}
}

func check(r graphio.Record, text string, opts Options) (*Report, error) {
	return Check(context.Background(), r, strings.NewReader(text), "file", opts)
}

func samples(t testing.TB) []txtar.File {
	t.Helper()
	archive, err := txtar.ParseFile("../solution/testdata/samples.txtar")
	if err != nil {
		t.Fatal(err)
	}
	return archive.Files
}

func TestEveryFormatGivesTheSet(t *testing.T) {
	for _, sample := range samples(t) {
		report, err := check(record(t, bull), string(sample.Data), Options{})
		if err != nil {
			t.Errorf("%s: %v", sample.Name, err)
		} else if report.Verdict != Valid || !slices.Equal(report.found.set, []graph.Vertex{2, 3, 4}) {
			t.Errorf("%s: %s, %v: %s", sample.Name, report.Verdict, report.found.set, report.Reason)
		}
	}
}

// A file that is cut off anywhere may be refused or judged, but never passes for a set that it did not hold.
func TestCutOffFiles(t *testing.T) {
	r := record(t, bull)
	for _, sample := range samples(t) {
		if strings.HasPrefix(sample.Name, "list") { // a shorter list is just another list
			continue
		}
		for end := range sample.Data {
			report, err := check(r, string(sample.Data[:end]), Options{Base: FromZero})
			if err != nil || report.Verdict != Valid {
				continue
			}
			if set := fmt.Sprint(report.found.set); set != "[2 3 4]" && set != "[0 1]" {
				t.Errorf("%s cut to %q gives %s", sample.Name, sample.Data[:end], set)
			}
		}
	}
}

// Every subset of every graph gets the verdict that the oracle's counts imply.
func TestVerdictsAgainstOracle(t *testing.T) {
	for _, g := range testgraph.Mixed(4, 24, 6)[1:] {
		counts := testgraph.Oracle(t, g)
		valid := make([]uint64, g.N()+1)
		for mask := range uint(1) << g.N() {
			size, text := bits.OnesCount(mask), ""
			for v := range g.N() {
				text += fmt.Sprintf("x_%d %d\n", v, mask>>v&1)
			}
			for _, minimum := range []bool{false, true} {
				report, err := check(numbered(g), text, Options{Parameter: map[bool]search.Parameter{true: search.Domination}[minimum]})
				if err != nil {
					t.Fatal(err)
				}
				if report.Verdict == Invalid {
					continue
				}
				best, want := counts.Smallest(), Suboptimal
				if !minimum {
					best = counts.Largest()
					valid[size]++
				}
				if size == best {
					want = Optimal
				}
				if err := report.Settle(t.Context(), search.Options{Jobs: 1}); err != nil {
					t.Fatal(err)
				}
				if report.Verdict != want || len(report.result.Set) != best {
					t.Errorf("%v, set %b, minimum %v: %s, want %s", slices.Collect(g.Edges()), mask, minimum, report.Reason, want)
				}
			}
		}
		if !slices.Equal(valid[:len(counts)], counts) || slices.Max(append(valid[len(counts):], 0)) > 0 {
			t.Errorf("%v: valid sets by size %v, want %v", slices.Collect(g.Edges()), valid, counts)
		}
	}
}

func FuzzCheck(f *testing.F) {
	graphs := []graphio.Record{record(f, bull), record(f, bullNamed), record(f, bullGaps), record(f, "?"), record(f, bullPACE)}
	for _, sample := range samples(f) {
		f.Add(string(sample.Data), byte(0))
	}
	for i, c := range cases {
		f.Add(c.solution, byte(i))
	}
	f.Fuzz(func(t *testing.T, text string, which byte) {
		r := graphs[which%5]
		opts := []Options{{}, {Base: FromOne}, {Variable: "z"}, {Model: "f2a"}, {List: Counted}, {Model: "f1a"}, {List: Vector}}[which/5%7]
		report, err := check(r, text, opts)
		if err != nil {
			return
		}
		var out bytes.Buffer
		if err := report.WriteText(&out); err != nil || bytes.ContainsAny(out.Bytes(), "\x1b\a\b") {
			t.Errorf("text %q: %v", out.Bytes(), err)
		}
		if err := report.WriteJSON(&out); err != nil {
			t.Error(err)
		}
		if report.Verdict == Valid && report.judge.Parameter == search.UpperDomination && r.Graph.N() > 0 {
			if set := fmt.Sprint(report.found.set); !slices.Contains([]string{"[0 1]", "[0 4]", "[1 3]", "[2 3 4]"}, set) {
				t.Errorf("%s passes for minimal dominating", set)
			}
		}
	})
}
