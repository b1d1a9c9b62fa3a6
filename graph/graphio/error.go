package graphio

import (
	"fmt"
	"strconv"
)

// An Error says where a file is wrong, why, and what to do.
type Error struct {
	File  string
	Line  int64 // from 1; 0 if no one line is at fault
	Cause string
	Fix   string // may be empty
	read  error
	short bool // a line of a stream ends before its graph does
}

// Unwrap returns the error of the underlying reader, if that is the cause.
func (e *Error) Unwrap() error { return e.read }

func (e *Error) Error() string {
	message := place(e.File, e.Line) + e.Cause
	if e.Fix != "" {
		message += "; " + e.Fix
	}
	return message
}

// fault returns an Error that still lacks its file.
func fault(line int64, cause, fix string) *Error { return &Error{Line: line, Cause: cause, Fix: fix} }

func place(file string, line int64) string {
	if line == 0 {
		return file + ": "
	}
	return fmt.Sprintf("%s: line %d: ", file, line)
}

// quote makes a piece of a file short and safe to print.
func quote(s string) string {
	count := 0
	for i := range s {
		if count++; count > 40 {
			return strconv.Quote(s[:i]) + "…"
		}
	}
	return strconv.Quote(s)
}

// counted returns "1 loop", "2 loops" and so on.
func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
