package report

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/udsat/udsat/cmd/udsat/internal/compare"
)

// Text writes the ranking, the best of each family if there are several, and for the suite the paper's findings.
func Text(w io.Writer, r *compare.Results) error {
	if len(r.Even()) == 0 {
		return nil
	}
	text := ranking(r).text()
	if best := winners(r); len(best.rows) > 2 {
		text += "\n" + best.text()
	}
	text += "\n" + par2Meaning(r) + "\n"
	if all := paperFindings(r); len(all) > 0 {
		for _, f := range all {
			text += fmt.Sprintf("\nThe paper's findings on %s:\n\n%s\n%s", f.setting, f.ratios.text(), f.best.text())
			if len(f.crossings) > 0 {
				text += "\n" + strings.Join(f.crossings, "\n") + "\n"
			}
		}
		text += "\n" + findingsMeaning(r) + "\n"
	}
	_, err := io.WriteString(w, text)
	return err
}

func (t table) text() string {
	widths := make([]int, len(t.rows[0]))
	for _, row := range t.rows {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	var text strings.Builder
	for _, row := range t.rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			if cells[i] = fmt.Sprintf("%*s", widths[i], cell); i < t.words {
				cells[i] = fmt.Sprintf("%-*s", widths[i], cell)
			}
		}
		text.WriteString(strings.Join(cells, "  ") + "\n")
	}
	return text.String()
}

// Failures writes each cause of failure once. It returns an error if every run failed.
func Failures(w io.Writer, r *compare.Results) error {
	failed := slices.DeleteFunc(slices.Clone(r.Runs), func(run compare.Run) bool { return run.Message == "" })
	for _, same := range compare.Group(failed, func(run compare.Run) string { return run.Message }) {
		run, more := same[0], ""
		if len(same) > 1 {
			more = fmt.Sprintf(" (and %d more runs)", len(same)-1)
		}
		_, _ = fmt.Fprintf(w, "udsat: %s on %s%s: %s\n", run.Config, r.Instances[run.Instance].Name, more, run.Message)
	}
	if len(r.Runs) > 0 && !slices.ContainsFunc(r.Runs, func(run compare.Run) bool { return run.Status != compare.Failed }) {
		return errors.New("every run failed")
	}
	return nil
}
