package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const compiler = "clang-19"

var commonFlags = strings.Fields(`-O2 -Wall -Werror -Wno-psabi -Wno-unused-function -fPIE -mno-red-zone
	-fno-asynchronous-unwind-tables -fno-stack-protector -fno-jump-tables -fno-builtin
	-ffp-contract=off -fno-math-errno -fno-vectorize -fno-slp-vectorize`)

// tier is an instruction set, named as in package asm.
type tier struct {
	name, target string
	flags        string
}

// workshop runs clang.
type workshop struct {
	headers string // the folder asm/c
	scratch string // a folder for temporary files
}

func (w workshop) clang(t tier, args ...string) (string, error) {
	return run(compiler, slices.Concat(args, []string{"--target=" + t.target, "-I" + w.headers}, commonFlags, strings.Fields(t.flags))...)
}

// assemble returns the path of clang's object file for text, local labels included.
// The next call overwrites it.
func (w workshop) assemble(target, text string) (string, error) {
	source, object := filepath.Join(w.scratch, "clang.s"), filepath.Join(w.scratch, "clang.o")
	if err := os.WriteFile(source, []byte(text), 0o644); err != nil {
		return "", err
	}
	_, err := run(compiler, "--target="+target, "-c", "-Wa,-L", "-o", object, source)
	return object, err
}

// functionBody returns a function's labels and instructions, singly spaced and without
// the comments, which start with the given mark.
func functionBody(text, name, comment string) []string {
	_, text, _ = strings.Cut(text, "\n"+name+":")
	text, _, _ = strings.Cut(text, "\n.Lfunc_end")
	var lines []string
	for line := range strings.Lines(text) {
		line, _, _ = strings.Cut(line, comment)
		line = strings.Join(strings.Fields(line), " ")
		if line != "" && !strings.HasPrefix(line, ".p2align") {
			lines = append(lines, line)
		}
	}
	return lines
}

// output runs a command and returns its standard output.
func output(cmd *exec.Cmd) (string, error) {
	var stdout, stderr bytes.Buffer
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	if err := cmd.Run(); err != nil {
		return "", fmt.Errorf("%s: %w\n%s%.2000s", filepath.Base(cmd.Path), err, &stderr, &stdout)
	}
	return stdout.String(), nil
}

func run(name string, args ...string) (string, error) { return output(exec.Command(name, args...)) }
