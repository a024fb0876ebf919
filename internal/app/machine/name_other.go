//go:build !darwin && !windows

package machine

import (
	"os"
	"runtime"
	"strings"
)

// CPU returns the processor's name, or its architecture where Linux gives none, as on most Arm machines.
func CPU() string {
	info, _ := os.ReadFile("/proc/cpuinfo")
	for line := range strings.Lines(string(info)) {
		if key, name, _ := strings.Cut(line, ":"); strings.TrimSpace(key) == "model name" {
			return strings.TrimSpace(name)
		}
	}
	return runtime.GOARCH
}
