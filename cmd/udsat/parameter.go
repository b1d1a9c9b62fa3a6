package main

import (
	"errors"

	"github.com/spf13/pflag"

	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/search"
)

// parameterFlag declares --parameter, for one name, and its short form --minimum. The usage says
// what the name is for, as in "the number that the proof is about". The function returns what
// was chosen once the flags are parsed, or "" if nothing was; that stands for Γ in package search.
func parameterFlag(flags *pflag.FlagSet, usage string) func() (search.Parameter, error) {
	chosen := declareParameters(flags, usage, false)
	return func() (search.Parameter, error) {
		list, err := chosen()
		if len(list) == 0 {
			return "", err
		}
		return list[0], err
	}
}

// declareParameters is as parameterFlag, but may take a list.
func declareParameters(flags *pflag.FlagSet, usage string, several bool) func() (result.List, error) {
	var list result.List
	var names []string
	for _, p := range search.Parameters() {
		names = append(names, string(p))
	}
	if usage += ": irredundance, domination, independent-domination, independence, upper-domination (the default), upper-irredundance"; several {
		usage, names = usage+"; or several between commas, or all", append(names, "all")
	}
	parse := func(text string) (result.List, error) {
		if several && len(list) > 0 {
			text = list.String() + "," + text // the flag is given again
		}
		chosen, err := result.ParseList(text)
		switch {
		case several:
		case err != nil:
			_, err = result.ParseParameter("")
		case len(chosen) > 1:
			err = errors.New("name one parameter; only solve takes several")
		}
		return chosen, err
	}
	flags.VarPF(valueOf(&list, parse), "parameter", "", usage).Annotations = map[string][]string{choicesKey: names}
	minimum := flags.Bool("minimum", false, "the same as --parameter domination, for γ")
	return func() (result.List, error) {
		switch {
		case !*minimum:
			return list, nil
		case len(list) > 1 || len(list) == 1 && list[0] != search.Domination:
			return nil, errors.New("--minimum is short for --parameter domination; give one of the two flags")
		}
		return result.List{search.Domination}, nil
	}
}
