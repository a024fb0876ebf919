// Package job says what to run, as plain data. With the bytes of its inputs, a job
// can be run at once, saved in a checkpoint or sent to another process. Making or
// decoding a job touches no file; Load does.
package job

import (
	"github.com/sablperf/sablperf/anneal"
	"github.com/sablperf/sablperf/smc"
	"github.com/sablperf/sablperf/solve"
)

// Command is what a job does.
type Command string

// The commands.
const (
	Optimize Command = "optimize"
	Fit      Command = "fit"
	Sample   Command = "sample"
	Eval     Command = "eval"
)

// The kinds of Intervals.
const (
	Wald    = "wald"
	Profile = "profile"
)

// Job is one use of a command. Each field of its embedded groups is a Setting, whose
// zero value is the default. Checkpoints hold the JSON keys, so none may change.
//
// These tags say where a setting applies. A group's "for" holds for fields with none.
//
//	for      the commands that take it
//	methods  the methods that take it, if not all
//	with     the ways to state a problem that it goes with, if not all
//	needs    the setting without which it would do nothing
type Job struct {
	Command Command `json:"command"`
	Model   string  `json:"model,omitzero"`   // the path of a model file
	Formula string  `json:"formula,omitzero"` // of a fit
	// Leading is set in a part of a fit with By that goes to a worker. So many of its groups only teach.
	Leading *int `json:"leading,omitzero"`

	Problem `for:"optimize fit sample eval"`
	Search  `for:"optimize fit sample"`
	Limits  `for:"optimize fit sample"`
	Output  `for:"optimize fit sample"`
	Machine `for:"optimize fit sample eval"`
	Cluster `for:"optimize fit sample"`
	Tuning  `for:"optimize fit"`

	Inputs Inputs `json:"-"`
}

// Inputs are the contents of the files that a job names, which Load reads.
type Inputs struct {
	Model, Data, From []byte
	// Columns are data that are already numbers. The setting Data is then only their name.
	Columns map[string][]float64
}

// Problem is what is evaluated.
type Problem struct {
	Builtin     string            `json:"problem,omitzero" for:"optimize eval"`
	Dim         int               `json:"dim,omitzero" for:"optimize eval" with:"problem"`
	Bounds      string            `json:"bounds,omitzero" for:"optimize eval" with:"problem"`
	Minimize    string            `json:"minimize,omitzero" for:"optimize eval"`
	Maximize    string            `json:"maximize,omitzero" for:"optimize eval"`
	Exec        string            `json:"exec,omitzero" for:"optimize eval"`
	ExecTimeout Seconds           `json:"exec_timeout,omitzero" for:"optimize eval" needs:"exec"`
	Var         []string          `json:"var,omitzero" for:"optimize fit eval" with:"minimize maximize exec"`
	Param       []string          `json:"param,omitzero" for:"fit"`
	Require     []string          `json:"require,omitzero"`
	Data        string            `json:"data,omitzero" with:"minimize maximize model"`
	Sheet       string            `json:"sheet,omitzero" needs:"data"`
	Header      []string          `json:"columns,omitzero" needs:"data"`
	Missing     []string          `json:"missing,omitzero" needs:"data"`
	DropMissing bool              `json:"drop_missing,omitzero" needs:"data"`
	Where       string            `json:"where,omitzero" needs:"data"`
	Set         map[string]string `json:"set,omitzero" with:"minimize maximize exec model"`
	Weights     string            `json:"weights,omitzero" for:"fit"`
	Sigma       string            `json:"sigma,omitzero" for:"fit"`
	Loss        solve.Loss        `json:"loss,omitzero" for:"fit"`
	By          string            `json:"by,omitzero" for:"fit"`
	MAP         bool              `json:"map,omitzero" for:"optimize eval" with:"model"`
	From        string            `json:"from,omitzero" for:"sample"`
}

// Search is how the problem is searched or sampled.
type Search struct {
	Method    solve.Method  `json:"method,omitzero" for:"optimize fit"`
	Seed      *uint64       `json:"seed,omitzero"`
	Local     bool          `json:"local,omitzero" for:"optimize fit" methods:"auto"`
	Prove     bool          `json:"prove,omitzero" for:"optimize" methods:"auto"`
	Tolerance float64       `json:"tolerance,omitzero" for:"optimize fit"`
	Intervals string        `json:"intervals,omitzero" for:"fit"`
	Groups    int           `json:"groups,omitzero" methods:"auto sabl"`
	Particles int           `json:"particles,omitzero" methods:"auto sabl sa-smc pe-smc rasa mars ce"`
	Mutation  smc.Mutation  `json:"mutation,omitzero" methods:"auto sabl"`
	Tempering smc.Tempering `json:"tempering,omitzero" for:"sample"`
	TwoPass   bool          `json:"two_pass,omitzero" methods:"sabl"`
}

// Limits say when to give up. They may change on resuming.
type Limits struct {
	Effort         float64 `json:"effort,omitzero" for:"optimize fit" methods:"auto"`
	Target         *Number `json:"target,omitzero" for:"optimize fit"`
	MaxEvaluations int64   `json:"max_evals,omitzero"`
	MaxTime        Seconds `json:"max_time,omitzero"`
	MaxCycles      int     `json:"max_cycles,omitzero" methods:"sabl sa-smc pe-smc rasa mars ce simplex"`
}

