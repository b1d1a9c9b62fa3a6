package main

// The flags of solve become a batch.Job here.

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/udsat/udsat/cmd/udsat/internal/batch"
	"github.com/udsat/udsat/cmd/udsat/internal/campaign"
	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/search"
)

// job checks the flags against each other, before any input is read.
func (s *solver) job(files int) (batch.Job, error) {
	s.Subtree = search.Share(s.subtree)
	format, err := s.format()
	if err != nil {
		return batch.Job{}, err
	}
	job := batch.Job{
		Options: s.Options, TimeLimit: s.timeLimit, Census: s.census, Format: format, Files: files > 1,
		Part: s.output != "" || s.shard != result.Share{} || s.subtree != result.Share{},
	}
	if job.Parameters, job.Where, err = s.question(); err != nil {
		return job, err
	}
	job.Run = result.Run{Options: s.describe(&job), Shard: s.shard, Subtree: s.subtree}
	switch {
	case format == result.Text && len(job.Where) > 0 && !s.census:
		job.Format = result.Lines
	case format == result.Text && s.output != "":
		job.Format = result.JSON
	}
	if s.subtree != (result.Share{}) {
		job.Run.Release = release()
	}
	if s.picture.wanted() {
		job.Check = s.picture.check
	}
	return job, cmp.Or(s.conflict(&job), job.Validate())
}

// question reads what to find, and of which graphs. The order of the tests makes no difference.
func (s *solver) question() (parameters result.List, where result.Condition, err error) {
	if parameters, err = s.parameters(); err != nil {
		return nil, nil, err
	} else if len(parameters) == 0 {
		parameters = result.List{search.UpperDomination}
	}
	for _, text := range s.tests {
		test, err := result.ParseTest(text, parameters)
		if err != nil {
			return nil, nil, fmt.Errorf("--where %q: %w", text, err)
		}
		where = append(where, test)
	}
	slices.SortFunc(where, func(a, b result.Test) int { return strings.Compare(a.String(), b.String()) })
	return parameters, slices.Compact(where), nil
}

func (s *solver) conflict(job *batch.Job) error {
	one := s.forOneGraph()
	sifting := flagIf(s.census, "--census", flagIf(len(job.Where) > 0, "--where", ""))
	oneParameter := cmp.Or(one, flagIf(s.AtLeast > 0, "--at-least", ""))
	single := cmp.Or(oneParameter, flagIf(s.picture.wanted(), "--board", ""))
	switch {
	case s.resume && s.output == "":
		return errors.New("--resume needs --output FILE")
	case sifting != "" && single != "":
		return fmt.Errorf("%s cannot go with %s", single, sifting)
	case one != "" && s.shard != result.Share{}:
		return fmt.Errorf("%s takes one graph, so it cannot go with --shard", one)
	case oneParameter != "" && len(job.Parameters) > 1:
		return fmt.Errorf("%s takes one parameter; run udsat once for each", oneParameter)
	}
	return nil
}

func flagIf(set bool, flag, otherwise string) string {
	if set {
		return flag
	}
	return otherwise
}

// forOneGraph returns a flag that takes exactly one graph, if any is set.
func (s *solver) forOneGraph() string {
	return flagIf(s.Proof != "", "--proof", flagIf(s.picture.file != "", "--draw", flagIf(s.subtree != result.Share{}, "--subtree", "")))
}

// describe lists the options that the parts of a run must share. Files store it, so its form is fixed.
func (s *solver) describe(job *batch.Job) string {
	var words []string
	add := func(set bool, word string) {
		if set {
			words = append(words, word)
		}
	}
	add(s.census, campaign.CensusOption)
	for _, test := range job.Where {
		words = append(words, "where="+test.String())
	}
	add(job.Parameters.IsGamma() && job.Parameters[0] == search.Domination, campaign.MinimumOption)
	add(!job.Parameters.IsGamma(), campaign.ParameterOption+job.Parameters.String())
	add(s.AtLeast > 0, campaign.AtLeastOption+strconv.Itoa(s.AtLeast))
	add(s.Engine != "", "engine="+string(s.Engine))
	add(s.Formulation != "", "formulation="+string(s.Formulation))
	add(s.Encoding != "", "encoding="+string(s.Encoding))
	add(s.BoundEncoding != "", "bound-encoding="+string(s.BoundEncoding))
	add(s.Strategy != "", "strategy="+string(s.Strategy))
	add(s.SATSolver != nil, "sat-solver")
	add(s.Proof != "", "proof")
	add(s.Certify, "certify")
	return strings.Join(words, " ")
}
