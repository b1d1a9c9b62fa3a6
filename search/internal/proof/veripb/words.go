package veripb

import (
	"strconv"

	"github.com/udsat/udsat/pb"
)

func (w *Writer) word(s string) { w.buf = append(append(w.buf, s...), ' ') }

func (w *Writer) number(n int64) { w.buf = append(strconv.AppendInt(w.buf, n, 10), ' ') }

func (w *Writer) id(id ID) { w.number(int64(id)) }

func (w *Writer) lit(l pb.Lit) {
	if l.Negated() {
		w.buf = append(w.buf, '~')
	}
	w.buf = append(w.buf, 'x')
	w.number(int64(l.Var()))
}

// unit writes a term with the coefficient 1.
func (w *Writer) unit(l pb.Lit) {
	w.buf = append(w.buf, '1', ' ')
	w.lit(l)
}

func (w *Writer) implication(condition pb.Lit, lits []pb.Lit) {
	for _, l := range lits {
		w.unit(l)
	}
	if len(lits) > 0 {
		w.number(int64(len(lits)))
		w.lit(condition.Not())
	}
	w.word(">=")
	w.number(int64(len(lits)))
}

func (w *Writer) row(row pb.Row) {
	sign := pb.Weight(1)
	if row.Relation == pb.AtMost {
		sign = -1
	}
	for _, t := range row.Terms {
		w.number(int64(sign * t.Coef))
		w.lit(t.Lit)
	}
	w.word(">=")
	w.number(int64(sign * row.Bound))
}

func (w *Writer) end() {
	if w.buf = append(w.buf, ";\n"...); len(w.buf) >= flushAt {
		w.flush()
	}
}

func (w *Writer) derived() ID {
	w.end()
	w.last++
	return w.last
}
