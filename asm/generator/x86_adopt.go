package main

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

const (
	x86Target = "x86_64-linux-gnu"
	x86Flags  = `-masm=intel -fno-omit-frame-pointer -mllvm -enable-shrink-wrap=false -mstack-alignment=64
		-Xclang -default-function-attr -Xclang no-realign-stack -mfma `
)

var (
	avx2   = tier{"AVX2", x86Target, x86Flags + "-mavx2"}
	avx512 = tier{"AVX512", x86Target, x86Flags + "-mavx512f -mavx512dq -mavx512bw -mavx512vl -mprefer-vector-width=512"}
)

// x86Routine is one kernel for one tier, rewritten to live in a Go frame: it never
// changes rsp, keeps its locals above rsp, and reads its constants above rbp.
type x86Routine struct {
	kernel
	symbol string
	lines  []string // labels, jumps and instructions in Intel syntax, without the return
	frame  int
	table  table
}

const exitLabel = ".LBB_exit"

// clang lays out the locals for a stack that was aligned to a cache line before the call and
// the push of rbp, so their top must lie entryOffset into a line.
const cacheLine, entryOffset = 64, 48

var (
	frameSetup    = regexp.MustCompile(`^(push \w+|mov rbp, rsp|(sub|add) rsp, -?\d+)$`)
	frameTeardown = regexp.MustCompile(`^(pop \w+|mov rsp, rbp|lea rsp, .*|add rsp, \d+|sub rsp, -128|vzeroupper)$`)
	frameAddition = regexp.MustCompile(`^add (r\w+), rbp$`)
	localOperand  = regexp.MustCompile(`(\[[^]]*)\brbp\b`)
	tableOperand  = regexp.MustCompile(`\[rip \+ ([\w.]+)([+-]\d+)?\]`)
	frameRegister = regexp.MustCompile(`\b([re]?sp|[re]?bp|spl|bpl|rip)\b`)
	operandSize   = regexp.MustCompile(`\w+ ptr`)
	// What is called must use no stack: Go leaves room below a frame only for the return address.
	indirectCall = regexp.MustCompile(`^call (r\w\w?|qword ptr .*)$`)
	localJump    = regexp.MustCompile(`^j\w+ \.LBB\w+$`)

	// Go aligns neither frames nor tables to a whole vector.
	unaligned = strings.NewReplacer("vmovap", "vmovup", "vmovdqa", "vmovdqu")
)

func (r *x86Routine) adopt(lines []string) error {
	if len(lines) == 0 {
		return fmt.Errorf("clang emitted no such function")
	}
	for ; frameSetup.MatchString(lines[0]); lines = lines[1:] {
		r.frame += stackGrowth(lines[0])
	}
	r.frame += (entryOffset - r.frame) & (cacheLine - 1)
	for _, line := range lines {
		switch {
		case frameTeardown.MatchString(line):
		case line == "ret":
			r.lines = append(r.lines, "jmp "+exitLabel)
		case isFlow(line):
			r.lines = append(r.lines, line)
		default:
			instruction, err := r.rewrite(line)
			if err != nil {
				return fmt.Errorf("%w: %s", err, line)
			}
			r.lines = append(r.lines, instruction)
		}
	}
	if last := len(r.lines) - 1; r.lines[last] == "jmp "+exitLabel {
		r.lines = r.lines[:last]
	}
	r.lines = append(r.lines, exitLabel+":")
	return nil
}

func isFlow(line string) bool {
	return strings.HasPrefix(line, ".LBB") && strings.HasSuffix(line, ":") || localJump.MatchString(line)
}

// stackGrowth is the number of bytes below rbp that a line of a prologue claims.
func stackGrowth(line string) int {
	if _, amount, ok := strings.Cut(line, " rsp, "); ok {
		bytes, _ := strconv.Atoi(amount)
		return max(bytes, -bytes)
	}
	if strings.HasPrefix(line, "push") && line != "push rbp" {
		return 8
	}
	return 0
}

func (r *x86Routine) rewrite(line string) (string, error) {
	// clang makes this addition of a local's address only where the flags are dead.
	line = frameAddition.ReplaceAllString(line, "lea $1, [rbp + $1]")
	mnemonic, _, _ := strings.Cut(line, " ")
	switch {
	case indirectCall.MatchString(line):
		line = "notrack " + line // c2goasm would take a bare one for a call of the C library
	case mnemonic == "call" || mnemonic == "push" || mnemonic[0] == 'j':
		return "", fmt.Errorf("a kernel cannot call by name, push or jump indirectly")
	case mnemonic[0] < 'a' || mnemonic[0] > 'z':
		return "", fmt.Errorf("not a plain instruction")
	case frameRegister.MatchString(localOperand.ReplaceAllString(tableOperand.ReplaceAllString(line, ""), "$1")):
		return "", fmt.Errorf("unexpected use of the stack, frame or instruction pointer")
	}
	line = localOperand.ReplaceAllString(line, fmt.Sprintf("${1}rsp + %d", r.frame))
	if match := tableOperand.FindStringSubmatch(line); match != nil {
		offset, err := r.table.place(match[1])
		if err != nil {
			return "", err
		}
		extra, _ := strconv.Atoi(match[2])
		line = strings.Replace(line, match[0], fmt.Sprintf("[rbp%+d]", offset+extra), 1)
	}
	if strings.Contains(line, "[") {
		line = unaligned.Replace(line)
	}
	// c2goasm strips or renames these words unless they are in capitals.
	return operandSize.ReplaceAllStringFunc(line, strings.ToUpper), nil
}
