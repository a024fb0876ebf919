package ir

import (
	"fmt"
	"strconv"
	"strings"
)

var kindNames = [...]string{
	Inputs: "inputs", Data: "data", Array: "array", Load: "load", Store: "store", Loop: "loop",
	Carry: "carry", While: "while", End: "end", Result: "result", Output: "output",
	Lane: "lane", Gather: "gather", Product: "product", AddTransposed: "add_transposed",
}

func (in *Instruction) hasValue() bool {
	return in.Stores() == Root && in.Kind != While && in.Kind != End && in.Kind != Output
}

// String returns the text that Parse reads: an instruction on each line, with constants
// written where they are used, and then the columns.
func (p *Program) String() string {
	names, values := make([]string, len(p.Code)), 0
	for at := range p.Code {
		if in := &p.Code[at]; in.Kind == Constant {
			names[at] = number(in.Number)
		} else if in.hasValue() {
			names[at], values = "%"+strconv.Itoa(values), values+1
		}
	}
	var text strings.Builder
	depth := 0
	for at := range p.Code {
		in := &p.Code[at]
		if in.Kind == Constant {
			continue
		}
		if in.Kind == End {
			depth--
		}
		text.WriteString(strings.Repeat("  ", depth))
		if in.hasValue() {
			text.WriteString(names[at] + " = ")
		}
		text.WriteString(in.format(names) + "\n")
		if in.Kind == Loop {
			depth++
		}
	}
	for k, column := range p.Columns {
		fmt.Fprintf(&text, "column %d:", k)
		for _, x := range column {
			text.WriteString(" " + number(x))
		}
		text.WriteString("\n")
	}
	return text.String()
}

func (in *Instruction) format(names []string) string {
	word := kindNames[in.Kind]
	switch {
	case in.Kind == Product:
		word = fmt.Sprint(word, " ", in.Op, " ", in.Size, ",")
	case in.IsArray():
		return fmt.Sprint(word, " ", in.Size)
	case in.Kind == End:
		return word
	case in.Kind == Compute:
		word = in.Op.String()
	case in.Down:
		word = "loop_down"
	}
	var args []string
	for _, arg := range in.Operands() {
		args = append(args, names[arg])
	}
	return word + " " + strings.Join(args, ", ")
}

func number(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }
