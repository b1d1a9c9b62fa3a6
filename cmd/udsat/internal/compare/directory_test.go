package compare

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/udsat/udsat/internal/child"
	"github.com/udsat/udsat/pb/cnf"
)

// finish runs what dir lacks, and counts the new runs.
func finish(t *testing.T, dir string) (results *Results, ran int) {
	t.Helper()
	d, err := Open(dir, paths())
	if err != nil {
		t.Fatal(err)
	}
	results, err = Race{Plan: paths(), Earlier: d.Earlier, Keep: d.Keep, Runner: func(ctx context.Context, p *Plan, c Cell) (Run, error) {
		ran++
		return pretend(ctx, p, c)
	}}.Run(t.Context())
	if err = errors.Join(err, d.Close()); err != nil {
		t.Fatal(err)
	}
	return results, ran
}

func content(t *testing.T, path ...string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// stored returns a copy of the version 1 directory, with one file edited.
func stored(t *testing.T, name string, edit func(string) string) string {
	t.Helper()
	dir := t.TempDir()
	for _, file := range []string{settingsFile, runsFile} {
		text := strings.Replace(content(t, "testdata", "v1", file), `"CPU"`, `"`+string(child.SystemClock)+`"`, 1)
		if file == name {
			text = edit(text)
		}
		if err := os.WriteFile(filepath.Join(dir, file), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func TestVersion1Opens(t *testing.T) {
	fresh, _ := finish(t, t.TempDir())
	resaved := func(s string) string { return "\ufeff" + strings.ReplaceAll(s, "\n", "\r\n") }
	for _, dir := range []string{stored(t, "", nil), stored(t, runsFile, resaved), stored(t, settingsFile, resaved)} {
		old, ran := finish(t, dir)
		if diff := cmp.Diff(fresh.Runs, old.Runs); diff != "" || ran != 0 {
			t.Errorf("%d runs were repeated\n%s", ran, diff)
		}
	}
}

func TestClaspStaysADIMACSSolverInVersion1(t *testing.T) {
	asClasp := func(s string) string { return strings.ReplaceAll(s, "gophersat", "clasp") }
	dir, p := stored(t, settingsFile, asClasp), paths()
	os.WriteFile(filepath.Join(dir, runsFile), []byte(asClasp(content(t, dir, runsFile))), 0o600)
	p.Solvers, p.ClaspEncodings = []Solver{Clasp}, []cnf.Encoding{cnf.Native}
	d, err := Open(dir, p)
	if err != nil {
		t.Fatal(err)
	}
	defer d.Close()
	if results, err := (Race{Plan: p, Earlier: d.Earlier}).Run(t.Context()); err != nil || len(results.Runs) != 8 {
		t.Error(results.Runs, err)
	}
}

func TestAComparisonGoesOnPastItsUntil(t *testing.T) {
	dir, p := t.TempDir(), paths()
	p.Until = time.Second
	d, err := Open(dir, p)
	if err != nil {
		t.Fatal(err)
	}
	if _, err = (Race{Plan: p, Runner: pretend, Keep: d.Keep}).Run(t.Context()); errors.Join(err, d.Close()) != nil {
		t.Fatal(err)
	}
	if _, ran := finish(t, dir); ran != 4 || content(t, dir, runsFile) != content(t, "testdata", "v1", runsFile) {
		t.Error(ran, content(t, dir, runsFile))
	}
}

func TestResumingAfterACutGivesTheSameFile(t *testing.T) {
	whole := content(t, "testdata", "v1", runsFile)
	for cut := 0; cut < len(whole); cut += 53 {
		dir := stored(t, runsFile, func(s string) string { return s[:cut] })
		if finish(t, dir); content(t, dir, runsFile) != whole {
			t.Fatalf("cut at %d:\n%s", cut, content(t, dir, runsFile))
		}
	}
	if strings.Contains(whole, ",=") || strings.Contains(whole, ",-") || !strings.Contains(whole, ",'=path,") {
		t.Error("a cell would be a formula")
	}
}

func TestForeignDirectoriesAreRefusedUntouched(t *testing.T) {
	refused := func(dir string, p *Plan, want string) {
		t.Helper()
		before := content(t, dir, runsFile)
		if _, err := Open(dir, p); err == nil || !strings.Contains(err.Error(), want) || content(t, dir, runsFile) != before {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	for want, change := range map[string]func(*Plan){
		"time-limit 10, not 60":           func(p *Plan) { p.TimeLimit = time.Minute },
		`encodings ["direct"], not ["bdd`: func(p *Plan) { p.Encodings[0] = cnf.BDD },
		"seed 1, not 2":                   func(p *Plan) { p.Seed++ },
		"other graphs":                    func(p *Plan) { p.Instances = p.Instances[1:] },
	} {
		p := paths()
		change(p)
		refused(stored(t, "", nil), p, want)
	}
	for _, c := range [][4]string{
		{settingsFile, `"version": 1`, `"version": 2`, "use a newer udsat"},
		{settingsFile, `{`, `[`, "not one that udsat wrote"},
		{runsFile, "version,", "id,", "line 1"},
		{runsFile, "\n1,0,", "\n2,0,", `line 2: it is of version "2"`},
		{runsFile, "\n1,0,", "\n1,99,", "line 2: this is no run"},
		{runsFile, "\n1,0,", "\n1,-1,", "cannot be the instance"},
		{runsFile, "1.000000", "NaN", "cannot be the seconds"},
	} {
		refused(stored(t, c[0], func(s string) string { return strings.Replace(s, c[1], c[2], 1) }), paths(), c[3])
	}
	dir := stored(t, "", nil)
	os.Remove(filepath.Join(dir, settingsFile))
	refused(dir, paths(), "no settings.json")

	dir = t.TempDir()
	d, err := Open(dir, paths())
	if err != nil {
		t.Fatal(err)
	}
	defer d.Close()
	refused(dir, paths(), "another udsat")
}

func FuzzRuns(f *testing.F) {
	text, _ := os.ReadFile(filepath.Join("testdata", "v1", runsFile))
	f.Add(string(text))
	f.Fuzz(func(t *testing.T, text string) {
		p := paths()
		runs, _ := p.readRuns(strings.NewReader(text))
		for _, run := range runs {
			if len(p.row(run)) != len(p.headings()) {
				t.Error(run)
			}
		}
	})
}
