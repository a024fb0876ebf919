package main

import (
	"bytes"
	"debug/elf"
	"encoding/binary"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
)

var encodedWord = regexp.MustCompile(`WORD \$0x(\w+)`)

// armVerify checks the Go assembly against the object code that clang made of the C source, word
// by word, and then that Go's assembler keeps the words together, since they branch to one another.
func armVerify(assembly string, originals map[string]function, w workshop) error {
	source, object := filepath.Join(w.scratch, "go.s"), filepath.Join(w.scratch, "go.o")
	if err := os.WriteFile(source, []byte(assembly), 0o644); err != nil {
		return err
	}
	assembler := exec.Command("go", "tool", "asm", "-p", "kernels", "-o", object, source)
	assembler.Env = append(os.Environ(), "GOARCH=arm64", "GOOS=linux")
	if _, err := output(assembler); err != nil {
		return err
	}
	assembled, err := os.ReadFile(object)
	if err != nil {
		return err
	}
	for symbol, original := range originals {
		_, body, _ := strings.Cut(assembly, "TEXT ·"+symbol+"(")
		body, _, _ = strings.Cut(body, "\tRET\n")
		var code []byte
		for _, word := range encodedWord.FindAllStringSubmatch(body, -1) {
			value, _ := strconv.ParseUint(word[1], 16, 32)
			code = binary.LittleEndian.AppendUint32(code, uint32(value))
		}
		table := dataOf(symbol+"Table", assembly)
		if err := compareWords(code, table, original); err != nil {
			return fmt.Errorf("%s: %w", symbol, err)
		}
		if !bytes.Contains(assembled, code) || !bytes.Contains(assembled, table) {
			return fmt.Errorf("%s: Go's assembler split or changed the words", symbol)
		}
	}
	return nil
}

// Encodings of the A64 instruction set.
const (
	returnWord   = 0xd65f03c0
	branchWord   = 0x14000000 // plus a distance in words
	addPagesWord = 0x91400000 // add Xd, Xn, #immediate, lsl #12
	registerMask = 31         // of Xd, and of Xn five bits higher; also the number of sp
	immediateAt  = 10         // the lowest bit of a 12-bit immediate
)

// pageScales gives the logarithm of the unit in which each relocation counts within a page.
var pageScales = map[elf.R_AARCH64]int{
	elf.R_AARCH64_ADD_ABS_LO12_NC: 0, elf.R_AARCH64_LDST8_ABS_LO12_NC: 0, elf.R_AARCH64_LDST16_ABS_LO12_NC: 1,
	elf.R_AARCH64_LDST32_ABS_LO12_NC: 2, elf.R_AARCH64_LDST64_ABS_LO12_NC: 3, elf.R_AARCH64_LDST128_ABS_LO12_NC: 4,
}

// compareWords allows three changes: sp becomes the stack register, a return branches to
// the end, and a relocation leads to the same bytes in the table.
func compareWords(code, table []byte, original function) error {
	if len(code) != len(original.code) || len(code) == 0 {
		return fmt.Errorf("there are %d bytes of code, where clang has %d", len(code), len(original.code))
	}
	for at := 0; at < len(code); at += 4 {
		got, want := binary.LittleEndian.Uint32(code[at:]), binary.LittleEndian.Uint32(original.code[at:])
		if r, relocated := original.relocations[at]; relocated {
			var err error
			if want, err = relocate(want, r, table); err != nil {
				return fmt.Errorf("at byte %d: %w", at, err)
			}
		} else if want == returnWord {
			want = branchWord | uint32(len(code)-at)/4
		}
		for _, field := range []int{0, 5} {
			if want>>field&registerMask == registerMask && got>>field&registerMask == stackRegister {
				got |= registerMask << field
			}
		}
		if got != want {
			return fmt.Errorf("the word at byte %d is %#08x, where clang's gives %#08x", at, got, want)
		}
	}
	return nil
}

// relocate does a linker's work on a word, for a constant that it finds in the table by its value.
func relocate(word uint32, r relocation, table []byte) (uint32, error) {
	at := find(table, r.target)
	if at < 0 {
		return 0, fmt.Errorf("the table lacks the constant %x", r.target)
	}
	address, kind := uint32(at+r.addend), elf.R_AARCH64(r.kind)
	if kind == elf.R_AARCH64_ADR_PREL_PG_HI21 {
		return addPagesWord | address>>12<<immediateAt | tableRegister<<5 | word&registerMask, nil
	}
	scale, known := pageScales[kind]
	if !known || address%(1<<scale) != 0 {
		return 0, fmt.Errorf("cannot apply %v to the address %d", kind, address)
	}
	return word | address&0xfff>>scale<<immediateAt, nil
}
