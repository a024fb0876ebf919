package main

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// A routine keeps clang's instructions one for one, with its prologue, but two spare registers stand
// in for what Go will not share. The stack pointer stays where Go's tables say that it is, with the
// return address beneath it, so a signal can trace the stack at any instruction.
const (
	stackRegister = 26 // takes the place of sp, and starts at the top of the Go frame
	tableRegister = 25 // points at the routine's constants
)

const (
	// macOS and Windows own x18. Go's assembler owns x27, and x28 holds the goroutine.
	// The frame pointer and the link register are x29 and x30.
	armRegisters = `-ffixed-x18 -ffixed-x25 -ffixed-x26 -ffixed-x27 -ffixed-x28 -fomit-frame-pointer -mllvm -reserve-regs-for-regalloc=FP,LR `
	// Scheduling costs spills, and a core that runs out of order does not need it. The search for common
	// subexpressions would build the constants of an interpreter's rare cases before every instruction.
	armTuning = `-mtune=neoverse-v1 -mllvm -enable-misched=false -mllvm -disable-machine-cse `
)

var neon = tier{"NEON", "aarch64-linux-gnu", armRegisters + armTuning + "-ffreestanding -fno-unwind-tables -mbranch-protection=none -falign-loops=4"}

// armRoutine is one kernel, rewritten to live in a Go frame.
type armRoutine struct {
	kernel
	symbol string
	lines  []string // labels and instructions; a return is a branch past the last
	frame  int      // the bytes of stack that clang uses
	table  table
}

var (
	reservedRegister = regexp.MustCompile(`\b([xw](18|2[5-9]|30)|wsp)\b`)
	stackPointer     = regexp.MustCompile(`\bsp\b`)
	stackCopy        = regexp.MustCompile(`^mov (x\d+), sp$`)
	stackIndex       = regexp.MustCompile(`^((?:add|sub) x\d+, sp, x\d+)(?:, lsl( #\d))?$`)
	pageOfConstant   = regexp.MustCompile(`^adrp (x\d+), ([\w.]+)([+-]\d+)?$`)
	placeInPage      = regexp.MustCompile(`:lo12:([\w.]+)([+-]\d+)?`)
	leavesRoutine    = regexp.MustCompile(`^(bl|blr|br|b) [^.]`)
	numberMinimum    = regexp.MustCompile(`^f(min|max)nm`)
)

func (r *armRoutine) adopt(lines []string) error {
	if len(lines) == 0 {
		return errors.New("clang emitted no such function")
	}
	exit := ".Lexit_" + r.name
	for _, line := range lines {
		if line == "ret" {
			line = "b " + exit
		}
		rewritten, err := r.rewrite(line)
		if err != nil {
			return fmt.Errorf("%w: %s", err, line)
		}
		r.lines = append(r.lines, rewritten)
	}
	r.lines = append(r.lines, exit+":")
	return nil
}

func isLabel(line string) bool { return strings.HasSuffix(line, ":") }

func (r *armRoutine) rewrite(line string) (string, error) {
	switch {
	case isLabel(line):
		return line, nil
	case line[0] < 'a' || line[0] > 'z':
		return "", errors.New("not a plain instruction")
	case leavesRoutine.MatchString(line):
		return "", errors.New("a kernel cannot call, or jump indirectly")
	case reservedRegister.MatchString(line):
		return "", errors.New("use of a reserved register")
	case numberMinimum.MatchString(line):
		return "", errors.New("this differs from a comparison on a signalling NaN, so use lesser or greater")
	}
	// Without sp, the assembler would choose other encodings of these two.
	line = stackIndex.ReplaceAllString(stackCopy.ReplaceAllString(line, "add $1, sp, #0"), "$1, uxtx$2")
	line = stackPointer.ReplaceAllString(line, fmt.Sprint("x", stackRegister))

	// The table takes the place of the address space, with its pages of 4,096 bytes.
	if match := pageOfConstant.FindStringSubmatch(line); match != nil {
		offset, err := r.offset(match[2], match[3])
		return fmt.Sprintf("add %s, x%d, #%d, lsl #12", match[1], tableRegister, offset>>12), err
	}
	if match := placeInPage.FindStringSubmatch(line); match != nil {
		offset, err := r.offset(match[1], match[2])
		return strings.Replace(line, match[0], fmt.Sprint("#", offset&0xfff), 1), err
	}
	return line, nil
}

func (r *armRoutine) offset(label, addend string) (int, error) {
	offset, err := r.table.place(label)
	extra, _ := strconv.Atoi(addend)
	return offset + extra, err
}
