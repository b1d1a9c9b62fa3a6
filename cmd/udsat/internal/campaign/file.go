package campaign

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"io/fs"
	"os"

	"github.com/udsat/udsat/cmd/udsat/internal/batch"
	"github.com/udsat/udsat/cmd/udsat/internal/result"
)

// Open returns an Output to the named file. With resume, it goes on from what
// the file holds, and reads that much of in; a file that is not there is
// started. A file that is refused is left as it was. The job may get the file's older format.
func Open(ctx context.Context, path string, resume bool, job *batch.Job, in *batch.Input) (*Output, error) {
	info, err := os.Stat(path)
	existed := err == nil
	if existed && !info.Mode().IsRegular() {
		return nil, fmt.Errorf("--output: %s is not an ordinary file; redirect standard output to it instead", path)
	}
	opened, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE, 0o666)
	if err != nil {
		return nil, fmt.Errorf("--output: %w", err)
	}
	f := &file{os: opened}
	o := Stream(f, job)
	o.file = f
	if err := o.start(ctx, existed, resume, in); err != nil {
		o.Close()
		return nil, err
	}
	if f.size > 0 {
		o.header = ""
	}
	return o, nil
}

func (o *Output) start(ctx context.Context, existed, resume bool, in *batch.Input) error {
	path := o.file.os.Name()
	if Locked(o.file.os) {
		return fmt.Errorf("another udsat is writing %s", path)
	}
	info, err := o.file.os.Stat()
	if err != nil {
		return err
	}
	checkpointed := o.job.Census || len(o.job.Where) > 0
	var saved *checkpoint
	if existed && (checkpointed || info.Size() == 0) {
		if saved, err = loadCheckpoint(path); err != nil {
			return fmt.Errorf("cannot resume %s: %w", path, err)
		}
	}
	if checkpointed {
		o.keeper = &keeper{path: checkpointPath(path)}
	}
	if resume && o.job.Format == result.CSV {
		if err := o.keepColumns(); err != nil {
			return fmt.Errorf("cannot resume %s: %w", path, err)
		}
	}
	switch {
	case info.Size() == 0 && (saved == nil || saved.Graphs == 0):
		if err := os.Remove(checkpointPath(path)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		return o.keeper.save(o)
	case !resume:
		return fmt.Errorf("%s exists; add --resume to go on with it, or remove it to start again", path)
	case checkpointed || saved != nil:
		err = o.restore(ctx, saved, in)
	default:
		err = o.replay(ctx, in)
	}
	if err != nil {
		return fmt.Errorf("cannot resume %s: %w", path, err)
	}
	o.file.stale = true
	return nil
}

// keepColumns changes the job's format, if the first release began the CSV file.
func (o *Output) keepColumns() error {
	// A line that cannot be read is no header, and is met again.
	line, _ := bufio.NewReader(io.NewSectionReader(o.file.os, 0, int64(len(result.CSV.Header(true))))).ReadString('\n')
	switch {
	case !result.IsFirstHeader(line):
		return nil
	case !o.job.Parameters.IsGamma() || o.job.Options.Certify:
		return errors.New("it was written with other options, by a udsat that had no --parameter or --certify")
	}
	o.job.Format = result.FirstCSV
	if o.header != "" {
		o.header = line
	}
	return nil
}

// A file takes whole lines.
type file struct {
	os    *os.File
	size  int64  // of the part that counts
	sum   uint32 // of that part, where there is a checkpoint
	stale bool   // what follows that part goes, but not before there is something to replace it
}

func (f *file) Write(lines []byte) (int, error) {
	if err := f.cut(); err != nil {
		return 0, err
	}
	n, err := f.os.WriteAt(lines, f.size)
	n = bytes.LastIndexByte(lines[:n], '\n') + 1
	f.size, f.sum = f.size+int64(n), crc32.Update(f.sum, crc32.IEEETable, lines[:n])
	if err != nil {
		_ = f.os.Truncate(f.size) // if this fails too, resuming drops the half line
	}
	return n, resumable(err)
}

func (f *file) cut() error {
	if !f.stale {
		return nil
	}
	f.stale = false
	return resumable(f.os.Truncate(f.size))
}

func (f *file) sync() error { return resumable(f.os.Sync()) }

func resumable(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%w; put that right, and run the same command with --resume", err)
}
