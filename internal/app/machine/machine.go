// Package machine describes the CPU. It asks only when called: under a hypervisor each CPUID
// instruction is slow, and a library that asks everything at the start delays every command.
package machine

import "golang.org/x/sys/cpu"

// VectorFeatures lists the CPU's vector extensions.
func VectorFeatures() []string {
	x86, arm := &cpu.X86, &cpu.ARM64
	found := []string{}
	for _, feature := range []struct {
		name    string
		present bool
	}{
		{"avx", x86.HasAVX}, {"avx2", x86.HasAVX2}, {"avx512bf16", x86.HasAVX512BF16}, {"avx512bitalg", x86.HasAVX512BITALG},
		{"avx512bw", x86.HasAVX512BW}, {"avx512cd", x86.HasAVX512CD}, {"avx512dq", x86.HasAVX512DQ}, {"avx512f", x86.HasAVX512F},
		{"avx512ifma", x86.HasAVX512IFMA}, {"avx512vbmi", x86.HasAVX512VBMI}, {"avx512vbmi2", x86.HasAVX512VBMI2},
		{"avx512vl", x86.HasAVX512VL}, {"avx512vnni", x86.HasAVX512VNNI}, {"avx512vpopcntdq", x86.HasAVX512VPOPCNTDQ},
		{"avxvnni", x86.HasAVXVNNI}, {"fma3", x86.HasFMA}, {"sse", x86.HasSSE2}, {"sse2", x86.HasSSE2}, {"sse3", x86.HasSSE3},
		{"sse4", x86.HasSSE41}, {"sse42", x86.HasSSE42},
		{"asimd", arm.HasASIMD}, {"asimddp", arm.HasASIMDDP}, {"asimdhp", arm.HasASIMDHP}, {"asimdrdm", arm.HasASIMDRDM}, {"sve", arm.HasSVE},
	} {
		if feature.present {
			found = append(found, feature.name)
		}
	}
	return found
}
