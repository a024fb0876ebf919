package main

import (
	"github.com/spf13/cobra"

	"github.com/sablperf/sablperf/cmd/sablperf/internal/flags"
	"github.com/sablperf/sablperf/cmd/sablperf/internal/progress"
	"github.com/sablperf/sablperf/internal/app/run"
	"github.com/sablperf/sablperf/internal/app/speed"
	"github.com/sablperf/sablperf/vec"
)

func newBench(runner *run.Runner) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "bench",
		Short: "Time the kernels, a Metropolis step and whole runs on this machine",
		Long: `Time each kernel, a Metropolis step and the first cycles of whole runs, on one thread and on each
instruction set that the CPU has. Problems have 20 variables, where they can. A kernel that is mostly
arithmetic also gets its share of the core's peak rate, which is measured too.`,
		Example: `sablperf bench`,
		Args:    subcommandsOnly,
	}
	cmd.AddCommand(newCompare(runner))
	asJSON := jsonFlag(cmd)
	given := flags.Declare(cmd.Flags(), flags.AnyRun, 0, "isa")
	cmd.Flags().Lookup("isa").Usage = "time only this instruction set: auto, avx512, avx2, neon or generic"
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		settings, err := flags.Settings(*given)
		if err != nil {
			return err
		}
		isas := speed.FastestFirst()
		if isa, err := settings.Tier(); err == nil && settings.ISA != "" {
			isas = []vec.ISA{isa}
		}
		s, err := speed.Survey(cmd.Context(), isas, progress.Show)
		if err != nil {
			return err
		}
		return show(*asJSON, s, s.Tables()...)
	}
	return cmd
}
