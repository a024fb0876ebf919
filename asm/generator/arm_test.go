package main

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/sablperf/sablperf/internal/testing/testenv"
)

func TestArmRoutinesRefuseWhatGoCannotRun(t *testing.T) {
	for line, want := range map[string]string{
		"bl memcpy":                   "cannot call",
		"b memcpy":                    "cannot call",
		"blr x8":                      "cannot call",
		"br x8":                       "cannot call",
		"mov x18, x0":                 "reserved",
		"ldr w27, [x0]":               "reserved",
		"ldr x0, [x28, #16]":          "reserved",
		"stp x29, x30, [sp, #-16]!":   "reserved",
		"fminnm v0.2d, v0.2d, v1.2d":  "signalling NaN",
		"adrp x8, counter":            "not a read-only constant",
		".xword 4607182418800017408":  "not a plain instruction",
		"ldr x8, [x8, :lo12:counter]": "not a read-only constant",
	} {
		if err := new(armRoutine).adopt([]string{line, "ret"}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got the error %v, want one with %q", line, err, want)
		}
	}
}

func TestArmCheckFindsAChangedWordOrConstant(t *testing.T) {
	testenv.Program(t, compiler)
	w := workshop{headers: "../c", scratch: t.TempDir()}
	sources, err := readSources([]string{"testdata/sample.c"}, neon, w)
	if err != nil {
		t.Fatal(err)
	}
	assembly, originals, err := armTranslate(sources[0], neon, w)
	if err == nil {
		err = armVerify(assembly, originals, w)
	}
	if err != nil {
		t.Fatal(err)
	}
	// Each pattern finds a number, of which a bit is then flipped.
	for pattern, bit := range map[string]int{
		`\$0x(\w+) // fmul`:                  16,
		`\$0x(\w+) // sub x26, x26`:          10,
		`\$0x(\w+) // add x\d+, x25`:         10,
		`\$0x(\w+) // ldr q\d+, \[x\d+, #\d`: 10,
		`\$0x(\w+) // b\.`:                   5,
		`\$0x(\w+) // b \.Lexit`:             0,
		`/8, \$0x(3fd0+)\n`:                  0,
	} {
		at := regexp.MustCompile(pattern).FindStringSubmatchIndex(assembly)
		if at == nil {
			t.Fatalf("nothing matches %s in\n%s", pattern, assembly)
		}
		number, _ := strconv.ParseUint(assembly[at[2]:at[3]], 16, 64)
		if armVerify(fmt.Sprintf("%s%x%s", assembly[:at[2]], number^1<<bit, assembly[at[3]:]), originals, w) == nil {
			t.Errorf("a change at %s passed", pattern)
		}
	}
}
