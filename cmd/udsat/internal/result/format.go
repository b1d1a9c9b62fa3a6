package result

// A Format is a way to write results.
type Format string

// The formats.
const (
	Text Format = "text"
	JSON Format = "json"
	CSV  Format = "csv"
	// FirstCSV has only the columns of the first release, to go on with a file that it began.
	FirstCSV Format = "first-csv"
	// Lines is the input's own lines, which a filter passes on. It has no records.
	Lines Format = "lines"
)

// Kind returns the format as the user chose it.
func (f Format) Kind() Format {
	if f == FirstCSV {
		return CSV
	}
	return f
}

// Header returns what goes before the first record. Records with a Part have more columns.
func (f Format) Header(part bool) string {
	switch {
	case f.Kind() != CSV:
		return ""
	case part:
		return columns + partColumns + f.laterColumns() + "\n"
	}
	return columns + f.laterColumns() + "\n"
}

// Append appends r, ending in a newline.
func (f Format) Append(dst []byte, r *Record) []byte {
	switch f.Kind() {
	case JSON:
		return r.appendJSON(dst)
	case CSV:
		return f.appendCSV(dst, r)
	}
	return r.appendText(dst)
}

// AppendCensus appends a whole census.
func (f Format) AppendCensus(dst []byte, parameters List, rows []Row) []byte {
	switch f.Kind() {
	case JSON:
		return appendCensusJSON(dst, rows)
	case CSV:
		return f.appendCensusCSV(dst, parameters, rows)
	}
	return appendCensusText(dst, parameters, rows)
}

// Parse reads a line of JSON or CSV.
func (f Format) Parse(text []byte) (Line, error) {
	if f.Kind() == CSV {
		return f.parseCSV(text)
	}
	return ParseJSON(text)
}
