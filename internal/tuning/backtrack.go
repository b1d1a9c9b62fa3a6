package tuning

// BacktrackIrredundantMatchingFrom is as BacktrackMatchingFrom, in the search for IR.
const BacktrackIrredundantMatchingFrom = 5
