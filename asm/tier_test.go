package asm

import (
	"os"
	"os/exec"
	"testing"
)

// The setting has x/sys/cpu answer as it does on macOS before 12.2.
func TestAVX512NeedsTheSystemsSupport(t *testing.T) {
	const setting = "cpu.avx512f=off"
	if os.Getenv("GODEBUG") == setting {
		if Best() != AVX2 {
			t.Fatalf("the best tier is %v", Best())
		}
		return
	}
	if Best() != AVX512 {
		t.Skip("this CPU has no AVX-512")
	}
	child := exec.Command(os.Args[0], "-test.run", t.Name())
	child.Env = append(os.Environ(), "GODEBUG="+setting)
	if output, err := child.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
}
