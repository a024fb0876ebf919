package main

import (
	"github.com/spf13/cobra"

	"github.com/sablperf/sablperf/cmd/sablperf/internal/flags"
	"github.com/sablperf/sablperf/internal/app/job"
	"github.com/sablperf/sablperf/internal/app/run"
	"github.com/sablperf/sablperf/internal/suggest"
)

var subcommands = []struct {
	name  string
	build func(*run.Runner) *cobra.Command
}{
	{"optimize", newOptimize}, {"fit", newFit}, {"sample", newSample}, {"eval", newEval},
	{"resume", newResume}, {"batch", newBatch}, {"worker", newWorker},
	{"bench", newBench}, {"problems", newProblems}, {"info", newInfo}, {"serve", newServe},
}

// commandsFor returns the commands that the arguments may need. Declaring the flags
// of them all would add a tenth to the time of a small run.
func commandsFor(runner *run.Runner, args []string) (commands []*cobra.Command) {
	for _, sub := range subcommands {
		if len(args) > 0 && args[0] == sub.name {
			return []*cobra.Command{sub.build(runner)}
		}
	}
	for _, sub := range subcommands {
		if !asksVersion(args) {
			commands = append(commands, sub.build(runner))
		}
	}
	return commands
}

func asksVersion(args []string) bool { return len(args) == 1 && args[0] == "--version" }

func newRoot(runner *run.Runner, args []string) *cobra.Command {
	cobra.EnableCommandSorting = false
	root := &cobra.Command{
		Use:   "sablperf",
		Short: "Find global optima, fit curves and sample posteriors, with nothing to tune",
		Example: `printf 't,y\n0,5.1\n1,3.0\n2,1.8\n3,1.2\n4,0.6\n' > decay.csv
sablperf fit 'y ~ a*exp(-k*t)' --data decay.csv
sablperf optimize --minimize '(x-1)^2 + abs(y)' --var x=-5:5 --var y=-5:5`,
		Version:       runner.Version,
		Args:          subcommandsOnly,
		RunE:          func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.AddCommand(commandsFor(runner, args)...)
	root.Flags().Bool("version", false, "print the version")
	root.SetHelpCommand(newHelp())
	root.SetHelpFunc(printHelp)
	root.InitDefaultCompletionCmd()
	if completion, _, _ := root.Find([]string{"completion"}); completion != root {
		completion.Short, completion.Example = "Print the script that completes commands and flags in a shell", "sablperf completion bash > sablperf.bash"
		completion.Args, completion.RunE = root.Args, root.RunE
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		if operands := cmd.Flags().Args(); cmd.HasSubCommands() && len(operands) > 0 {
			return subcommandsOnly(cmd, operands) // a misspelt command explains its unknown flags
		}
		return flags.ExplainError(cmd.Flags(), err)
	})
	return root
}

// subcommandsOnly refuses an operand as a command that does not exist.
func subcommandsOnly(cmd *cobra.Command, operands []string) error {
	if len(operands) == 0 {
		return nil
	}
	if !cmd.HasSubCommands() {
		return unexpected(cmd, operands[0])
	}
	var names []string
	for _, sub := range cmd.Commands() {
		if sub.IsAvailableCommand() {
			names = append(names, sub.Name())
		}
	}
	return &job.UsageError{Err: suggest.Unknown("command", operands[0], names)}
}

// operands returns the check that a command has one operand for each of the names.
func operands(names ...string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, given []string) error {
		switch {
		case len(given) < len(names):
			return job.Usage("%s needs %s", cmd.Name(), names[len(given)])
		case len(given) > len(names):
			return unexpected(cmd, given[len(names)])
		}
		return nil
	}
}

func unexpected(cmd *cobra.Command, operand string) error {
	return job.Usage("unexpected argument %.80q; usage: %s", operand, cmd.UseLine())
}
