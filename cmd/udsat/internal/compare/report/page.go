package report

import (
	_ "embed"
	"fmt"
	"html"
	"os"
	"path/filepath"
	"strings"

	"github.com/udsat/udsat/cmd/udsat/internal/compare"
	"github.com/udsat/udsat/cmd/udsat/internal/compare/plot"
	"github.com/udsat/udsat/internal/child"
)

// PageFile is the name of the page that Write makes.
const PageFile = "report.html"

//go:embed head.html
var head string

// Write puts the page in dir, and beside it each of its plots as an SVG file.
func Write(dir string, r *compare.Results) error {
	p := page{files: map[string]string{}}
	p.body(r)
	p.files[PageFile] = head + p.String() + "</body>\n</html>\n"
	for name, content := range p.files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o666); err != nil {
			return err
		}
	}
	return nil
}

// A page escapes all the text that it is given. It is built by hand, since
// html/template would slow every start of udsat.
type page struct {
	strings.Builder
	files map[string]string
}

func (p *page) body(r *compare.Results) {
	p.element("h1", "Comparison of models for the upper domination number")
	if r.Disagreement != nil {
		p.element(`p class="alarm"`, r.Disagreement.Error()+".")
	} else if r.Unfinished {
		p.element(`p class="alarm"`, "This comparison is unfinished. Give the same command again to resume it.")
	}
	p.element("p", method(r))
	p.element("h2", "Ranking")
	p.element("p", par2Meaning(r))
	p.table(ranking(r))
	shown := r.Rank(r.Even())
	if len(shown) > plot.Styles {
		p.element("p", fmt.Sprintf("The plots and the table of families show the best %d of the %d; runs.csv has them all.", plot.Styles, len(shown)))
		shown = shown[:plot.Styles]
	}
	p.figures(cactus(r, shown))

	p.element("h2", "Families")
	p.element("p", "PAR-2 on each family, with the number of runs solved in brackets.")
	p.table(byFamily(r, shown))
	p.element("p", "Each point below is the median of the runs of one size. A hollow point on the limit was not solved.")
	p.figures(timeAgainstSize(r, shown)...)

	for i, f := range paperFindings(r) {
		p.element("h2", "The paper's findings on "+f.setting)
		if i == 0 {
			p.element("p", findingsMeaning(r))
		}
		p.table(f.ratios)
		p.table(f.best)
		p.element("p", strings.Join(f.crossings, " "))
	}

	p.element("h2", "Model sizes")
	t, graphs := sizes(r)
	p.element("p", fmt.Sprintf("What the solver was given, with the SAT loop's bounds on the set's size; a native row counts as one clause. "+
		"The table has geometric means over the graphs that every model reached (%d).", graphs))
	p.table(t)
	p.figures(modelSizes(r, shown))

	if t := failures(r); len(t.rows) > 1 {
		p.element("h2", "Failures")
		p.table(t)
	}
	p.element("h2", "Values")
	p.WriteString("<details>\n")
	p.element("summary", "Γ of each graph, from all its runs together")
	p.table(values(r))
	p.WriteString("</details>\n")
}

func method(r *compare.Results) string {
	text := fmt.Sprintf("Runs took turns, each in processes of its own, limited to %v of %s time and %.0f MiB.",
		r.TimeLimit, child.SystemClock, float64(r.Memory)/(1<<20))
	text += " A time covers starting the processes, building the model and solving it."
	if r.Repeats > 1 {
		text += fmt.Sprintf(" Each graph was run %d times: as given, and then with its vertices shuffled.", r.Repeats)
	}
	if r.Series {
		text += " A series ended at its first time-out, and the larger graphs that others went on to count as unsolved."
	}
	if r.Until > 0 {
		text += fmt.Sprintf(" A family ended after the first size that fewer than two combinations solved within %v.", r.Until)
	}
	return text + fmt.Sprintf(" The seed was %d.", r.Seed)
}

// element writes text inside a tag, which may have attributes.
func (p *page) element(tag, text string) {
	name, _, _ := strings.Cut(tag, " ")
	p.WriteString("<" + tag + ">" + html.EscapeString(text) + "</" + name + ">\n")
}

func (p *page) table(t table) {
	p.WriteString("<div class=\"scroll\"><table>\n")
	for i, row := range t.rows {
		p.WriteString("<tr>")
		for j, cell := range row {
			tag := "td"
			if i == 0 {
				tag = "th"
			}
			if j >= t.words {
				tag += ` class="figure"`
			}
			p.element(tag, cell)
		}
		p.WriteString("</tr>\n")
	}
	p.WriteString("</table></div>\n")
}

func (p *page) figures(figures ...figure) {
	p.WriteString("<div class=\"plots\">\n")
	for _, f := range figures {
		p.files[f.file] = f.SVG()
		p.WriteString(p.files[f.file])
	}
	p.WriteString("</div>\n")
}