// Output is what is written.
type Output struct {
	JSON            bool     `json:"json,omitzero" for:"optimize fit sample eval"`
	At              []Number `json:"at,omitzero" for:"eval"`
	Gradient        bool     `json:"gradient,omitzero" for:"eval" needs:"at"`
	Emit            string   `json:"emit,omitzero" for:"eval" with:"problem minimize maximize model"`
	Results         File     `json:"output,omitzero" for:"fit" needs:"by"`
	Predictions     File     `json:"predictions,omitzero" for:"fit"`
	Draws           File     `json:"draws,omitzero" for:"sample"`
	Predictive      File     `json:"predictive,omitzero" for:"sample"`
	Save            File     `json:"save,omitzero" for:"sample"`
	Report          File     `json:"report,omitzero"`
	Trace           File     `json:"trace,omitzero"`
	Checkpoint      File     `json:"checkpoint,omitzero" methods:"auto sabl"`
	CheckpointEvery Seconds  `json:"checkpoint_every,omitzero" methods:"auto sabl" needs:"checkpoint"`
	CPUProfile      File     `json:"cpuprofile,omitzero"`
}

// Machine is where a job runs, which never changes its result.
type Machine struct {
	Threads int    `json:"threads,omitzero" for:"optimize fit sample"`
	ISA     string `json:"isa,omitzero"`
	Device  string `json:"device,omitzero"`
}

// Cluster is the server through which workers take the work.
type Cluster struct {
	URL         string  `json:"cluster,omitzero"`
	ClusterWait Seconds `json:"cluster_wait,omitzero" needs:"cluster"`
	Credentials string  `json:"cluster_creds,omitzero" needs:"cluster"`
	CA          string  `json:"cluster_ca,omitzero" needs:"cluster"`
	Certificate string  `json:"cluster_cert,omitzero" needs:"cluster"`
	Key         string  `json:"cluster_key,omitzero" needs:"cluster"`
}

// Tuning is the settings of single methods.
type Tuning struct {
	Blocks     string         `json:"blocks,omitzero" for:"optimize fit sample" methods:"sabl"`
	Resampling smc.Resampling `json:"resampling,omitzero" for:"optimize fit sample" methods:"sabl"`
	RESS       float64        `json:"ress,omitzero" for:"optimize fit sample" methods:"sabl pe-smc"`
	RNE        float64        `json:"rne,omitzero" for:"optimize fit sample" methods:"sabl"`
	FinalRNE   float64        `json:"final_rne,omitzero" for:"sample" methods:"sabl"`
	JumpGoal   float64        `json:"jump_goal,omitzero" for:"optimize fit sample" methods:"sabl"`
	MaxSteps   int            `json:"max_steps,omitzero" for:"optimize fit sample" methods:"sabl"`
	Acceptance float64        `json:"acceptance,omitzero" for:"optimize fit sample" methods:"sabl"`
	Scale      float64        `json:"scale,omitzero" for:"optimize fit sample" methods:"sabl"`
	ScaleStep  float64        `json:"scale_step,omitzero" for:"optimize fit sample" methods:"sabl"`
	MinScale   float64        `json:"min_scale,omitzero" for:"optimize fit sample" methods:"sabl"`
	MaxScale   float64        `json:"max_scale,omitzero" for:"optimize fit sample" methods:"sabl"`
	Ties       float64        `json:"ties,omitzero" methods:"sabl"`
	Patience   int            `json:"patience,omitzero" methods:"sabl pe-smc"`

	Spread           float64         `json:"spread,omitzero" methods:"sa-smc rasa mars ce simplex"`
	Decay            float64         `json:"decay,omitzero" methods:"sa-smc simplex"`
	Power            float64         `json:"power,omitzero" methods:"pe-smc rasa mars"`
	Lambda           float64         `json:"lambda,omitzero" methods:"sa-smc"`
	AsPrinted        bool            `json:"as_printed,omitzero" methods:"sa-smc"`
	DegreesOfFreedom int             `json:"degrees_of_freedom,omitzero" methods:"pe-smc"`
	Coverage         float64         `json:"coverage,omitzero" methods:"pe-smc"`
	MaxComponents    int             `json:"max_components,omitzero" methods:"pe-smc"`
	Step             float64         `json:"step,omitzero" methods:"rasa mars ce"`
	ConstantStep     bool            `json:"constant_step,omitzero" methods:"rasa mars ce"`
	Alpha            float64         `json:"alpha,omitzero" methods:"rasa"`
	Eta              float64         `json:"eta,omitzero" methods:"rasa"`
	Elite            float64         `json:"elite,omitzero" methods:"ce"`
	Schedule         anneal.Schedule `json:"schedule,omitzero" methods:"simplex"`
	Temperature      *float64        `json:"temperature,omitzero" methods:"simplex"`
	Moves            int             `json:"moves,omitzero" methods:"simplex"`
	TotalMoves       int             `json:"total_moves,omitzero" methods:"simplex"`
	Exponent         float64         `json:"exponent,omitzero" methods:"simplex"`
	Gain             float64         `json:"gain,omitzero" methods:"simplex"`
	RestartFactor    float64         `json:"restart_factor,omitzero" methods:"simplex"`
}
