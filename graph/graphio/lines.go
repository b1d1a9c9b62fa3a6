package graphio

import (
	"bytes"
	"errors"
	"io"
	"strings"
)

const chunkSize = 64 << 10

// A lineReader cuts a stream into lines. It never reuses memory, so its lines
// stay valid and can go to other goroutines uncopied.
type lineReader struct {
	src     io.Reader
	buf     []byte // unread text, with room after it
	number  int64  // of the last line returned
	err     error  // what follows buf
	size    int64  // of all that has been read
	unended bool   // the last line returned had no line feed
}

// next returns a line without its line feed. After a failed read, it holds
// back the unfinished last line, which could pass for a smaller graph.
func (l *lineReader) next() ([]byte, error) {
	end, err := l.lineEnd(0)
	if err != nil {
		return nil, err
	}
	line := l.buf[:end:end]
	l.unended = end == len(l.buf)
	l.buf = l.buf[min(end+1, len(l.buf)):]
	l.number++
	return line, nil
}

// lineEnd reads until buf holds the whole line that starts at the given offset.
func (l *lineReader) lineEnd(start int) (int, error) {
	for from := start; ; {
		if i := bytes.IndexByte(l.buf[min(from, len(l.buf)):], '\n'); i >= 0 {
			return from + i, nil
		}
		from = max(from, len(l.buf))
		switch {
		case errors.Is(l.err, io.EOF) && from > start:
			return from, nil
		case l.err != nil:
			return 0, l.err
		case from-start > maxLine:
			l.err = lineTooLong(l.number + 1)
		default:
			l.fill()
		}
	}
}

func (l *lineReader) fill() {
	if len(l.buf) == cap(l.buf) {
		l.buf = append(make([]byte, 0, len(l.buf)+min(max(len(l.buf), chunkSize), maxLine/2+chunkSize)), l.buf...)
	}
	n, err := l.src.Read(l.buf[len(l.buf):cap(l.buf)])
	l.buf, l.err = l.buf[:len(l.buf)+n], err
	l.size += int64(n)
}

// rest returns all the unread text.
func (l *lineReader) rest() (string, error) {
	var chunks [][]byte
	size := 0
	for {
		if l.err != nil || len(l.buf) == cap(l.buf) {
			chunks, size, l.buf = append(chunks, l.buf), size+len(l.buf), nil
		}
		if size > maxText {
			return "", tooMuchText()
		}
		if l.err != nil {
			break
		}
		l.fill()
	}
	if !errors.Is(l.err, io.EOF) {
		for _, chunk := range chunks {
			l.number += int64(bytes.Count(chunk, []byte("\n")))
		}
		return "", l.err
	}
	var text strings.Builder
	text.Grow(size)
	for _, chunk := range chunks {
		text.Write(chunk)
	}
	return text.String(), nil
}
