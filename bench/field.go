package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
)

// A reference is a row of the optional index.tsv in a folder of graphs: what
// another run found, and the best bounds known.
type reference struct {
	kind                 string
	lower, upper         int
	bestLower, bestUpper int
}

// A fieldTally sums up the graphs of one kind.
type fieldTally struct {
	graphs, settled, wider, behind int
	open                           int     // in the reference run
	before, now                    float64 // the sums of log(upper ÷ lower) over those
}

func (b *bench) field(ctx context.Context) error {
	if len(b.files) != 1 {
		return errors.New("field takes one folder of graphs")
	}
	list, err := graphsIn(b.files[0])
	if err != nil {
		return err
	}
	references, err := readIndex(filepath.Join(b.files[0], "index.tsv"))
	if err != nil {
		return err
	}
	tallies := map[string]*fieldTally{}
	b.header("graph", "n", "Γ", "method", "time", "peak, MB", "best known", "peer on tight")
	err = b.each(ctx, list, func(in instance) error {
		ref := references[trimExtensions(in.name)]
		kind := cmp.Or(ref.kind, "all")
		if tallies[kind] == nil {
			tallies[kind] = &fieldTally{}
		}
		return b.fieldGraph(ctx, in, ref, tallies[kind])
	})
	if err != nil {
		return err
	}
	b.header("kind", "graphs", "settled", "open in the index", "their upper ÷ lower there", "now", "wider than the best known", "a peer twice as fast")
	for _, kind := range slices.Sorted(maps.Keys(tallies)) {
		t := tallies[kind]
		ratio := func(sum float64) string {
			return strconv.FormatFloat(math.Exp(sum/float64(max(t.open, 1))), 'f', 3, 64)
		}
		b.row(kind, strconv.Itoa(t.graphs), strconv.Itoa(t.settled), strconv.Itoa(t.open), ratio(t.before), ratio(t.now),
			strconv.Itoa(t.wider), strconv.Itoa(t.behind))
	}
	return nil
}

// graphsIn lists the files of a folder, but for its notes and its index.
func graphsIn(dir string) (list []instance, err error) {
	entries, err := os.ReadDir(dir)
	for _, e := range entries {
		if ext := filepath.Ext(e.Name()); !e.IsDir() && ext != ".md" && ext != ".tsv" {
			list = append(list, instance{name: e.Name(), path: filepath.Join(dir, e.Name())})
		}
	}
	return list, err
}

// fieldGraph prints one row. The peers that --peers names get half of udsat's time, on the tight model.
func (b *bench) fieldGraph(ctx context.Context, in instance, ref reference, t *fieldTally) error {
	o, err := b.solve("udsat", "--jobs", "1", "--time-limit", b.limit.String())(ctx, in, 2*b.limit+time.Minute)
	if err != nil {
		return err
	}
	outcomes, known, faster := []outcome{o}, "", ""
	t.graphs++
	if o.Solved {
		t.settled++
	}
	if ref.kind != "" {
		outcomes = append(outcomes, outcome{Solver: "the index", Lower: ref.bestLower, Upper: ref.bestUpper})
		known, _ = agree(outcomes[1])
		if o.Lower < ref.bestLower || o.Upper > ref.bestUpper {
			t.wider, known = t.wider+1, "**"+known+"**"
		}
	}
	if ref.lower < ref.upper {
		t.open++
		t.before += math.Log(float64(ref.upper) / float64(ref.lower))
		t.now += math.Log(float64(o.Upper) / float64(o.Lower))
	}
	for _, peer := range b.rivalsOn([]string{"tight"}, in.family, b.peers...) {
		p, err := peer(ctx, in, o.Time/2)
		if err != nil {
			return err
		}
		outcomes = append(outcomes, p)
		if p.Solved && faster == "" {
			t.behind, faster = t.behind+1, p.Solver+", "+p.seconds()
		}
	}
	gamma, _ := agree(o)
	b.row(in.name, strconv.Itoa(o.n), gamma, o.method, figure(o.Time.Seconds()), megabytes(o.peak), known, faster)
	_, err = agree(outcomes...)
	return err
}

// trimExtensions drops a file's format and compression, but not a number such as the 1 of DSJR500.1.
func trimExtensions(name string) string {
	for ext := filepath.Ext(name); len(ext) > 1 && unicode.IsLetter(rune(ext[1])); ext = filepath.Ext(name) {
		name = strings.TrimSuffix(name, ext)
	}
	return name
}

// readIndex returns the rows of an index by name, or none if there is no such file.
func readIndex(path string) (map[string]reference, error) {
	text, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	references := map[string]reference{}
	lines := strings.Split(strings.TrimSpace(string(text)), "\n")
	for i, line := range lines[1:] {
		cell := map[string]string{}
		for j, value := range strings.Split(strings.TrimSpace(line), "\t") {
			if names := strings.Fields(lines[0]); j < len(names) {
				cell[names[j]] = value
			}
		}
		r := reference{kind: cell["kind"]}
		numbers := strings.Join([]string{cell["lower"], cell["upper"], cell["best_lower"], cell["best_upper"]}, " ")
		if _, err := fmt.Sscan(numbers, &r.lower, &r.upper, &r.bestLower, &r.bestUpper); err != nil || r.kind == "" {
			return nil, fmt.Errorf("%s, line %d: each row needs name, kind, lower, upper, best_lower and best_upper", path, i+2)
		}
		references[cell["name"]] = r
	}
	return references, nil
}
