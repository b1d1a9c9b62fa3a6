package batch

import (
	"context"
	"errors"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/udsat/udsat/cert"
	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search"
)

func TestSmallGraphsAgreeWithSolve(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	graphs := testgraph.Mixed(1, 100, 26)
	for n := graph.MaxSmall; n <= maxRows+1; n++ {
		graphs = append(graphs, testgraph.Random(r, n, 0.8))
	}
	tooHard := testgraph.Family(t, 1, "cubic", maxRows)
	if _, solved, _ := search.SolveRows(tooHard.Rows(), false); solved {
		t.Fatal("no graph tests the way back to Solve")
	}
	graphs = append(graphs, tooHard, graphs[50])
	for _, p := range []search.Parameter{search.UpperDomination, search.Domination} {
		var got collector
		job := Job{Parameters: result.List{p}, Options: search.Options{NoProcesses: true}, Format: result.JSON}
		if _, err := Run(t.Context(), job, input(strings.NewReader(lines(t, graphs...))), &got); err != nil || len(got.records) != len(graphs) {
			t.Fatalf("%d records, %v", len(got.records), err)
		}
		for i, r := range got.records {
			g := graphs[i]
			want, _ := search.Solve(t.Context(), g, search.Options{Parameter: p, Engine: search.Branch, Jobs: 1})
			err := cert.Check(g, vertices(r.Set), vertices(r.Private))
			if err != nil || r.Index != int64(i) || r.N != g.N() || r.M != g.M() || r.Lower != want.Lower || r.Upper != want.Upper {
				t.Fatalf("graph %d: got %+v, want %d; %v", i, r, want.Lower, err)
			}
			if g.N() > graph.MaxSmall && g.N() <= maxRows && g != tooHard && r.Method != backtrack {
				t.Fatalf("graph %d, of %d vertices, was settled by %s", i, g.N(), r.Method)
			}
		}
	}
}

func TestOptionsHoldForSmallGraphs(t *testing.T) {
	text := lines(t, testgraph.Family(t, 1, "queen", 5))
	run := func(job Job) (got collector) {
		job.Parameters, job.Format = upper, result.JSON
		_, _ = Run(t.Context(), job, input(strings.NewReader(text)), &got)
		return got
	}
	if got := run(Job{Options: search.Options{Engine: search.Table}}); got.Failed != 1 {
		t.Errorf("the table takes 25 vertices: %+v", got)
	}
	if got := run(Job{Options: search.Options{Engine: search.Branch}}); got.records[0].Method != "branch" {
		t.Errorf("a forced engine gives %+v", got.records[0])
	}
	if got := run(Job{TimeLimit: time.Nanosecond}); got.Stopped != 1 {
		t.Errorf("a nanosecond gives %+v", got.records[0])
	}
}

func TestAnInterruptEndsAStreamOfSmallGraphs(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	got := collector{taken: func() error { cancel(); return nil }}
	const graphs = 100_000
	text := strings.Repeat(lines(t, testgraph.Family(t, 1, "cubic", 32)), graphs)
	ended, err := Run(ctx, Job{Parameters: upper, Options: search.Options{Jobs: 1}, Census: true}, input(strings.NewReader(text)), &got)
	if ended || err != nil || got.Results == 0 || got.Results > graphs/10 || got.Stopped > 0 {
		t.Errorf("got %+v; ended %t, %v", got.Tally, ended, err)
	}
}

// Past the oracle's reach, the searches in one word are held against the general engines.
func TestAListOfSmallGraphsAgreesWithOtherEngines(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 0))
	graphs := testgraph.Mixed(2, 40, 20)
	for n := graph.MaxSmall + 1; n <= 32; n++ {
		graphs = append(graphs, testgraph.Random(r, n, 0.3), testgraph.Random(r, n, 0.6))
	}
	quick := collect(t, Job{Parameters: search.Parameters(), Format: result.JSON}, graphs...).records
	slow := collect(t, Job{Parameters: search.Parameters(), Format: result.JSON, Options: search.Options{Engine: search.Branch}}, graphs...).records
	if len(quick) != 6*len(graphs) || len(slow) != len(quick) {
		t.Fatalf("%d and %d records of %d graphs", len(quick), len(slow), len(graphs))
	}
	for i, r := range quick {
		g, set := graphs[i/6], vertices(r.Set)
		_, err := r.Parameter.Check(g, set)
		if err = errors.Join(err, cert.CheckIrredundant(g, set, vertices(r.Private))); err != nil || r.Parameter != search.Parameters()[i%6] ||
			r.Interval() != slow[i].Interval() || r.M != g.M() || r.Method != backtrack && r.Method != "table" {
			t.Fatalf("got %+v, against %+v; %v", r, slow[i], err)
		}
	}
}
