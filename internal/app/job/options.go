package job

import (
	"cmp"

	"github.com/sablperf/sablperf/anneal"
	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/smc"
	"github.com/sablperf/sablperf/solve"
	"github.com/sablperf/sablperf/vec"
)

// CPU is the name of the default device.
const CPU = "cpu"

// OnGPU reports whether the device is another than the CPU.
func (m Machine) OnGPU() bool { return m.Device != "" && m.Device != CPU }

// Tier returns the instruction set, or a UsageError if the CPU lacks it.
func (m Machine) Tier() (vec.ISA, error) {
	isa, err := vec.ParseISA(cmp.Or(m.ISA, "auto"))
	if err == nil {
		isa, err = isa.Resolve()
	}
	if err != nil {
		return isa, Usage("--isa: %w", err)
	}
	return isa, nil
}

// ChosenMethod returns the method, which may be the default.
func (j *Job) ChosenMethod() solve.Method {
	if j.Command == Sample {
		return solve.SABL
	}
	return cmp.Or(j.Method, solve.Auto)
}

// Source returns what the job's model is compiled from.
func (j *Job) Source() model.Source {
	text, fit := string(j.Inputs.Model), j.Formula
	if j.Command == Fit && j.Model != "" {
		text, fit = "", text
	}
	return model.Source{
		Name: inputName(j.Model), Text: text, Minimize: j.Minimize, Maximize: j.Maximize, Fit: fit,
		Weights: j.Weights, Sigma: j.Sigma, Variables: j.Var, Parameters: j.Param, Require: j.Require, Set: j.Set,
		DataName: inputName(j.Data), Data: j.Inputs.Data, Columns: j.Inputs.Columns,
		Sheet: j.Sheet, ColumnNames: j.Header, Missing: j.Missing, DropMissing: j.DropMissing, Where: j.Where, By: j.By,
		Threads: j.Threads,
	}
}

// Options returns the settings of the method, for a problem whose variables have these names.
func (j *Job) Options(names func() []string) (o solve.Options, err error) {
	o = solve.Options{Method: j.Method, Local: j.Local, Prove: j.Prove, Effort: j.Effort, Tolerance: j.Tolerance, Anneal: j.annealing()}
	o.Threads, o.Target, o.MaxEvaluations, o.MaxTime = j.Threads, (*float64)(j.Target), j.MaxEvaluations, j.MaxTime.Duration()
	o.Checkpoint.Every = j.CheckpointEvery.Duration()
	if j.Seed != nil {
		o.Seed = *j.Seed
	}
	if o.ISA, err = j.Tier(); err != nil || o.Anneal != nil {
		return o, err
	}
	o.SMC = smc.Options{
		Groups: j.Groups, Particles: j.Particles, Mutation: j.Mutation, Tempering: j.Tempering, TwoPass: j.TwoPass, MaxCycles: j.MaxCycles,
		Resampling: j.Resampling, RESS: j.RESS, RNE: j.RNE, FinalRNE: j.FinalRNE, JumpGoal: j.JumpGoal, MaxSteps: j.MaxSteps,
		Acceptance: j.Acceptance, Scale: j.Scale, ScaleStep: j.ScaleStep, MinScale: j.MinScale, MaxScale: j.MaxScale,
		Ties: j.Ties, Patience: j.Patience,
	}
	if j.Blocks != "" {
		o.SMC.Blocks, err = parseBlocks(j.Blocks, names())
	}
	return o, err
}

// annealing returns nil for a method that is not in package anneal.
func (j *Job) annealing() anneal.Method {
	gaussian := anneal.Gaussian{Particles: j.Particles, MaxCycles: j.MaxCycles, Spread: j.Spread, Step: j.Step, ConstantStep: j.ConstantStep}
	switch j.Method {
	case solve.SASMC:
		return anneal.SASMC{Particles: j.Particles, MaxCycles: j.MaxCycles, Spread: j.Spread, Decay: j.Decay, Lambda: j.Lambda, AsPrinted: j.AsPrinted}
	case solve.PESMC:
		return anneal.PESMC{
			Particles: j.Particles, MaxCycles: j.MaxCycles, Patience: j.Patience, RESS: j.RESS, Power: j.Power,
			DegreesOfFreedom: j.DegreesOfFreedom, Coverage: j.Coverage, MaxComponents: j.MaxComponents,
		}
	case solve.RASA:
		return anneal.RASA{Gaussian: gaussian, Power: j.Power, Alpha: j.Alpha, Eta: j.Eta}
	case solve.MARS:
		return anneal.MARS{Gaussian: gaussian, Power: j.Power}
	case solve.CE:
		return anneal.CE{Gaussian: gaussian, Elite: j.Elite}
	case solve.Simplex:
		return anneal.Simplex{
			MaxCycles: j.MaxCycles, Spread: j.Spread, Decay: j.Decay, Schedule: j.Schedule, Temperature: j.Temperature,
			Moves: j.Moves, TotalMoves: j.TotalMoves, Exponent: j.Exponent, Gain: j.Gain, RestartFactor: j.RestartFactor,
		}
	}
	return nil
}
