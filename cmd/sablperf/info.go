package main

import (
	"runtime"
	"runtime/debug"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/sablperf/sablperf/cuda"
	"github.com/sablperf/sablperf/internal/app/machine"
	"github.com/sablperf/sablperf/internal/app/output"
	"github.com/sablperf/sablperf/internal/app/run"
	"github.com/sablperf/sablperf/internal/app/speed"
)

// release is the version that the linker gives a release build.
var release string

func version() string {
	if build, ok := debug.ReadBuildInfo(); release == "" && ok {
		return build.Main.Version
	}
	return release
}

// info is what the command prints.
type info struct {
	Version      string   `json:"version"`
	Go           string   `json:"go"`
	Platform     string   `json:"platform"`
	CPU          string   `json:"cpu"`
	Features     []string `json:"features"`
	ISA          string   `json:"isa"`
	ISAs         []string `json:"isas"`
	Threads      int      `json:"threads"`
	Devices      []string `json:"devices"`
	DevicesError string   `json:"devices_error,omitzero"`
}

func newInfo(*run.Runner) *cobra.Command {
	cmd := &cobra.Command{
		Use:     "info",
		Short:   "Show the version, the CPU's features, the instruction set chosen and any GPUs",
		Example: `sablperf info`,
		Args:    operands(),
	}
	asJSON := jsonFlag(cmd)
	cmd.RunE = func(*cobra.Command, []string) error {
		m := thisMachine()
		return show(*asJSON, m, m.table())
	}
	return cmd
}

func thisMachine() info {
	m := info{
		Version: version(), Go: runtime.Version(), Platform: runtime.GOOS + "/" + runtime.GOARCH, CPU: machine.CPU(),
		Features: machine.VectorFeatures(), Threads: runtime.GOMAXPROCS(0), Devices: []string{},
	}
	for _, isa := range speed.FastestFirst() {
		m.ISAs = append(m.ISAs, isa.String())
	}
	m.ISA = m.ISAs[0]
	devices, err := cuda.Devices()
	if err != nil {
		m.DevicesError = err.Error()
	}
	for _, device := range devices {
		m.Devices = append(m.Devices, device.String())
	}
	return m
}

func (m info) table() (t output.Table) {
	t.Add("version", m.Version+", built with "+m.Go+" for "+m.Platform)
	t.Add("cpu", m.CPU)
	t.Add("features", strings.Join(m.Features, " "))
	t.Add("isa", m.ISA+", the fastest of "+strings.Join(m.ISAs, ", "))
	t.Add("threads", strconv.Itoa(m.Threads))
	for _, device := range m.Devices {
		t.Add("device", device)
	}
	if m.DevicesError != "" {
		t.Add("devices", "none: "+m.DevicesError)
	}
	return t
}
