package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// x86Assembly returns the Go assembly of the sources for amd64.
func x86Assembly(tiers []tier, sources []source, w workshop) (string, error) {
	var routines []x86Routine
	for _, s := range sources {
		for _, t := range tiers {
			compiled, err := x86Compile(s, t, w)
			if err != nil {
				return "", fmt.Errorf("%s: %s: %w", s.path, t.name, err)
			}
			routines = append(routines, compiled...)
		}
	}
	assembly, err := x86Translate(routines, w.scratch)
	if err != nil {
		return "", err
	}
	return assembly, x86Verify(routines, assembly, w)
}

func x86Compile(s source, t tier, w workshop) ([]x86Routine, error) {
	text, err := w.clang(t, "-S", "-o", "-", s.path)
	if err != nil {
		return nil, err
	}
	clangs, err := w.object(t.target, text)
	if err != nil {
		return nil, err
	}
	var routines []x86Routine
	for _, k := range s.kernels {
		r := x86Routine{kernel: k, symbol: k.goName() + t.name, table: table{constants: clangs.constants}}
		if err := r.adopt(functionBody(text, k.name, "#")); err != nil {
			return nil, fmt.Errorf("%s: %w", k.name, err)
		}
		routines = append(routines, r)
	}
	return routines, nil
}

// x86Translate has c2goasm write the routines as Go assembly.
func x86Translate(routines []x86Routine, scratch string) (string, error) {
	input, companion, result := filepath.Join(scratch, "in.s"), filepath.Join(scratch, "out.go"), filepath.Join(scratch, "out.s")
	var source, prototypes strings.Builder
	for i, r := range routines {
		r.write(&source, i)
		declared, _ := r.arguments()
		fmt.Fprintf(&prototypes, "func _%s(%s)\n", r.symbol, declared)
	}
	for path, text := range map[string]string{input: source.String(), companion: prototypes.String()} {
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			return "", err
		}
	}
	for _, step := range [][]string{{"c2goasm", input, result}, {"asm2plan9s", result}, {"asmfmt", "-w", result}} {
		if err := runTool(scratch, step[0], step[1:]...); err != nil {
			return "", err
		}
	}
	data, err := os.ReadFile(result)
	if err != nil {
		return "", err
	}
	_, text, _ := strings.Cut(string(data), "\n\n") // c2goasm's own header
	for _, r := range routines {
		// c2goasm saw no prologue, so it declared no frame.
		empty := fmt.Sprintf("TEXT ·_%s(SB), $0-", r.symbol)
		if !strings.Contains(text, empty) {
			return "", fmt.Errorf("c2goasm wrote no %q", empty)
		}
		before, rest, _ := strings.Cut(text, empty)
		body, after, _ := strings.Cut(rest, "\tRET\n")
		text = before + r.inFrame(body) + "\tRET\n" + after
	}
	return text, nil
}

// inFrame declares the frame of a routine's Go assembly, and aligns the stack pointer within it
// if there are locals. A spilt vector would otherwise straddle two cache lines, and in some callers
// two pages, which halves a kernel's speed. The runtime unwinds no further than a function that
// writes SP, so a profile does not show its callers.
func (r x86Routine) inFrame(body string) string {
	if strings.Contains(body, "rsp") {
		code := strings.LastIndexByte(body[:machineWord.FindStringIndex(body)[0]], '\n') + 1
		body = fmt.Sprintf("%s\tMOVQ SP, AX\n\tADDQ $%d, SP\n\tANDQ $-%d, SP\n\tMOVQ AX, %d(SP)\n\n%s\tMOVQ %[4]d(SP), SP\n",
			body[:code], cacheLine-8, cacheLine, r.frame, body[code:])
	}
	return fmt.Sprintf("TEXT ·%s(SB), $%d-%s", r.symbol, r.frame+cacheLine, body)
}

// write spells the routine as c2goasm expects clang to.
func (r x86Routine) write(w *strings.Builder, index int) {
	label := fmt.Sprintf(".LCPI%d_0", index)
	if len(r.table.data) > 0 {
		fmt.Fprintf(w, "%s:\n", label)
		for _, b := range r.table.data {
			fmt.Fprintf(w, "\t.byte %d\n", b)
		}
	}
	fmt.Fprintf(w, "\t.globl %s\n%[1]s:\n", r.symbol)
	for _, line := range r.lines {
		if !strings.HasSuffix(line, ":") {
			w.WriteString("\t")
		}
		w.WriteString(line + "\n")
	}
	// The comment ties the routine to its table.
	fmt.Fprintf(w, "\t# %s\n\tvzeroupper\n\tret\n", label)
}

// runTool runs a tool of go.mod with GNU as alone on its path: asm2plan9s would
// prefer yasm, which lacks AVX-512 and encodes the rest differently.
func runTool(scratch, name string, args ...string) error {
	path, err := run("go", "tool", "-n", name)
	if err != nil {
		return err
	}
	assembler, err := exec.LookPath("as")
	if err != nil {
		return err
	}
	if err := os.Symlink(assembler, filepath.Join(scratch, "as")); err != nil && !os.IsExist(err) {
		return err
	}
	cmd := exec.Command(strings.TrimSpace(path), args...)
	cmd.Env = append(os.Environ(), "PATH="+scratch)
	_, err = output(cmd)
	return err
}
