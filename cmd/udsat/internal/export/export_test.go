package export

import (
	"bytes"
	"context"
	"errors"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/pb/cnf"
)

func star(t *testing.T, n int) graphio.Record {
	t.Helper()
	var edges []graph.Edge
	for v := range graph.Vertex(n) {
		edges = append(edges, graph.Edge{V: v})
	}
	g, err := graph.New(n, edges)
	if err != nil {
		t.Fatal(err)
	}
	return graphio.Record{Graph: g}
}

func TestLinesAreShortAndPrintable(t *testing.T) {
	for _, record := range []graphio.Record{read(t, awkward), star(t, 300)} {
		for _, format := range []Format{LP, MPS} {
			text, err := os.ReadFile(problem{record: record, formulation: encode.F1a}.file(t, Request{Format: format}))
			if err != nil {
				t.Fatal(err)
			}
			for line := range strings.SplitSeq(string(text), "\n") {
				if len(line) >= 255 || strings.ContainsFunc(line, func(r rune) bool { return r < ' ' || r > '~' }) {
					t.Fatalf("%s has the line %q", format, line)
				}
			}
		}
	}
}

func TestTermsAreCountedFromTheDegrees(t *testing.T) {
	record := graphio.Record{Graph: testgraph.Random(rand.New(rand.NewPCG(1, 1)), 20, 0.5)}
	for _, f := range append(encode.Published(), encode.Minimum) {
		m, err := Build(record.Graph, f, record.Names.Number)
		if err != nil {
			t.Fatal(err)
		}
		count := 0
		for row := range m.Rows {
			count += len(row.Terms)
		}
		if got := terms(record.Graph, f); got != float64(count) {
			t.Errorf("%s has %d terms, not %v", f, count, got)
		}
	}
}

func TestLargeModelsAreRefusedUnwritten(t *testing.T) {
	record := star(t, 50_000)
	for _, r := range []Request{
		{Format: LP, Formulation: encode.F2},
		{Format: CNF, Formulation: encode.F1, Encoding: cnf.Totalizer, Decide: true, Target: 25_000},
	} {
		var text bytes.Buffer
		if err := Write(t.Context(), &text, record, r); err == nil || !strings.Contains(err.Error(), "over the limit") || text.Len() > 0 {
			t.Errorf("%+v: %d bytes, error %v", r, text.Len(), err)
		}
	}
}

func TestAnInterruptedModelIsNotWritten(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, format := range Formats() {
		var text bytes.Buffer
		err := Write(ctx, &text, star(t, 5), Request{Format: format, Formulation: encode.F1, Decide: true})
		if !errors.Is(err, context.Canceled) || text.Len() > 0 {
			t.Errorf("%s: %d bytes, error %v", format, text.Len(), err)
		}
	}
}
