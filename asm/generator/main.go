// Command generator turns the C kernels in c/ into Go assembly for each vector tier, in one
// file for each architecture. Run it in asm/, or in any other package with a folder c/, whose
// sources may include the headers of asm/c.
//
// It needs clang-19 and GNU binutils. For x86, c2goasm does the translation, but silently
// mistranslates several things that clang emits, so the generator rewrites or refuses those
// first. For arm64 it emits the encoded words. Either way, it then compares the machine code
// with clang's own.
package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

const asmPackage = "github.com/sablperf/sablperf/asm"

// architecture is a value of GOARCH that has vector tiers.
type architecture struct {
	name     string
	tiers    []tier // slowest first
	assembly func(tiers []tier, sources []source, w workshop) (string, error)
}

var architectures = []architecture{
	{"amd64", []tier{avx2, avx512}, x86Assembly},
	{"arm64", []tier{neon}, armAssembly},
}

func main() {
	if err := generate(); err != nil {
		fmt.Fprintln(os.Stderr, "generator:", err)
		os.Exit(1)
	}
}

func generate() error {
	paths, _ := filepath.Glob("c/*.c")
	if len(paths) == 0 {
		return errors.New("no c/*.c here: run the generator in a package that has kernels")
	}
	into, headers, err := locate()
	if err != nil {
		return err
	}
	scratch, err := os.MkdirTemp("", "kernels")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	w := workshop{headers, scratch}

	sources := map[string][]source{}
	var all []kernel
	for _, a := range architectures {
		if sources[a.name], err = readSources(paths, a.tiers[0], w); err != nil {
			return err
		}
		all = append(all, without(kernelsOf(sources[a.name]), all)...)
	}
	files := map[string]string{"kernels_gen_other.go": otherArchitectures() + into.file(into.placeholders(all))}
	for _, a := range architectures {
		own := kernelsOf(sources[a.name])
		files["kernels_gen_"+a.name+".go"] = into.file(into.declarations(a.tiers, own) + into.placeholders(without(all, own)))
		if files["kernels_gen_"+a.name+".s"], err = a.assembly(a.tiers, sources[a.name], w); err != nil {
			return err
		}
	}
	for name, text := range files {
		if err := os.WriteFile(name, []byte("// Code generated from c/*.c by go generate. DO NOT EDIT.\n\n"+text), 0o644); err != nil {
			return err
		}
	}
	return nil
}

// locate returns the package that the generator runs in, and the folder of asm's headers.
func locate() (into goPackage, headers string, err error) {
	name, err := run("go", "list", "-e", "-f", "{{.Name}}", ".")
	if err != nil {
		return "", "", err
	}
	folder, err := run("go", "list", "-e", "-f", "{{.Dir}}", asmPackage)
	return goPackage(strings.TrimSpace(name)), filepath.Join(strings.TrimSpace(folder), "c"), err
}
