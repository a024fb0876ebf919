package main

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// Each of these works for a third of a millisecond or more before main, whatever the command. See bench/start.
func TestNoPackageThatIsSlowToStartIsLinked(t *testing.T) {
	listing, err := exec.Command("go", "list", "-deps", ".").Output()
	linked := strings.Fields(string(listing))
	if err != nil || !slices.Contains(linked, "github.com/spf13/cobra") {
		t.Fatalf("go list gave %d packages, and the error %v", len(linked), err)
	}
	for _, slow := range []string{"github.com/xuri/excelize/v2", "github.com/klauspost/cpuid/v2", "gonum.org/v1/plot"} {
		if slices.Contains(linked, slow) {
			t.Errorf("%s is linked", slow)
		}
	}
}
