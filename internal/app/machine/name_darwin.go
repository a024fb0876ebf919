package machine

import "syscall"

// CPU returns the processor's name, or "".
func CPU() string {
	name, _ := syscall.Sysctl("machdep.cpu.brand_string")
	return name
}
