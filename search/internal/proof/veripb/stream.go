package veripb

import (
	"bytes"
	"context"
	"errors"
	"io"

	"github.com/udsat/udsat/cert/proof"
	"github.com/udsat/udsat/graph"
)

// backlog is how many buffers may wait for the checker before the writer must.
const backlog = 8

// A stream gives the text of a proof to the checker. That runs on a goroutine of
// its own, unless the whole proof fits one buffer.
type stream struct {
	check  func(io.Reader) // sets the outcome
	cancel context.CancelFunc

	full, empty chan []byte
	done        chan struct{} // nil until the goroutine starts
	// These belong to the goroutine until it is done.
	buffer, unread []byte
	accepted       *proof.Bounds
	failure        error
}

func newStream(ctx context.Context, g *graph.Graph, p proof.Parameter) *stream {
	s := &stream{}
	ctx, s.cancel = context.WithCancel(ctx)
	s.check = func(r io.Reader) {
		switch bounds, err := proof.CheckParameter(ctx, g, p, r); {
		case err == nil:
			s.accepted = &bounds
		case !errors.Is(err, ctx.Err()):
			s.failure = err
		}
	}
	return s
}

// send takes over a buffer, and returns another. Once the checker's context has ended, it drops the text.
func (s *stream) send(text []byte) ([]byte, error) {
	if s.done == nil {
		s.full, s.empty, s.done = make(chan []byte, backlog), make(chan []byte, backlog+2), make(chan struct{})
		go func() {
			defer close(s.done)
			s.check(s)
		}()
	}
	select {
	case <-s.done:
		return text, s.failure
	case s.full <- text:
	}
	select {
	case spare := <-s.empty:
		return spare, nil
	default:
		return make([]byte, 0, 2*flushAt), nil
	}
}

// Read is the checker's end of the stream.
func (s *stream) Read(p []byte) (int, error) {
	if len(s.unread) == 0 {
		select {
		case s.empty <- s.buffer:
		default:
		}
		var more bool
		if s.buffer, more = <-s.full; !more {
			return 0, io.EOF
		}
		s.unread = s.buffer
	}
	n := copy(p, s.unread)
	s.unread = s.unread[n:]
	return n, nil
}

// finish sends the last text, and waits for the outcome. That is nil, with no error, if the context has ended.
func (s *stream) finish(text []byte) (*proof.Bounds, error) {
	if s.done == nil {
		s.check(bytes.NewReader(text))
	} else {
		_, _ = s.send(text) // a failure is returned below
		s.wait()
	}
	return s.accepted, s.failure
}

func (s *stream) wait() {
	if s.done != nil {
		close(s.full)
		<-s.done
		s.done = nil
	}
}

func (s *stream) close() {
	s.cancel()
	s.wait()
}
