package native

import "github.com/udsat/udsat/cmd/udsat/internal/export"

// Clasp is the one solver of the table that also reads DIMACS.
const Clasp = "clasp"

// solvers sets each to one thread and a gap of zero. None is told the time
// limit: most would count it on the wall clock, and stop early on a busy machine.
var solvers = []struct {
	name, source string
	Command
}{
	{"cbc", "CBC (Debian's coinor-cbc)", Command{
		Format: export.LP, solution: "solution.sol",
		// With "threads 1", CBC would start a worker beside its main thread.
		words: []string{"cbc", "model.lp", "threads", "0", "ratioGap", "0", "allowableGap", "0", "solve", "solution", "solution.sol"},
	}},
	{"glpk", "GLPK (Debian's glpk-utils)", Command{
		Format: export.LP, solution: "solution.sol",
		words: []string{"glpsol", "--lp", "model.lp", "--mipgap", "0", "--output", "solution.sol"},
	}},
	{"highs", "HiGHS (highs.dev)", Command{
		Format: export.LP, solution: "solution.sol",
		words: []string{"highs", "--model_file", "model.lp", "--options_file", "options.txt", "--solution_file", "solution.sol"},
		files: map[string]string{"options.txt": "threads = 1\nmip_rel_gap = 0\nmip_abs_gap = 0\n"}, // the gaps have no flags
	}},
	{"scip", "SCIP (scipopt.org)", Command{
		Format: export.LP, solution: "solution.sol",
		words: []string{
			"scip", "-c", "set lp threads 1", "-c", "set limits gap 0", "-c", "set limits absgap 0",
			"-c", "read model.lp", "-c", "optimize", "-c", "write solution solution.sol", "-c", "quit",
		},
	}},
	{Clasp, "clasp (Debian's clasp)", Command{
		Format: export.OPB,
		words:  []string{"clasp", "model.opb"}, // it has one thread unless asked, and no gap
	}},
	{"gurobi", "Gurobi", Command{
		Format: export.LP, solution: "solution.sol",
		words: []string{"gurobi_cl", "Threads=1", "MIPGap=0", "MIPGapAbs=0", "ResultFile=solution.sol", "model.lp"},
	}},
	{"cplex", "CPLEX's Interactive Optimizer", Command{
		Format: export.LP, solution: "solution.sol",
		words: []string{
			"cplex", "-c", "set threads 1", "set mip tolerances mipgap 0", "set mip tolerances absmipgap 0",
			"read model.lp", "optimize", "write solution.sol", "quit",
		},
	}},
}

// Names lists the solvers that are known by name.
func Names() []string {
	names := make([]string, len(solvers))
	for i, s := range solvers {
		names[i] = s.name
	}
	return names
}
