package countpart

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search"
)

func written(t testing.TB, g *graph.Graph, engine search.Engine, index, count int) string {
	t.Helper()
	p, err := Count(t.Context(), g, search.CountOptions{Engine: engine, Subtree: search.Share{Index: index, Count: count}}, "test")
	var out strings.Builder
	if err != nil || p.Write(&out) != nil {
		t.Fatal(err)
	}
	return out.String()
}

func merged(text string) (string, error) {
	parts, err := Read("file", strings.NewReader(text))
	if err != nil {
		return "", err
	}
	total, err := Merge(parts)
	return fmt.Sprint(total), err
}

func union(graphs ...*graph.Graph) *graph.Graph {
	var edges []graph.Edge
	var n graph.Vertex
	for _, g := range graphs {
		for e := range g.Edges() {
			edges = append(edges, graph.Edge{U: n + e.U, V: n + e.V})
		}
		n += graph.Vertex(g.N())
	}
	g, _ := graph.New(int(n), edges)
	return g
}

func TestPartsMergeToTheWhole(t *testing.T) {
	path, dense := testgraph.Family(t, 1, "path", 36), testgraph.Family(t, 1, "er", 50, 30)
	graphs := testgraph.Mixed(1, 30, 12)
	graphs = append(graphs, union(graphs[9], dense), union(dense, path, graphs[8], dense))
	for i, g := range graphs {
		tallies, _ := search.Count(t.Context(), g)
		// The parts may differ in the factors that they count whole.
		for _, other := range []search.Engine{"", search.Branch} {
			got, err := merged(written(t, g, search.Branch, 2, 3) + written(t, g, other, 0, 3) + written(t, g, search.Branch, 1, 3))
			if want := fmt.Sprint(result.Polynomial(tallies)); err != nil || got != want {
				t.Fatalf("graph %d: got %s, %v; want %s", i, got, err, want)
			}
		}
	}
}

func TestANarrowComponentIsNotSearched(t *testing.T) {
	g := union(testgraph.Family(t, 1, "path", 300), testgraph.Family(t, 1, "complete", 40))
	if text := written(t, g, "", 0, 2); strings.Count(text, `"whole":true`) != 1 {
		t.Errorf("got %s", text)
	}
}

func TestFaultyPartsAreRefused(t *testing.T) {
	g := testgraph.Family(t, 1, "cycle", 9)
	a, b := written(t, g, "", 0, 2), written(t, g, "", 1, 2)
	resealed := func(change func(*Part)) string {
		p, _, _ := parse([]byte(a))
		change(p)
		var out strings.Builder
		p.Write(&out)
		return out.String()
	}
	for _, c := range [][2]string{
		{a, "missing subtree 1/2 of the count in file"},
		{written(t, g, "", 3, 14), "0/14, 1/14, 2/14, 4/14, 5/14, 6/14, 7/14, 8/14, 9/14, 10/14, and 3 more"},
		{a + b + "\n" + a, "subtree 0/2 is repeated, in file and file (from line 4)"},
		{a + written(t, g, "", 1, 3), "one of 2 parts"},
		{a + written(t, testgraph.Family(t, 2, "cycle", 9), "", 1, 2), "different graphs"},
		{b + resealed(func(p *Part) { p.Release = "other" }), "different builds"},
		{b + resealed(func(p *Part) { p.Finished = false }), "line 2: subtree 0/2 was stopped"},
		{b + resealed(func(p *Part) { p.Version = 2 }), "format version 2"},
		{b + resealed(func(p *Part) { p.Factors[0].Sizes[0].Size = 1 << 40 }), "has been changed"},
		{b + strings.Replace(a, `"sets":`, `"sets":1`, 1), "has been changed"},
		{b + strings.Replace(a, `"sets":3`, `"sets":3e0`, 1), "has been changed"},
		{a + b[:40], "line 2: the part is cut short"},
		{a + "udsat: interrupted\n", "line 2: this is not the JSON"},
		{a + `{"index":0,"n":9}`, "line 2: this is not a part of a count"},
	} {
		if _, err := merged(c[0]); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("got %v, want %q", err, c[1])
		}
	}
}

func FuzzRead(f *testing.F) {
	g := testgraph.Family(f, 1, "cycle", 9)
	whole := written(f, g, "", 0, 1)
	want, _ := merged(whole)
	f.Add([]byte(whole))
	f.Add([]byte(written(f, g, "", 0, 2) + written(f, g, "", 1, 2)))
	f.Fuzz(func(t *testing.T, text []byte) {
		if len(bytes.TrimSpace(text)) == 0 {
			return
		}
		if got, err := merged(string(text)); err == nil && got != want {
			t.Errorf("%q merges to %s", text, got)
		}
	})
}
