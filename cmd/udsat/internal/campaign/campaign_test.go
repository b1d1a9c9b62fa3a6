package campaign

import (
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/udsat/udsat/cmd/udsat/internal/batch"
	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/search"
)

const graphs = "Cs\nC~\nIheA@GUAo\nDUW\n:An\n"

func job(format result.Format) batch.Job {
	return batch.Job{Parameters: result.List{search.UpperDomination}, Format: format, Part: true}
}

// listing makes a job one of three parameters, out of the chain's order.
func listing(job batch.Job) batch.Job {
	job.Parameters = result.List{search.Independence, search.Irredundance, search.UpperDomination}
	job.Run.Options = strings.TrimSpace(job.Run.Options + " " + ParameterOption + job.Parameters.String())
	return job
}

func census() batch.Job {
	job := job(result.JSON)
	job.Census, job.Run.Options = true, CensusOption
	return job
}

// resume runs a job into path, as solve does.
func resume(t *testing.T, path string, job batch.Job, text string) (batch.Tally, error) {
	t.Helper()
	in := &batch.Input{Stream: graphio.NewReader(strings.NewReader(text), "in", graphio.Options{}), Digest: true}
	out, err := Open(t.Context(), path, true, &job, in)
	if err != nil {
		return batch.Tally{}, err
	}
	defer out.Close()
	ended, err := batch.Run(t.Context(), job, in, untimed{out})
	if err == nil {
		err = out.Finish(ended)
	}
	return out.Tally, err
}

// untimed keeps a loaded machine from moving the End to a line of its own.
type untimed struct{ *Output }

func (untimed) Tick(batch.Progress) error { return nil }

// solved returns the file that a job leaves, if it starts from the given one.
func solved(t *testing.T, start string, job batch.Job, text string) string {
	t.Helper()
	path := write(t, filepath.Join(t.TempDir(), "out"), start)
	if _, err := resume(t, path, job, text); err != nil {
		t.Fatalf("from %q: %v", start, err)
	}
	return read(t, path)
}

