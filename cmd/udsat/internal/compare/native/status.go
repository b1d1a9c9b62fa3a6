package native

import (
	"bytes"
	"regexp"
	"slices"
	"sync"
)

// A statusLine is one way in which solvers say how they ended. Only the exact
// wordings listed mean that an optimum is proved, since others such as GLPK's
// "INTEGER NON-OPTIMAL" and CBC's "Optimal (within gap tolerance)" come close.
type statusLine struct {
	pattern *regexp.Regexp
	optimal []string
}

func newStatusLine(pattern string, optimal ...string) statusLine {
	return statusLine{regexp.MustCompile("(?m)" + pattern), optimal}
}

// inFiles are the statuses in solution files.
var inFiles = sync.OnceValue(func() []statusLine {
	return []statusLine{
		newStatusLine(`^(.*) - objective value`, "Optimal"),                                                     // CBC
		newStatusLine(`^Status: +(.*)`, "INTEGER OPTIMAL"),                                                      // GLPK's --output
		newStatusLine(`^s mip \d+ \d+ (\w)`, "o"),                                                               // GLPK's --write
		newStatusLine(`^Model status:?\s+(\w.*)`, "Optimal"),                                                    // HiGHS
		newStatusLine(`^solution status: *(.*)`, "optimal solution found"),                                      // SCIP
		newStatusLine(`solutionStatusString="(.*?)"`, "integer optimal solution", "integer optimal, tolerance"), // CPLEX
		newStatusLine(`"SolutionInfo"\s*:\s*\{[^}]*?"Status"\s*:\s*"?(\d+)`, "2"),                               // Gurobi's JSON
		newStatusLine(`^s ([A-Z].*)`, "OPTIMUM FOUND"),                                                          // the PB Competition
		newStatusLine(`"status":"(\w+)"`, "optimal"),                                                            // udsat's JSON
	}
})

// inLogs are those of solvers whose files may have none, and at last any mention of a limit that was met.
var inLogs = sync.OnceValue(func() []statusLine {
	return slices.Concat(inFiles(), []statusLine{
		newStatusLine(`^(Optimal solution found) \(tolerance`, "Optimal solution found"), // Gurobi
		newStatusLine(`^Result - (.*)`, "Optimal solution found"),                        // CBC
		newStatusLine(`^SCIP Status *: .*\[(.*)\]`, "optimal solution found"),
		newStatusLine(`(?i)(\w+ limit (?:reached|exceeded)|\binterrupted|\bsub-?optimal)`),
	})
})

// readStatus returns the status in a solution file, or else in the log, or
// nothing. Where there are several, it is optimal only if all are.
func readStatus(file, log []byte) (status string, optimal bool) {
	if status, optimal = findStatus(file, inFiles()); status == "" {
		return findStatus(slices.Concat(file, []byte("\n"), log), inLogs())
	}
	return status, optimal
}

func findStatus(text []byte, lines []statusLine) (status string, optimal bool) {
	for _, line := range lines {
		for _, match := range line.pattern.FindAllSubmatch(text, -1) {
			if status = string(bytes.TrimSpace(match[1])); !slices.Contains(line.optimal, status) {
				return status, false
			}
		}
	}
	return status, status != ""
}

// metLimit tells, of a status without a solution, whether the solver stopped or broke down.
func metLimit(status string) bool {
	return regexp.MustCompile(`(?i)limit|stopped|interrupt|undefined|^(?-i:UNKNOWN|u)$`).MatchString(status)
}
