package main

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var (
	machineWord  = regexp.MustCompile(`(QUAD|LONG|WORD|BYTE) \$0x([0-9a-f]+)`)
	goFlow       = regexp.MustCompile(`^(J\w+ LBB\w+|LBB\w+:)$`)
	disassembled = regexp.MustCompile(`(?m)^\s*[0-9a-f]+:\t(.*)$`)
	tableAddress = regexp.MustCompile(`LEAQ\s+(\w+)<>\(SB\), BP`)
	wordBytes    = map[string]int{"QUAD": 8, "LONG": 4, "WORD": 2, "BYTE": 1}
)

// x86Verify checks that the Go assembly holds the instructions that clang makes of
// the same routines, with the same labels and jumps between them.
func x86Verify(routines []x86Routine, assembly string, w workshop) error {
	var wanted []string
	for _, r := range routines {
		wanted = append(wanted, r.lines...)
		if !bytes.HasPrefix(tableOf(r.symbol, assembly), r.table.data) {
			return fmt.Errorf("c2goasm lost or changed the constants of %s", r.symbol)
		}
	}
	translated := machineLines(assembly)
	if len(translated) != len(wanted) {
		return fmt.Errorf("c2goasm made %d lines of %d", len(translated), len(wanted))
	}
	want, wantFlow := separateFlow(wanted)
	got, gotFlow := separateFlow(translated)
	if !slices.Equal(gotFlow, wantFlow) {
		return fmt.Errorf("c2goasm changed the labels or jumps")
	}
	wantCode, err := disassemble(want, w)
	if err != nil {
		return err
	}
	gotCode, err := disassemble(got, w)
	if err != nil {
		return err
	}
	for i := range want {
		if i >= len(gotCode) || i >= len(wantCode) {
			return fmt.Errorf("the machine code ends before %q", want[i])
		}
		if gotCode[i] != wantCode[i] {
			return fmt.Errorf("%q became %q, but clang makes %q", want[i], gotCode[i], wantCode[i])
		}
	}
	return nil
}

// tableOf returns the data that a routine of the Go assembly points rbp at.
func tableOf(symbol, assembly string) []byte {
	_, body, _ := strings.Cut(assembly, "TEXT ·"+symbol+"(")
	body, _, _ = strings.Cut(body, "RET")
	name := tableAddress.FindStringSubmatch(body)
	if name == nil {
		return nil
	}
	return dataOf(name[1], assembly)
}

// machineLines turns Go assembly back into lines for clang: raw bytes, labels and jumps.
func machineLines(assembly string) []string {
	var lines []string
	for line := range strings.Lines(assembly) {
		line, _, _ = strings.Cut(line, "//")
		line = strings.Join(strings.Fields(line), " ")
		if goFlow.MatchString(line) {
			jump, label, _ := strings.Cut(line, "LBB")
			lines = append(lines, strings.ToLower(jump)+".LBB"+label)
			continue
		}
		var code []string
		for _, word := range machineWord.FindAllStringSubmatch(line, -1) {
			value, _ := strconv.ParseUint(word[2], 16, 64)
			for _, b := range binary.LittleEndian.AppendUint64(nil, value)[:wordBytes[word[1]]] {
				code = append(code, strconv.Itoa(int(b)))
			}
		}
		if code != nil {
			lines = append(lines, ".byte "+strings.Join(code, ","))
		}
	}
	return lines
}

// separateFlow returns the plain instructions, and each label or jump with its position.
func separateFlow(lines []string) (instructions, flow []string) {
	for i, line := range lines {
		if isFlow(line) {
			flow = append(flow, fmt.Sprint(i, line))
		} else {
			instructions = append(instructions, line)
		}
	}
	return instructions, flow
}

func disassemble(lines []string, w workshop) ([]string, error) {
	object, err := w.assemble(x86Target, ".intel_syntax noprefix\n"+strings.Join(lines, "\n")+"\n")
	if err != nil {
		return nil, err
	}
	text, err := run("objdump", "--disassemble", "--no-show-raw-insn", "-M", "intel", object)
	var instructions []string
	for _, match := range disassembled.FindAllStringSubmatch(text, -1) {
		instructions = append(instructions, match[1])
	}
	return instructions, err
}
