package batch

import (
	"encoding/binary"
	"errors"
	"hash/fnv"
	"io"
	"math/bits"
	"time"

	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/search"
)

// A Stream is as a graphio.Reader, but may go on after an error.
type Stream interface {
	Next() (graphio.Entry, error)
	Ready() bool
}

// An Input is a Stream that knows its position.
type Input struct {
	Stream Stream
	Digest bool // keep Position.Input up to date
	result.Position
	// Again holds graphs that were read to resume a run, and come before the rest.
	Again []Again
}

// Again is a graph to take up once more. It makes a chunk of its own.
type Again struct {
	Entry  graphio.Entry
	Err    error  // if not nil, what was read in place of an entry
	Output []byte // if not nil, its results, which are only to be passed on
	Kept   []Kept // if not, those of its results that need no new search
	Tally
}

// Kept is a record that an earlier run wrote.
type Kept struct {
	Line      []byte
	Parameter search.Parameter
	result.Interval
	Stopped bool
}

// Next returns the stream's next entry, of whichever shard.
func (in *Input) Next() (graphio.Entry, error) {
	entry, err := in.Stream.Next()
	if err != nil {
		return entry, err
	}
	in.Graphs++
	if in.Digest {
		const odd = 0x9e3779b97f4a7c15
		in.Input = result.Digest(bits.RotateLeft64(uint64(in.Input), 29)^uint64(Digest(entry))) * odd
	}
	return entry, nil
}

// Digest identifies an entry: by its line, or else by its vertices' names and
// edges. It is never 0. Stored files hold it, so it must never change.
func Digest(entry graphio.Entry) result.Digest {
	hash := fnv.New64a()
	if entry.Raw != nil {
		hash.Write(entry.Raw)
	} else if input, err := entry.Decode(); err == nil {
		var list []byte
		for v := range graph.Vertex(input.Graph.N()) {
			list = append(input.Names.AppendJSON(list[:0], v), ':')
			list = binary.AppendUvarint(list, uint64(input.Graph.Degree(v)))
			for _, w := range input.Graph.Neighbours(v) {
				list = binary.AppendUvarint(list, uint64(w))
			}
			hash.Write(list)
		}
	}
	return result.Digest(max(hash.Sum64(), 1))
}

const (
	chunkSize = 1024
	longLine  = 64 << 10 // bytes that take a noticeable time to read
)

// read cuts the input into tasks, until it ends or send reports false.
func (r *runner) read(in *Input, send func(*task) bool) {
	for i, again := range in.Again {
		t := newTask()
		// The first write drops the rest of the file, whose results must not then wait on more searches.
		t.atOnce = i < len(in.Again)-1
		switch {
		case again.Err != nil:
			t.fail(again.Err)
		case again.Output != nil:
			t.Output, t.Tally = append(t.Output, again.Output...), again.Tally
		default:
			t.entries, t.kept = append(t.entries, again.Entry), again.Kept
		}
		if !send(t) {
			return
		}
	}
	t, filled, smallOrder := newTask(), 0, r.smallOrder
	flush := func() bool {
		full := t
		t, filled = newTask(), 0
		return send(full)
	}
	for {
		var waited time.Time
		if !in.Stream.Ready() {
			if len(t.entries) > 0 && !flush() {
				return
			}
			waited = time.Now()
		}
		entry, err := in.Next()
		if err == nil && !r.Run.Shard.Holds(entry.Index) {
			continue
		}
		n := order(entry.Raw)
		alone := err != nil || n > smallOrder
		if alone && len(t.entries) > 0 && !flush() {
			return
		}
		t.Position = in.Position
		switch {
		case err == nil:
			if r.Census || r.Format == result.Lines { // no vertex is printed
				entry = entry.Unnamed()
			}
			t.entries = append(t.entries, entry)
			if !waited.IsZero() && (entry.Raw == nil || len(entry.Raw) > longLine) {
				t.reading = time.Since(waited)
			}
		case errors.Is(err, io.EOF):
			t.last = true
			send(t)
			return
		default:
			t.fail(err)
		}
		if filled += load(n); (alone || filled >= chunkSize) && !flush() {
			return
		}
	}
}
