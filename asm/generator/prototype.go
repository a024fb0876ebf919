package main

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
)

// kernel is the prototype of a C function marked KERNEL.
type kernel struct {
	name  string   // in C
	types []string // of its arguments, in Go
}

var (
	kernelDefinition = regexp.MustCompile(`exported_kernel\s+(\w+)\s*\(([^)]*)\)`)
	qualifier        = regexp.MustCompile(`\b(const|restrict)\b|\w+\s*$|\s`)
)

func readPrototypes(path string, w workshop) ([]kernel, error) {
	text, err := w.clang(neon, "-E", "-DKERNEL=exported_kernel", path)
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
	if len(kernels) == 0 {
		return nil, errors.New("no function is marked KERNEL")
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
