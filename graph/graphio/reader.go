package graphio

import (
	"bytes"
	"errors"
	"io"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/text"
)

// A Record is one graph of a file.
type Record struct {
	Graph  *graph.Graph
	Names  Names
	Format Format
	Notes  []string // what the user should know of how it was read; each names the file
}

// An Entry is the place of one graph in a file, good or bad. It stays valid as
// reading goes on, and any goroutine may decode it.
type Entry struct {
	Index int64 // among the entries, from 0
	Line  int64 // where it starts, from 1; in planar_code and multicode, each graph counts as a line
	// Raw is the graph6, sparse6 or digraph6 string. A graph in planar_code or
	// multicode is converted to one of the first two. It is nil in other formats.
	Raw  []byte
	from *origin
}

// An origin is shared by the lines of a stream. A graph of any other format has its own.
type origin struct {
	file    string
	options Options
	draft   *draft
	code    Format  // planar_code or multicode, if Raw was converted from that
	plain   *origin // then, the origin of Raw itself
}

func (o origin) with(d *draft) *origin {
	o.draft = d
	return &o
}

// File returns the name that was given to NewReader.
func (e Entry) File() string { return e.from.file }

// Decode returns the graph, or an *Error.
func (e Entry) Decode() (Record, error) {
	d := e.from.draft
	if d == nil {
		if d = parseLine(e.Raw, e.Line); e.from.code != "" {
			d.format, d.names.first = e.from.code, 1
		}
	}
	record, err := d.finish(e.from.file, e.from.options)
	if err != nil {
		located := *err
		located.File = e.from.file
		return Record{}, &located
	}
	return record, nil
}

// Unnamed returns a planar_code or multicode entry as the graph6 in its Raw, which
// Small can decode, and whose vertices count from 0 and not from 1. It returns
// any other entry as it is.
func (e Entry) Unnamed() Entry {
	if e.from.plain != nil && e.from.draft == nil {
		e.from = e.from.plain
	}
	return e
}

// Small decodes a graph6 or sparse6 entry into s without allocating. It reports
// false for other formats, for more than graph.MaxSmall vertices, and wherever
// Decode would give an error or a note; then call Decode.
func (e Entry) Small(s *graph.Small) bool {
	if e.from != nil && (e.from.draft != nil || e.from.plain != nil) {
		return false
	}
	if len(e.Raw) > 0 && e.Raw[0] == ':' {
		return smallSparse6(e.Raw[1:], s)
	}
	return smallGraph6(e.Raw, s)
}

// A Reader finds the graphs of one file.
type Reader struct {
	origin  *origin
	text    *text.Reader
	lines   lineReader
	started bool
	stream  bool        // of lines, each one graph
	codes   *codeReader // of planar_code or multicode
	drafts  []*draft    // of any other format
	index   int64
}

// NewReader returns a Reader of src, whose messages call it file.
func NewReader(src io.Reader, file string, options Options) *Reader {
	decoded := text.NewReader(src)
	return &Reader{origin: &origin{file: file, options: options}, text: decoded, lines: lineReader{src: decoded}}
}

// Next returns the next entry, or io.EOF. Any other error is an *Error that
// ends the file: later calls give io.EOF. A graph in graph6, sparse6, digraph6,
// planar_code or multicode is returned as soon as it arrives; other formats are
// read to their end first.
func (r *Reader) Next() (entry Entry, err error) {
	if !r.started {
		err = r.start()
	}
	switch {
	case err != nil:
	case r.stream:
		entry.Raw, err = r.nextLine()
		entry.Line, entry.from = r.lines.number, r.origin
		if err == nil && r.lines.unended {
			// A cut line is no entry but the file's failure, so that no run on it counts as finished.
			if d, cut := judgeUnended(entry.Raw, entry.Line, r.lines.size); cut != nil {
				err = cut
			} else if d != nil {
				entry.from = r.origin.with(d)
			}
		}
	case r.codes != nil:
		var d *draft
		entry.Raw, d, err = r.codes.next()
		if entry.Line, entry.from = r.index+1, r.origin; d != nil {
			entry.from = r.origin.with(d)
		}
	case len(r.drafts) == 0:
		err = io.EOF
	default:
		entry.Line, entry.from = r.drafts[0].line, r.origin.with(r.drafts[0])
		r.drafts[0], r.drafts = nil, r.drafts[1:]
	}
	if err != nil {
		return Entry{}, r.stop(err)
	}
	entry.Index = r.index
	r.index++
	return entry, nil
}

// Ready reports whether Next has an entry at hand. If not, Next may wait for
// input, so a caller that gathers entries should first pass on those it holds.
func (r *Reader) Ready() bool {
	for buf := r.lines.buf; r.stream; {
		end := bytes.IndexByte(buf, '\n')
		if end < 0 {
			return false
		}
		if len(content(buf[:end])) > 0 {
			return true
		}
		buf = buf[end+1:]
	}
	return len(r.drafts) > 0 || r.codes != nil && r.codes.ready()
}

func (r *Reader) start() error {
	r.started = true
	in, err := r.text.Bytes()
	if err != nil {
		return err
	}
	if code, refusal := detectBinary(in, r.origin.options.Format); refusal != nil {
		return refusal
	} else if code != nil {
		r.codes = &codeReader{code: *code, in: lineReader{src: in}}
		r.origin = &origin{file: r.origin.file, options: r.origin.options, code: code.format, plain: r.origin}
		return nil
	}
	switch r.origin.options.Format {
	case Graph6, Sparse6, Digraph6:
		r.stream = true
	case "":
		r.stream = isStream(&r.lines)
	}
	if r.stream {
		return nil
	}
	all, err := r.lines.rest()
	if err != nil {
		return err
	}
	r.drafts = parseDocument(all, r.origin.options)
	if r.text.Legacy() && len(r.drafts) > 0 {
		r.drafts[0].legacy = true
	}
	return nil
}

func (r *Reader) nextLine() ([]byte, error) {
	for skipped := 0; skipped <= maxText; {
		line, err := r.lines.next()
		if err != nil {
			return nil, err
		}
		if raw := content(line); len(raw) > 0 {
			return raw, nil
		}
		skipped += len(line) + 1
	}
	return nil, tooMuchText()
}

func (r *Reader) stop(err error) error {
	line := int64(0)
	if r.lines.number > 0 {
		line = r.lines.number + 1
	}
	r.stream, r.lines, r.codes = false, lineReader{}, nil
	if errors.Is(err, io.EOF) {
		return io.EOF
	}
	failure := &Error{Line: line, Cause: err.Error(), read: err}
	if errors.Is(err, text.ErrBinary) && line <= 1 {
		failure.Fix = "it is not whole planar_code or multicode either, so convert it to graph6 or DIMACS"
	}
	errors.As(err, &failure)
	failure.File = r.origin.file
	return failure
}
