package veripb

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/udsat/udsat/cert/proof"
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/domset"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/internal/text"
	"github.com/udsat/udsat/pb"
)

func names(dir string) (all []string) {
	entries, _ := os.ReadDir(dir)
	for _, e := range entries {
		all = append(all, e.Name())
	}
	return all
}

func TestSolutionsFitEveryModel(t *testing.T) {
	dir := t.TempDir()
	for i, g := range testgraph.Mixed(1, 20, 9) {
		for _, f := range append(encode.Published(), encode.Minimum, encode.Independence, encode.IndependentDomination, encode.UpperIrredundance) {
			stem := filepath.Join(dir, []string{"p", "p.gz", "p.zst"}[i%3])
			w, err := Create(t.Context(), Target{stem, true}, g, f)
			if err != nil {
				t.Fatal(err)
			}
			set := domset.Greedy(g)
			bound, want := g.N(), proof.Bounds{Lower: len(set), Upper: g.N(), Formulation: f}
			if w.Model().Sense == pb.Minimise {
				bound, want.Lower, want.Upper = 0, 0, len(set)
			}
			if got, err := w.Conclude(set, bound, w.RUP(pb.Row{})); err != nil || *got != want {
				t.Fatalf("graph %d, %s: got %v, %v", i, f, got, err)
			}
			opb, pbp := Names(stem)
			if got, err := proof.CheckParameter(t.Context(), g, proof.ParameterOf(f), strings.NewReader(read(t, pbp))); got != want {
				t.Errorf("graph %d, %s: the file gives %v, %v", i, f, got, err)
			}
			if model := read(t, opb); strings.Count(model, "\nmin: ") != 1 {
				t.Errorf("graph %d, %s: the model is %q", i, f, model)
			}
		}
	}
	if want := []string{"p.opb", "p.opb.gz", "p.opb.zst", "p.pbp", "p.pbp.gz", "p.pbp.zst"}; !slices.Equal(names(dir), want) {
		t.Errorf("the directory holds %v", names(dir))
	}
}

// read fails unless the file is compressed just when its name says so.
func read(t *testing.T, path string) string {
	t.Helper()
	raw, _ := os.ReadFile(path)
	plain, err := io.ReadAll(text.NewReader(bytes.NewReader(raw)))
	if err != nil || bytes.Equal(raw, plain) != (compressors[filepath.Ext(path)] == nil) {
		t.Fatalf("%s holds %q: %v", path, raw, err)
	}
	return string(plain)
}

func TestStreamedCheck(t *testing.T) {
	g, _ := graph.New(1, nil)
	for _, buffers := range []int64{0, 3 * backlog} {
		for _, outcome := range []string{"accepted", "rejected", "cancelled", "aborted"} {
			ctx, cancel := context.WithCancel(t.Context())
			w, _ := Create(ctx, Target{Check: true}, g, encode.F1)
			switch outcome {
			case "rejected":
				w.Clause(nil)
			case "cancelled":
				cancel()
			}
			for w.Size() < buffers*flushAt {
				w.Delete(w.RUP(pb.Row{}))
			}
			if (w.Err() != nil) != (outcome == "rejected" && buffers > 0) {
				t.Errorf("%s, before the end: %v", outcome, w.Err())
			}
			if outcome == "aborted" {
				w.Abort()
			}
			got, err := w.Conclude([]graph.Vertex{0}, 1, w.RUP(pb.Row{}))
			if (got != nil) != (outcome == "accepted") || errors.As(err, new(*proof.Rejection)) != (outcome == "rejected") {
				t.Errorf("%s, after %d buffers: got %v, %v", outcome, buffers, got, err)
			}
			cancel()
		}
	}
}

func TestFailuresLeaveTheOldFiles(t *testing.T) {
	dir := t.TempDir()
	stem := filepath.Join(dir, "p")
	g, _ := graph.New(1, nil)
	create := func() *Writer {
		w, err := Create(t.Context(), Target{Stem: stem}, g, encode.F2)
		if err != nil {
			t.Fatal(err)
		}
		return w
	}
	if _, err := create().Conclude([]graph.Vertex{0}, 1, 1); err != nil {
		t.Fatal(err)
	}
	old, _ := os.ReadFile(stem + ".pbp")

	create().Abort()
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Create(ctx, Target{Stem: stem}, g, encode.F2); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
	w := create()
	w.files.pbp.disk.Close() // writes now fail, as on a full disk
	for w.Size() <= flushAt {
		w.RUP(pb.Row{})
	}
	early := w.Err()
	if _, err := w.Conclude([]graph.Vertex{0}, 1, 1); early == nil || err == nil {
		t.Error("a failed write goes unreported")
	}

	if now, _ := os.ReadFile(stem + ".pbp"); string(now) != string(old) || !slices.Equal(names(dir), []string{"p.opb", "p.pbp"}) {
		t.Errorf("the directory holds %v, and the proof %q", names(dir), now)
	}
}
