package main

import (
	"fmt"
	"slices"
	"strings"
)

// goPackage is the name of the package that gets the kernels.
type goPackage string

// declarations is the Go side of the assembly, with a function for each kernel that picks among the tiers.
func (p goPackage) declarations(tiers []tier, kernels []kernel) string {
	var body strings.Builder
	for _, k := range kernels {
		declared, passed := k.arguments()
		for _, t := range tiers {
			fmt.Fprintf(&body, "\n//go:noescape\nfunc %s%s(%s)\n", k.goName(), t.name, declared)
		}
		fmt.Fprintf(&body, "\nfunc %sKernel(t %sTier, %s) {\n", k.goName(), p.qualifier(), declared)
		for _, t := range slices.Backward(tiers[1:]) {
			fmt.Fprintf(&body, "\tif t.Usable() == %s%s {\n\t\t%s%[2]s(%[4]s)\n\t\treturn\n\t}\n", p.qualifier(), t.name, k.goName(), passed)
		}
		fmt.Fprintf(&body, "\t%s%s(%s)\n}\n", k.goName(), tiers[0].name, passed)
	}
	return body.String()
}

// placeholders lets callers compile on an architecture that lacks the kernels.
func (p goPackage) placeholders(kernels []kernel) string {
	var body strings.Builder
	for _, k := range kernels {
		fmt.Fprintf(&body, "\nfunc %sKernel(%sTier, %s) {\n\tpanic(\"no such kernel on this architecture\")\n}\n", k.goName(), p.qualifier(), strings.Join(k.types, ", "))
	}
	return body.String()
}

// otherArchitectures is the build constraint of those whose only tier is Generic.
func otherArchitectures() string {
	var others []string
	for _, a := range architectures {
		others = append(others, "!"+a.name)
	}
	return "//go:build " + strings.Join(others, " && ") + "\n\n"
}

// qualifier goes before a name of package asm.
func (p goPackage) qualifier() string {
	if p == "asm" {
		return ""
	}
	return "asm."
}

func (p goPackage) file(body string) string {
	if p.qualifier() != "" {
		body = fmt.Sprintf("\nimport %q\n", asmPackage) + body
	}
	if strings.Contains(body, "unsafe.") {
		body = "\nimport \"unsafe\"\n" + body
	}
	return "package " + string(p) + "\n" + body
}
