package main

import (
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"github.com/sablperf/sablperf/cmd/sablperf/internal/flags"
	"github.com/sablperf/sablperf/internal/app/job"
	"github.com/sablperf/sablperf/internal/app/run"
)

func newResume(runner *run.Runner) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "resume CHECKPOINT",
		Short: "Continue a run from its checkpoint",
		Long: `Continue a run from the file that --checkpoint wrote, and go on saving to it. The file holds the
model, data and options, and the result is the same as if the run had never stopped. Limits may be
raised. A checkpoint never starts a command or chooses a file to write: give --exec and outputs again.`,
		Example: `sablperf optimize --problem rosenbrock --max-evals 2000 --checkpoint run.ckpt
sablperf resume run.ckpt --max-evals 1e9`,
		Args: operands("the file that --checkpoint wrote"),
	}
	given := flags.Declare(cmd.Flags(), flags.AnyRun, job.LimitsGroup|job.OutputGroup|job.MachineGroup|job.ClusterGroup, "exec", "exec-timeout", "intervals")
	cmd.RunE = func(cmd *cobra.Command, operands []string) error {
		started := time.Now()
		changes, err := flags.Read(*given)
		if err != nil {
			return err
		}
		resumed, err := run.Resume(operands[0], changes, flags.Version1)
		if err != nil {
			return err
		}
		if err := resumed.CheckOutputs(job.Path{Role: job.ResumedRole, Name: operands[0]}); err != nil {
			return err
		}
		for _, f := range resumed.Unwritten {
			warn(fmt.Sprintf("the saved run had %s %.200q; give it again to write that file", f.Role, f.Name))
		}
		return runAndPrint(cmd, runner, resumed.Job, run.Surroundings{State: resumed.State, Started: started})
	}
	return cmd
}
