package main

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// source is a C file with the kernels that it defines for one architecture.
type source struct {
	path    string
	kernels []kernel
}

// kernel is the prototype of a C function marked KERNEL.
type kernel struct {
	name  string   // in C
	types []string // of its arguments, in Go
}

var (
	kernelDefinition = regexp.MustCompile(`exported_kernel\s+(\w+)\s*\(([^)]*)\)`)
	qualifier        = regexp.MustCompile(`\b(const|restrict)\b|\w+\s*$|\s`)
)

// readSources leaves out a file that defines no kernel for the tier.
func readSources(paths []string, t tier, w workshop) (sources []source, err error) {
	for _, path := range paths {
		kernels, err := readPrototypes(path, t, w)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		if len(kernels) > 0 {
			sources = append(sources, source{path, kernels})
		}
	}
	return sources, nil
}

func kernelsOf(sources []source) (all []kernel) {
	for _, s := range sources {
		all = append(all, s.kernels...)
	}
	return all
}

// without returns the kernels that are not among the others.
func without(kernels, others []kernel) []kernel {
	return slices.DeleteFunc(slices.Clone(kernels), func(k kernel) bool {
		return slices.ContainsFunc(others, func(other kernel) bool { return other.name == k.name })
	})
}

func readPrototypes(path string, t tier, w workshop) ([]kernel, error) {
	text, err := w.clang(t, "-E", "-DKERNEL=exported_kernel", path)
	if err != nil {
		return nil, err
	}
	var kernels []kernel
	for _, match := range kernelDefinition.FindAllStringSubmatch(text, -1) {
		k := kernel{name: match[1]}
		for argument := range strings.SplitSeq(match[2], ",") {
			goType := goTypeOf(qualifier.ReplaceAllString(argument, ""))
			if goType == "" || len(k.types) == 6 {
				return nil, fmt.Errorf("%s: a kernel takes one to six arguments, each a pointer or a long", k.name)
			}
			k.types = append(k.types, goType)
		}
		kernels = append(kernels, k)
	}
	return kernels, nil
}

func goTypeOf(cType string) string {
	switch {
	case cType == "long":
		return "int"
	case cType == "long*":
		return "*int"
	case cType == "double*":
		return "*float64"
	case strings.HasSuffix(cType, "*"):
		return "unsafe.Pointer"
	}
	return ""
}

func (k kernel) goName() string {
	words := strings.Split(k.name, "_")
	for i := 1; i < len(words); i++ {
		words[i] = strings.ToUpper(words[i][:1]) + words[i][1:]
	}
	return strings.Join(words, "")
}

// arguments returns the list of arguments as a declaration has it and as a call has it.
func (k kernel) arguments() (declared, passed string) {
	var typed, names []string
	for i, goType := range k.types {
		names = append(names, fmt.Sprint("a", i))
		typed = append(typed, names[i]+" "+goType)
	}
	return strings.Join(typed, ", "), strings.Join(names, ", ")
}