func write(t *testing.T, path, text string) string {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

var seconds = regexp.MustCompile(`(seconds":|table,)[\d.]+`)

func timeless(text string) string { return seconds.ReplaceAllString(text, "${1}0") }

func TestResumingFromAnyCutGivesTheWhole(t *testing.T) {
	sharded := job(result.JSON)
	sharded.Run.Shard = result.Share{Index: 1, Count: 2}
	const text = "C?\nD?\n" + graphs
	for _, job := range []batch.Job{job(result.JSON), job(result.CSV), sharded} {
		whole := solved(t, "", job, text)
		for cut := range len(whole) + 1 {
			if cut%29 != 0 && !strings.Contains(whole[max(cut-2, 0):min(cut+1, len(whole))], "\n") {
				continue
			}
			got := solved(t, whole[:cut], job, text)
			if kept := whole[:strings.LastIndex(whole[:cut], "\n")+1]; timeless(got) != timeless(whole) || !strings.HasPrefix(got, kept) {
				t.Fatalf("cut at %d:\n%s\nwant:\n%s", cut, got, whole)
			}
		}
	}
}

func TestResumingRedoesOnlyWhatIsMissing(t *testing.T) {
	lines := strings.SplitAfter(seconds.ReplaceAllString(solved(t, "", job(result.JSON), graphs), "${1}77"), "\n")
	stopped := func(why string) string {
		return strings.NewReplacer(`"value":1,"status":"optimal","gamma":1`, `"status":"bounded"`, `"upper":1`, `"upper":2,"stopped":"`+why+`"`).Replace(lines[1])
	}
	for second, kept := range map[string]int{stopped("interrupt"): 4, "": 4, stopped("limit"): 5} {
		got := solved(t, lines[0]+second+strings.Join(lines[2:], ""), job(result.JSON), graphs)
		if strings.Count(got, `"seconds":77`) != kept || strings.Count(got, "\n") != 5 || strings.Count(got, "bounded") != kept-4 {
			t.Errorf("with %q:\n%s", second, got)
		}
	}
}

func TestResumingGoesOnAfterAGeneratorDied(t *testing.T) {
	filter := job(result.Lines)
	test, _ := result.ParseTest("gamma>=2", filter.Parameters)
	filter.Where = result.Condition{test}
	for _, job := range []batch.Job{job(result.JSON), census(), filter, listing(job(result.JSON)), listing(census())} {
		for _, start := range []string{"", "Cs\nC~\n", "Cs\nC~\nIheA"} {
			path := filepath.Join(t.TempDir(), "out")
			_, _ = resume(t, path, job, start)
			tally, err := resume(t, path, job, graphs)
			if got := read(t, path); err != nil || tally.Bad != 0 || timeless(got) != timeless(solved(t, "", job, graphs)) {
				t.Errorf("after %q: %v\n%s", start, err, got)
			}
		}
	}
}

func TestRefusedFilesAreLeftAlone(t *testing.T) {
	for _, first := range []batch.Job{job(result.JSON), job(result.CSV), census()} {
		path := filepath.Join(t.TempDir(), "out")
		if _, err := resume(t, path, first, graphs); err != nil {
			t.Fatal(err)
		}
		refused := func(job batch.Job, text string) {
			t.Helper()
			before := read(t, path)
			if _, err := resume(t, path, job, text); err == nil || read(t, path) != before {
				t.Errorf("%+v resumes on %q, or changes the file; %v", job, text, err)
			}
		}
		refused(first, "Cs\nC~\n")
		refused(first, strings.Replace(graphs, "DUW", "DUw", 1))
		for _, other := range []batch.Job{job(result.JSON), job(result.CSV), census()} {
			if other.Format == first.Format && other.Census == first.Census {
				other.Run.Shard = result.Share{Count: 2}
			}
			refused(other, graphs)
		}
		for _, text := range []string{"my thesis", "my\nthesis\n"} {
			write(t, path, text)
			refused(first, graphs)
		}
	}
}

func TestOneFileHasOneWriter(t *testing.T) {
	path, job := filepath.Join(t.TempDir(), "out"), job(result.JSON)
	out, err := Open(t.Context(), path, false, &job, nil)
	if err != nil {
		t.Fatal(err)
	}
	defer out.Close()
	if _, err := resume(t, path, job, graphs); err == nil || !strings.Contains(err.Error(), "another udsat") {
		t.Errorf("got %v", err)
	}
}

func merged(t *testing.T, m Merger, parts ...string) (string, error) {
	defer m.Close()
	var out bytes.Buffer
	for _, part := range parts {
		if err := m.Add(t.Context(), "part", strings.NewReader(part)); err != nil {
			return "", err
		}
	}
	_, err := m.Write(t.Context(), &out, result.JSON)
	return out.String(), err
}

func TestMergeRefusesEveryLostOrDoubledLine(t *testing.T) {
	for _, job := range []batch.Job{job(result.JSON), census(), listing(job(result.JSON)), listing(census())} {
		want, err := merged(t, Merger{}, solved(t, "", job, graphs))
		if err != nil {
			t.Fatal(err)
		}
		for _, count := range []int{2, 7} {
			var all string
			for index := range count {
				job.Run.Shard = result.Share{Index: index, Count: count}
				all = solved(t, "", job, graphs) + all
			}
			saved := "\ufeff" + strings.ReplaceAll(all, "\n", "\r\n")
			if got, err := merged(t, Merger{}, saved); err != nil || timeless(got) != timeless(want) {
				t.Errorf("%d shards give %v\n%s\nwant:\n%s", count, err, got, want)
			}
			for line := range strings.Lines(all) {
				for _, change := range []string{"", line + line, line[:len(line)-2] + "\n"} {
					if got, err := merged(t, Merger{}, strings.Replace(all, line, change, 1)); err == nil || got != "" {
						t.Errorf("%q in place of %q gives %s", change, line, got)
					}
				}
			}
		}
	}
}

func TestSeparateInputsAreNumberedOn(t *testing.T) {
	job := job(result.JSON)
	want, _ := merged(t, Merger{}, solved(t, "", job, graphs))
	empty := solved(t, "", job, "")
	got, err := merged(t, Merger{Inputs: 4, Total: 5}, empty, solved(t, "", job, graphs[:6]), empty, solved(t, "", job, graphs[6:]))
	if err != nil || timeless(got) != timeless(want) {
		t.Errorf("%v\n%s\nwant:\n%s", err, got, want)
	}
}

// The sets may differ, since a graph that is taken up halfway is solved one parameter at a time.
func TestResumingAListKeepsEveryWholeLine(t *testing.T) {
	sets := regexp.MustCompile(`"set":.*"method":"\w+"|[\d ]*,[\d ]*,(table|chain),[\d.]+`)
	for _, job := range []batch.Job{listing(job(result.JSON)), listing(job(result.CSV))} {
		whole := solved(t, "", job, graphs)
		for cut := range len(whole) + 1 {
			if !strings.Contains(whole[max(cut-2, 0):cut], "\n") {
				continue
			}
			got, kept := solved(t, whole[:cut], job, graphs), whole[:strings.LastIndex(whole[:cut], "\n")+1]
			if sets.ReplaceAllString(timeless(got), "") != sets.ReplaceAllString(timeless(whole), "") || !strings.HasPrefix(got, kept) {
				t.Fatalf("cut at %d:\n%s\nwant:\n%s", cut, got, whole)
			}
		}
	}
}

func TestResumingAListRedoesOnlyTheMissingResult(t *testing.T) {
	job := listing(job(result.JSON))
	lines := strings.SplitAfter(seconds.ReplaceAllString(solved(t, "", job, graphs), "${1}77"), "\n")
	for lost := range 14 {
		got := strings.SplitAfter(solved(t, strings.Join(lines[:lost], "")+strings.Join(lines[lost+1:], ""), job, graphs), "\n")
		if before, _, _ := strings.Cut(lines[lost], `"set"`); !strings.HasPrefix(got[lost], before) || got[lost] == lines[lost] {
			t.Errorf("line %d comes back as %s", lost, got[lost])
		}
		if got[lost] = lines[lost]; strings.Join(got, "") != strings.Join(lines, "") {
			t.Errorf("without line %d, others change:\n%s", lost, got)
		}
	}
	for _, text := range []string{lines[1] + lines[0], lines[0] + lines[0]} {
		if _, err := resume(t, write(t, filepath.Join(t.TempDir(), "out"), text), job, graphs); err == nil {
			t.Errorf("%s is resumed", text)
		}
	}
}

func TestAFileOfTheFirstReleaseKeepsItsColumns(t *testing.T) {
	filter, counts := job(result.FirstCSV), census()
	test, _ := result.ParseTest("gamma>=2", filter.Parameters)
	filter.Where, counts.Format = result.Condition{test}, result.FirstCSV
	for _, first := range []batch.Job{job(result.FirstCSV), filter, counts} {
		path, later := filepath.Join(t.TempDir(), "out"), first
		later.Format = result.CSV
		_, _ = resume(t, path, first, graphs[:6])
		_, err := resume(t, path, later, graphs)
		if got := read(t, path); err != nil || timeless(got) != timeless(solved(t, "", first, graphs)) || strings.Contains(got, "parameter") {
			t.Errorf("%v:\n%s", err, got)
		}
	}
}

// watcher notes what a file holds each time that results have been written.
type watcher struct {
	untimed
	seen func()
}

func (w watcher) Take(chunk *batch.Chunk) error {
	defer w.seen()
	return w.Output.Take(chunk)
}

func TestLaterResultsStayOnDiskWhileAListIsCompleted(t *testing.T) {
	job := listing(job(result.JSON))
	lines := strings.SplitAfter(solved(t, "", job, graphs), "\n")
	path := write(t, filepath.Join(t.TempDir(), "out"), lines[0]+strings.Join(lines[3:], ""))
	in := &batch.Input{Stream: graphio.NewReader(strings.NewReader(graphs), "in", graphio.Options{}), Digest: true}
	out, err := Open(t.Context(), path, true, &job, in)
	if err != nil {
		t.Fatal(err)
	}
	defer out.Close()
	_, err = batch.Run(t.Context(), job, in, watcher{untimed{out}, func() {
		if text := read(t, path); !strings.Contains(text, lines[3]) && out.Results == 0 {
			t.Errorf("the file is cut before the first graph is complete:\n%s", text)
		}
	}})
	if err != nil {
		t.Error(err)
	}
}
