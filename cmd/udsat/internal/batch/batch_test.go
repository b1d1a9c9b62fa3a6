package batch

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/udsat/udsat/cert"
	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/graphgen"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search"
)

var upper = result.List{search.UpperDomination}

type collector struct {
	Tally
	records []*result.Record
	taken   func() error
	ticked  func(Progress)
}

func (c *collector) Take(chunk *Chunk) error {
	c.Add(chunk.Tally)
	for text := range bytes.Lines(chunk.Output) {
		line, err := result.ParseJSON(text)
		if err != nil {
			return err
		}
		c.records = append(c.records, line.Record)
	}
	if c.taken != nil {
		return c.taken()
	}
	return nil
}

func (c *collector) Tick(p Progress) error {
	if c.ticked != nil {
		c.ticked(p)
	}
	return nil
}

func lines(t testing.TB, graphs ...*graph.Graph) string {
	var text strings.Builder
	for i, g := range graphs {
		if err := graphio.Write(&text, g, []graphio.Format{graphio.Graph6, graphio.Sparse6}[i%2]); err != nil {
			t.Fatal(err)
		}
	}
	return text.String()
}

func input(r io.Reader) *Input { return &Input{Stream: graphio.NewReader(r, "in", graphio.Options{})} }

func hard() *graph.Graph { return testgraph.Random(rand.New(rand.NewPCG(1, 0)), 400, 0.03) }

func vertices(names []result.Name) (list []graph.Vertex) {
	for _, name := range names {
		v, _ := strconv.Atoi(string(name))
		list = append(list, graph.Vertex(v))
	}
	return list
}

func TestJobsKeepOrderAndAgreeWithTheOracle(t *testing.T) {
	graphs := append(testgraph.Mixed(1, 2500, 7), testgraph.Mixed(2, 40, 18)...)
	var counts []cert.Counts
	for _, g := range graphs {
		counts = append(counts, testgraph.Oracle(t, g))
	}
	for _, opts := range []search.Options{{Jobs: 1, Parameter: search.UpperDomination}, {Jobs: 4, Parameter: search.UpperDomination}, {Jobs: 3, Parameter: search.Domination}} {
		var got collector
		ended, err := Run(t.Context(), Job{Options: opts, Parameters: result.List{opts.Parameter}, Format: result.JSON}, input(strings.NewReader(lines(t, graphs...))), &got)
		if !ended || err != nil || len(got.records) != len(graphs) {
			t.Fatalf("%d records, ended %t, %v", len(got.records), ended, err)
		}
		for i, r := range got.records {
			g, want := graphs[i], counts[i].Largest()
			if opts.Parameter.Smallest() {
				want = counts[i].Smallest()
			}
			err := cert.Check(g, vertices(r.Set), vertices(r.Private))
			if err != nil || r.Index != int64(i) || r.N != g.N() || r.M != g.M() || r.Lower != want || r.Upper != want {
				t.Fatalf("graph %d: got %+v, want %d; %v", i, r, want, err)
			}
		}
	}
}

// The input never ends, and the hard graph holds up the output of the easy ones behind it.
func TestConcurrentResultsSurviveAnInterrupt(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	blocked, feeder := io.Pipe()
	defer feeder.Close()
	last := make(chan struct{})
	job := Job{Parameters: upper, Options: search.Options{Jobs: 2}, Format: result.JSON, Check: func(g *graph.Graph) error {
		if g.N() == 1 {
			close(last)
		}
		return nil
	}}
	got := collector{ticked: func(p Progress) {
		select {
		case <-last:
			if p.Searching && p.Index == 0 && p.Lower > 0 {
				cancel()
			}
		default:
		}
	}}
	ended, err := Run(ctx, job, input(io.MultiReader(strings.NewReader(lines(t, hard())+"Cs\nC~\n@\n"), blocked)), &got)
	var summary string
	for _, r := range got.records[:3] {
		summary += fmt.Sprintf("%d:%s%s ", r.Index, r.Status, r.Stopped)
	}
	if ended || err != nil || summary != "0:boundedinterrupt 1:optimal 2:optimal " || got.Whole() {
		t.Errorf("got %s; ended %t, %v", summary, ended, err)
	}
}

func TestIdleJobsRestartASearch(t *testing.T) {
	r := &runner{workers: 2, queue: make(chan *task, 3)} // with no patience, and nobody busy
	for range cap(r.queue) {
		r.queue <- nil
	}
	queens, _ := graphgen.Queen(7, 7)
	got, err := (&worker{runner: r}).search(t.Context(), newTask(), 0, queens, search.Options{}, func(result.Interval) bool { return false })
	if err != nil || got.Status != search.Optimal || got.Lower != 9 {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestAFailedWriteEndsTheSearches(t *testing.T) {
	full := errors.New("full")
	got := collector{taken: func() error { return full }}
	_, err := Run(t.Context(), Job{Parameters: upper, Format: result.JSON}, input(strings.NewReader("Cs\n"+lines(t, hard(), hard()))), &got)
	if !errors.Is(err, full) {
		t.Errorf("got %v", err)
	}
}

func TestAPanicCostsOneGraph(t *testing.T) {
	job := Job{Parameters: upper, Format: result.JSON, Check: func(g *graph.Graph) error { _ = 1 / g.M(); return nil }}
	var got collector
	ended, err := Run(t.Context(), job, input(strings.NewReader("Cs\nC?\nC~\n")), &got)
	if !ended || err != nil || got.Failed != 1 || len(got.records) != 2 {
		t.Errorf("got %+v; ended %t, %v", got, ended, err)
	}
}

func TestDigestsTellNamesAndEdgesApart(t *testing.T) {
	seen := map[result.Digest]string{}
	for _, text := range []string{"Cs\n", "C~\n", "a b\nb c\n", "a b\nb d\n", "a b\na c\n", "1 2\n2 3\n3 7\n"} {
		entry, err := input(strings.NewReader(text)).Next()
		if err == nil {
			_, err = entry.Decode()
		}
		if other, twice := seen[Digest(entry)]; err != nil || twice {
			t.Errorf("%q is like %q; %v", text, other, err)
		}
		seen[Digest(entry)] = text
	}
}

func BenchmarkStream(b *testing.B) {
	r := rand.New(rand.NewPCG(1, 0))
	var text bytes.Buffer
	const graphs = 100_000
	for range graphs {
		_ = graphio.Write(&text, testgraph.Random(r, 10, 0.5), graphio.Graph6)
	}
	for name, job := range map[string]Job{
		"census": {Parameters: upper, Census: true}, "json": {Parameters: upper, Format: result.JSON},
		"census of all": {Parameters: search.Parameters(), Census: true},
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				_, _ = Run(b.Context(), job, input(bytes.NewReader(text.Bytes())), discard{})
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*graphs), "ns/graph")
		})
	}
}

type discard struct{}

func (discard) Take(*Chunk) error   { return nil }
func (discard) Tick(Progress) error { return nil }
