package veripb

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"

	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/pb/modelfile"
)

// compressors use their fastest level, to keep up with the provers.
var compressors = map[string]func(io.Writer) (io.WriteCloser, error){
	".gz": func(w io.Writer) (io.WriteCloser, error) { return gzip.NewWriterLevel(w, gzip.BestSpeed) },
	".zst": func(w io.Writer) (io.WriteCloser, error) {
		return zstd.NewWriter(w, zstd.WithEncoderLevel(zstd.SpeedFastest), zstd.WithEncoderConcurrency(1))
	},
}

// Names returns the paths of the model and the proof. A stem that ends in .gz or .zst passes that on to both.
func Names(stem string) (opb, pbp string) {
	ext := filepath.Ext(stem)
	if compressors[ext] == nil {
		ext = ""
	}
	stem = strings.TrimSuffix(stem, ext)
	return stem + ".opb" + ext, stem + ".pbp" + ext
}

// files holds a model and its proof, under temporary names until commit.
type files struct{ opb, pbp file }

type file struct {
	path       string
	disk       *os.File       // under the temporary name
	compressed io.WriteCloser // nil for plain text
}

// createFiles writes the model, unless ctx ends.
func createFiles(ctx context.Context, stem string, model pb.Model, name encode.Formulation) (*files, error) {
	f := &files{}
	f.opb.path, f.pbp.path = Names(stem)
	opb, pbp := Names(fmt.Sprintf("%s.%08x.tmp", stem, rand.Uint32()))
	err := f.opb.create(opb)
	if err == nil {
		err = f.pbp.create(pbp)
	}
	if err == nil {
		err = writeModel(ctx, &f.opb, model, name)
	}
	if err != nil {
		f.discard()
		return nil, f.explain(err)
	}
	return f, nil
}

func writeModel(ctx context.Context, to io.Writer, model pb.Model, name encode.Formulation) error {
	rows := model.Rows
	var stopped error
	model.Rows = func(yield func(pb.Row) bool) {
		for row := range rows {
			if stopped = ctx.Err(); stopped != nil || !yield(row) {
				return
			}
		}
	}
	err := modelfile.OPB(to, &model, "udsat formulation "+string(name))
	if err == nil && model.Vars == 0 { // VeriPB concludes bounds only if there is an objective
		_, err = io.WriteString(to, "min: ;\n")
	}
	return cmp.Or(err, stopped)
}

func (f *files) write(text []byte) error {
	_, err := f.pbp.Write(text)
	return f.explain(err)
}

// commit renames the files. It never leaves a proof beside another model than its own.
func (f *files) commit() error {
	err := cmp.Or(f.opb.close(), f.pbp.close())
	if info, missing := os.Stat(f.pbp.path); err == nil && missing == nil && !info.IsDir() {
		err = os.Remove(f.pbp.path)
	}
	for _, one := range []*file{&f.opb, &f.pbp} {
		if err == nil {
			err = os.Rename(one.disk.Name(), one.path)
		}
	}
	return f.explain(err)
}

// discard deletes whatever still has a temporary name.
func (f *files) discard() {
	for _, one := range []*file{&f.opb, &f.pbp} {
		if one.disk != nil {
			_, _ = one.disk.Close(), os.Remove(one.disk.Name()) // it may be closed and renamed
		}
	}
}

// explain names the user's file in place of a temporary one.
func (f *files) explain(err error) error {
	if err == nil {
		return nil
	}
	if path := (*fs.PathError)(nil); errors.As(err, &path) {
		err = path.Err
	}
	return fmt.Errorf("cannot write the proof %s: %w", f.pbp.path, err)
}

// create differs from os.CreateTemp in leaving the permissions to the umask.
func (f *file) create(temporary string) (err error) {
	f.disk, err = os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if compress := compressors[filepath.Ext(f.path)]; err == nil && compress != nil {
		f.compressed, err = compress(f.disk)
	}
	return err
}

func (f *file) Write(text []byte) (int, error) {
	if f.compressed != nil {
		return f.compressed.Write(text)
	}
	return f.disk.Write(text)
}

func (f *file) close() (err error) {
	if f.compressed != nil {
		err = f.compressed.Close()
	}
	return cmp.Or(err, f.disk.Close())
}
