package verify

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/udsat/udsat/cmd/udsat/internal/solution"
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search"
)

// auxiliaries holds the variables beside x.
type auxiliaries struct {
	z, y    []auxiliary
	strays  int              // named z or y, with an index that is no vertex
	paper   bool             // x is called x, so z and y are taken to be the paper's too
	columns []solution.Value // those after the first n, where the file has no names
}

// An auxiliary is the value of z_v or of y_vw.
type auxiliary struct {
	v, w graph.Vertex
	solution.Value
}

func namedAuxiliaries(values []solution.Value, stem string, n numbering) auxiliaries {
	aux := auxiliaries{paper: strings.EqualFold(stem, "x")}
	for _, value := range values {
		letter := value.Name[:min(len(value.Name), 1)]
		if letter == stem || stem == "" || letter == "" || !strings.Contains("yzYZ", letter) {
			continue
		}
		index, found := indexOf(value.Name, letter)
		if !found {
			continue
		}
		if strings.EqualFold(letter, "z") {
			if v, found := n.find(index); found {
				aux.z = append(aux.z, auxiliary{v, v, value})
				continue
			}
		} else if v, w, found := n.pairOf(index); found {
			aux.y = append(aux.y, auxiliary{v, w, value})
			continue
		}
		aux.strays++
	}
	return aux
}

// checkRows holds z or y against a formulation. Unless told the model it leaves
// out the converse rows, which a solution of f1 or f2 need not meet, and it
// holds a failure against the file only if the names are the paper's.
func (j *judge) checkRows(ctx context.Context, f *finding, p solution.Point, aux auxiliaries) error {
	if j.Model == NoModel || j.Model == "" && j.Parameter != search.UpperDomination && j.Parameter != search.UpperIrredundance {
		return nil
	}
	if aux.paper && aux.strays > 0 {
		f.notes = append(f.notes, fmt.Sprintf("%d variables called z or y are not indexed as in the formulations, and were not checked", aux.strays))
	}
	for _, model := range j.models(p, aux) {
		fault, err := j.rowFault(ctx, f, p, aux, model)
		switch {
		case err != nil:
			return err
		case fault == "":
			f.checked, f.meetsRows = append(f.checked, "the rows of "+string(model)), true
		case j.Model != "":
			f.fault = fault + ", though the set is " + f.kind
			return nil
		case aux.paper:
			f.fault = fault + ", though the set is " + f.kind + "; if the model is not the paper's, pass --model none"
			return nil
		default:
			f.notes = append(f.notes, fmt.Sprintf("if the model was %[1]s, then %s; --model %[1]s counts that against the file", model, fault))
		}
	}
	return nil
}

// models lists the formulations whose variables the file seems to have.
func (j *judge) models(p solution.Point, aux auxiliaries) (models []encode.Formulation) {
	if j.Model != "" {
		return []encode.Formulation{j.Model}
	}
	n, m, others := j.g.N(), j.g.M(), len(aux.columns)
	counted := others > 0 && len(p.Values) == n+others && !slices.ContainsFunc(aux.columns, func(v solution.Value) bool { return int(v.Column) > n+others })
	if len(aux.z) > 0 || counted && others == n && m > 0 {
		models = append(models, encode.F1)
	}
	if j.Parameter == search.UpperIrredundance { // its model has the z of f1, and it has none with y
		return slices.Repeat([]encode.Formulation{encode.UpperIrredundance}, len(models))
	}
	if len(aux.y) > 0 || counted && others == n+2*m && m > 0 {
		models = append(models, encode.F2)
	}
	return models
}

// rowFault returns the first row or value that breaks a model, or nothing.
func (j *judge) rowFault(ctx context.Context, f *finding, p solution.Point, aux auxiliaries, name encode.Formulation) (string, error) {
	model, err := encode.Build(j.g, name, j.names.Number)
	if err != nil {
		return "", err
	}
	values := j.modelValues(model, name, aux)
	dense := givesZeros(p)
	if len(values) == 0 && j.g.N() > 0 && (dense || len(p.Values) == 0) {
		return "", j.file.Fault(0, "the file has no z or y of "+string(name), "leave out --model")
	}
	assignment, given := make(pb.Assignment, model.Vars+1), make([]bool, model.Vars+1)
	for _, v := range f.set {
		assignment[encode.X(v)] = true
	}
	for _, v := range values {
		one, binary := round(v.Number)
		if !binary {
			return notBinary(v, fmt.Sprintf("variable %d", v.Column)), nil
		}
		assignment[v.Column], given[v.Column] = one, true
	}
	skipped := 0
rows:
	for row := range model.Rows {
		if err := ctx.Err(); err != nil {
			return "", err
		}
		for _, t := range row.Terms {
			if x := t.Lit.Var(); dense && int(x) > j.g.N() && !given[x] {
				skipped++
				continue rows
			}
		}
		if !assignment.Satisfies(row) {
			return fmt.Sprintf("the values break the row %s of %s", row.Name, name), nil
		}
	}
	if skipped > 0 {
		f.notes = append(f.notes, fmt.Sprintf("%d rows of %s were not checked, as the file lacks some of their variables", skipped, name))
	}
	return "", nil
}

// modelValues returns the values of a model's z or y, each with its variable as its Column.
func (j *judge) modelValues(model *encode.Model, name encode.Formulation, aux auxiliaries) (values []solution.Value) {
	for _, v := range aux.columns {
		if int(v.Column) <= model.Vars {
			values = append(values, v)
		}
	}
	if name != encode.F2 && name != encode.F2a {
		for _, z := range aux.z {
			z.Column = int32(model.Z(z.v))
			values = append(values, z.Value)
		}
		return values
	}
	for _, y := range aux.y {
		if y.v == y.w || j.g.Adjacent(y.v, y.w) { // a model may declare y for all pairs, and use only these
			y.Column = int32(model.Y(y.v, y.w))
			values = append(values, y.Value)
		}
	}
	return values
}
