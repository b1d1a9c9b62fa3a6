package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/pflag"

	"github.com/udsat/udsat/cmd/udsat/internal/draw"
	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search"
)

// pictureFlags holds --draw and --board.
type pictureFlags struct {
	file  string
	dot   bool
	board draw.Board
}

func addPictureFlags(flags *pflag.FlagSet) *pictureFlags {
	p := new(pictureFlags)
	flags.Func("draw", "picture the answer in `FILE`: .svg, or .dot for Graphviz", func(file string) error {
		switch strings.ToLower(filepath.Ext(file)) {
		case ".svg":
			p.file, p.dot = file, false
		case ".dot", ".gv":
			p.file, p.dot = file, true
		default:
			return errors.New("the name must end in .svg or .dot")
		}
		return nil
	})
	flags.Func("board", "show the graph as an `RxC` chessboard, its squares numbered row by row", func(size string) (err error) {
		p.board, err = draw.ParseBoard(size)
		return err
	})
	return p
}

func (p *pictureFlags) wanted() bool { return p.file != "" || p.onBoard() }

func (p *pictureFlags) onBoard() bool { return p.board != draw.Board{} }

// check finds what would stop show, before time is spent on a search.
func (p *pictureFlags) check(g *graph.Graph) error {
	if p.file != "" {
		if folder, err := os.Stat(filepath.Dir(p.file)); err != nil || !folder.IsDir() {
			return fmt.Errorf("--draw: there is no folder %s", filepath.Dir(p.file))
		}
	}
	switch {
	case p.onBoard():
		if err := p.board.Check(g); err != nil {
			return fmt.Errorf("--board: %w", err)
		}
	case p.file != "" && !p.dot:
		if err := draw.CheckSize(g); err != nil {
			return fmt.Errorf("--draw: %w; draw to a .dot file, or use --board", err)
		}
	}
	return nil
}

// show prints the board and writes the file, as far as they were asked for.
func (p *pictureFlags) show(board, notes io.Writer, g *graph.Graph, name func(graph.Vertex) string, of search.Parameter, r search.Result) error {
	caption := fmt.Sprintf("%s (n = %d, m = %d)", result.Interval{Lower: r.Lower, Upper: r.Upper}.Of(of), g.N(), g.M())
	picture := draw.Picture{Graph: g, Name: name, Set: r.Set, Private: r.Private, Caption: caption, Board: p.board}
	if p.onBoard() {
		if !p.board.Regular(g) {
			fmt.Fprintf(notes, "udsat: note: on a %v board the moves differ from square to square; are the squares numbered row by row?\n", p.board)
		}
		if err := picture.Text(board); err != nil {
			return err
		}
	}
	if p.file == "" {
		return nil
	}
	write := picture.SVG
	if p.dot {
		write = picture.DOT
	}
	var content bytes.Buffer
	if err := write(&content); err != nil {
		return err
	}
	return os.WriteFile(p.file, content.Bytes(), 0o666)
}
