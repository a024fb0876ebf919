package main

import (
	"cmp"
	"debug/elf"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"sort"
	"strings"
)

// emulator runs sablperf for arm64 under qemu, with the plugin that counts.
type emulator struct {
	program, plugin, report string
	symbols                 []elf.Symbol // by address
}

// tally is what a process printed, and its instructions from start to exit on all threads.
type tally struct {
	output     string
	total      float64
	byFunction map[string]float64
}

func newEmulator(dir string) (*emulator, error) {
	e := &emulator{program: filepath.Join(dir, "sablperf"), plugin: filepath.Join(dir, "count.so"), report: filepath.Join(dir, "counts")}
	if _, err := command("gcc", "-O2", "-shared", "-fPIC", "-o", e.plugin, "bench/neon/plugin/count.c"); err != nil {
		return nil, err
	}
	if _, err := command("env", "GOOS=linux", "GOARCH=arm64", "go", "build", "-o", e.program, "./cmd/sablperf"); err != nil {
		return nil, err
	}
	file, err := elf.Open(e.program)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	e.symbols, err = file.Symbols()
	slices.SortFunc(e.symbols, func(a, b elf.Symbol) int { return cmp.Compare(a.Value, b.Value) })
	return e, err
}

func (e *emulator) count(arguments []string) (t tally, err error) {
	if t.output, err = command("qemu-aarch64", append([]string{"-plugin", e.plugin + ",out=" + e.report, e.program}, arguments...)...); err != nil {
		return t, err
	}
	report, err := os.ReadFile(e.report)
	if err != nil {
		return t, err
	}
	t.byFunction = map[string]float64{}
	for line := range strings.Lines(string(report)) {
		var address uint64
		var count float64
		if _, err := fmt.Sscan(line, &address, &count); err != nil {
			return t, err
		}
		next := sort.Search(len(e.symbols), func(i int) bool { return e.symbols[i].Value > address })
		t.byFunction[path.Base(e.symbols[max(next-1, 0)].Name)] += count
		t.total += count
	}
	return t, nil
}

func command(name string, arguments ...string) (string, error) {
	var complaints strings.Builder
	cmd := exec.Command(name, arguments...)
	cmd.Stderr = &complaints
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%v: %w\n%s", cmd, err, &complaints)
	}
	return string(output), nil
}
