package main

import (
	"encoding/binary"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
)

// armAssembly returns the Go assembly of the sources for arm64.
func armAssembly(tiers []tier, sources []source, w workshop) (string, error) {
	var all strings.Builder
	for _, s := range sources {
		for _, t := range tiers {
			text, originals, err := armTranslate(s, t, w)
			if err == nil {
				err = armVerify(text, originals, w)
			}
			if err != nil {
				return "", fmt.Errorf("%s: %s: %w", s.path, t.name, err)
			}
			all.WriteString(text)
		}
	}
	return strings.TrimSuffix(all.String(), "\n"), nil
}

// armTranslate returns the Go assembly of a source, and clang's own code for each symbol of it.
func armTranslate(s source, t tier, w workshop) (assembly string, originals map[string]function, err error) {
	usage := filepath.Join(w.scratch, "stack.txt")
	text, err := w.clang(t, "-S", "-o", "-", "-Xclang", "-stack-usage-file", "-Xclang", usage, s.path)
	if err != nil {
		return "", nil, err
	}
	clangs, err := w.object(t.target, text)
	if err != nil {
		return "", nil, err
	}
	var goText strings.Builder
	originals = map[string]function{}
	for _, k := range s.kernels {
		r := armRoutine{kernel: k, symbol: k.goName() + t.name, table: table{constants: clangs.constants}}
		if r.frame, err = stackUsage(usage, k.name); err == nil {
			err = r.adopt(functionBody(text, k.name, "//"))
		}
		if err != nil {
			return "", nil, fmt.Errorf("%s: %w", k.name, err)
		}
		rewritten, err := w.object(t.target, fmt.Sprintf("f:\n%s\n.size f, .-f\n", strings.Join(r.lines, "\n")))
		if err != nil {
			return "", nil, err
		}
		r.write(&goText, rewritten.functions["f"].code)
		originals[r.symbol] = clangs.functions[k.name]
	}
	return goText.String(), originals, nil
}

// stackUsage reads the size of a function's frame from clang's report.
func stackUsage(report, name string) (int, error) {
	text, err := os.ReadFile(report)
	if err != nil {
		return 0, err
	}
	match := regexp.MustCompile(`:` + name + `\t(\d+)\tstatic`).FindSubmatch(text)
	if match == nil {
		return 0, fmt.Errorf("clang reports no frame of a fixed size")
	}
	return strconv.Atoi(string(match[1]))
}

// write spells the routine, whose machine code is given, for Go's assembler.
func (r armRoutine) write(w *strings.Builder, code []byte) {
	data := append(r.table.data, make([]byte, -len(r.table.data)&7)...)
	for at := 0; at < len(data); at += 8 {
		fmt.Fprintf(w, "DATA %sTable<>+%d(SB)/8, $0x%016x\n", r.symbol, at, binary.LittleEndian.Uint64(data[at:]))
	}
	if len(data) > 0 {
		const readOnly = 8 // RODATA of textflag.h
		fmt.Fprintf(w, "GLOBL %sTable<>(SB), %d, $%d\n\n", r.symbol, readOnly, len(data))
	}
	// Go's locals start after the return address, at 8(RSP), and clang's need a multiple of 16.
	fmt.Fprintf(w, "TEXT ·%s(SB), $%d-%d\n", r.symbol, r.frame+8, 8*len(r.types))
	fmt.Fprintf(w, "\tADD $%d, RSP, R%d\n", r.frame+16, stackRegister)
	if len(data) > 0 {
		fmt.Fprintf(w, "\tMOVD $%sTable<>(SB), R%d\n", r.symbol, tableRegister)
	}
	for i := range r.types {
		fmt.Fprintf(w, "\tMOVD a%d+%d(FP), R%[1]d\n", i, 8*i)
	}
	for _, line := range r.lines {
		if isLabel(line) {
			fmt.Fprintf(w, "\t// %s\n", line)
			continue
		}
		fmt.Fprintf(w, "\tWORD $0x%08x // %s\n", binary.LittleEndian.Uint32(code), line)
		code = code[4:]
	}
	w.WriteString("\tRET\n\n")
}
