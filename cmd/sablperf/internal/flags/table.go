package flags

import (
	"github.com/sablperf/sablperf/anneal"
	"github.com/sablperf/sablperf/internal/app/job"
	"github.com/sablperf/sablperf/smc"
	"github.com/sablperf/sablperf/solve"
)

// entry is how a setting of a job is written as a flag.
type entry struct {
	value string // the value's name in the help; "" for a switch
	parse parser
	usage string // it ends in repeatable if the flag is
}

const (
	repeatable = "; repeat for each"
	nameList   = "A,B,..."
)

// entries has a flag for each job.Setting, under its name.
var entries = map[string]entry{
	"problem":      {"NAME", text, "a built-in problem; see sablperf problems"},
	"dim":          {"N", count, "the built-in problem's number of variables"},
	"bounds":       {"LO:HI", text, "other bounds for every variable of the built-in problem"},
	"minimize":     {"FORMULA", text, "a formula to make least"},
	"maximize":     {"FORMULA", text, "a formula to make greatest"},
	"exec":         {"COMMAND", text, "a program that reads a point a line and prints the value to make least"},
	"exec-timeout": {"DURATION", timeout, "how long the program may stay silent, or none"},
	"var":          {"NAME=LO:HI", text, "a variable and its bounds, then :integer or :periodic if it is; or NAME=GUESS" + repeatable},
	"param":        {nameList, names, "names that are parameters, though columns resemble them" + repeatable},
	"require":      {"CONDITION", text, "a constraint, such as 'x + y <= 1' or 'x*y == 2'" + repeatable},
	"data":         {"FILE", text, "a table with named columns, or - for standard input"},
	"sheet":        {"NAME", text, "the workbook's sheet (default: its only one with data)"},
	"columns":      {nameList, names, "the columns' names in order, for a file with no header or a useless one"},
	"missing":      {"MARK", text, "a further mark of a missing value, such as -99.99" + repeatable},
	"drop-missing": {"", on, "leave out rows that lack a number, and say how many"},
	"where":        {"CONDITION", text, `keep only the rows where it holds, such as 'state == "treated" and t > 2'`},
	"set":          {"NAME=VALUE", constant, "the value of a constant" + repeatable},
	"weights":      {"FORMULA", text, "each row's relative weight, such as 1/y^2; the residuals set the size of the errors"},
	"sigma":        {"FORMULA", text, "each row's known standard deviation, which sets the size of the errors"},
	"loss":         {"NAME", oneOf("loss", solve.Squares, solve.Huber, solve.Poisson), "squares (default), huber to resist outliers, or poisson for counts"},
	"by":           {"COLUMN", text, "make a separate fit to the rows of each label in this column"},
	"map":          {"", on, "add the log prior to a model's log likelihood"},
	"from":         {"FILE", text, "update the posterior that --save wrote with the data's further rows"},

	"method":    {"NAME", oneOf("method", solve.Methods()...), "auto (default), sabl, sa-smc, pe-smc, rasa, mars, ce or simplex"},
	"seed":      {"N", seed, "one seed gives one result on any machine (default: drawn, and reported)"},
	"local":     {"", on, "make one descent from the guesses, and no global search"},
	"prove":     {"", on, "go on until the optimum of a formula is proved, or a limit is reached"},
	"tolerance": {"X", notNegative, "a difference between values that does not matter (default 0: only rounding)"},
	"intervals": {"KIND", oneOf("kind of interval", job.Wald, job.Profile), "wald (default), from the standard errors, or profile, from the likelihood"},
	"groups":    {"N", count, "independent groups of particles (sabl and sample: 16)"},
	"particles": {"N", count, "particles in each group (sabl and sample: 1024)"},
	"mutation":  {"NAME", oneOf("mutation", smc.Walk, smc.Blocked, smc.Mix, smc.HMC), "walk, blocked, mix or, in sample, hmc (sabl: walk; auto: mix; sample chooses)"},
	"tempering": {"NAME", oneOf("tempering", smc.PowerTempering, smc.DataTempering), "power (default), or data to bring in the observations in order"},
	"two-pass":  {"", on, "run again with every adaptive choice fixed by the first pass"},

	"effort":     {"X", positive, "do about X times the usual work (default 1)"},
	"target":     {"V", anyNumber, "stop at a value at least as good"},
	"max-evals":  {"N", count, "stop after so many evaluations, such as 1e6"},
	"max-time":   {"DURATION", duration, "stop after so long, such as 90s or 2h"},
	"max-cycles": {"N", count, "stop after so many cycles"},

	"json":             {"", on, "print one JSON object instead of a table"},
	"at":               {"X1,X2,...", point, "print the value at this point, a number for each variable in order"},
	"gradient":         {"", on, "print the gradient there too"},
	"emit":             {"FORM", oneOf("form", "ir", "cuda"), "print the objective as the compiler's program (ir) or as CUDA C (cuda)"},
	"output":           {"FILE", file, "with --by, write a row for each group as CSV"},
	"predictions":      {"FILE", file, "write each row's fitted value and residual as CSV"},
	"draws":            {"FILE", file, "write the draws as CSV, with groups as chains"},
	"predictive":       {"FILE", file, "write each observation's one-step log predictive likelihood as CSV"},
	"save":             {"FILE", file, "save the posterior, for --from"},
	"report":           {"FILE", file, "write a self-contained HTML page with plots"},
	"trace":            {"FILE", file, "write one JSON line for each cycle"},
	"checkpoint":       {"FILE", file, "save the run's state, for sablperf resume"},
	"checkpoint-every": {"DURATION", duration, "the time between checkpoints (default 1m)"},
	"cpuprofile":       {"FILE", file, "write a pprof profile"},

	"threads": {"N", threads, "threads to use (default: all cores)"},
	"isa":     {"NAME", text, "the instruction set: auto (default), avx512, avx2, neon or generic"},
	"device":  {"NAME", device, "cpu (default), cuda for every GPU, or cuda:N"},

	"cluster":       {"URL", text, "the NATS server through which workers take the work"},
	"cluster-wait":  {"DURATION", timeout, "how long to wait for the server or a worker, or none for no limit (default 20s)"},
	"cluster-creds": {"FILE", text, "NATS credentials; a password may be in SABLPERF_CLUSTER_USER and SABLPERF_CLUSTER_PASSWORD"},
	"cluster-ca":    {"FILE", text, "the authority that signed the server's TLS certificate"},
	"cluster-cert":  {"FILE", text, "this machine's TLS certificate"},
	"cluster-key":   {"FILE", text, "the key of that certificate"},

	"blocks":     {"A,B;C,D", text, "the blocks of the blocked walk, by name, position or range such as 1..5 (default: random)"},
	"resampling": {"NAME", oneOf("resampling", smc.Residual, smc.Multinomial), "residual (default) or multinomial"},
	"ress":       {"X", positive, "the relative effective sample size that a cycle aims at (default 0.5; pe-smc 0.8)"},
	"rne":        {"X", positive, "the relative numerical efficiency that ends a walk (default 0.4)"},
	"final-rne":  {"X", positive, "the same in the last cycle (default 0.9)"},
	"jump-goal":  {"X", positive, "the summed squared jump, in variances, that ends a cycle of mix"},
	"max-steps":  {"N", count, "Metropolis steps in a cycle (default 100; mix 300)"},
	"acceptance": {"X", positive, "the share of proposals that the walk aims to accept (default 0.25)"},
	"scale":      {"X", positive, "the walk's first variance, relative to the particles' (default 0.5)"},
	"scale-step": {"X", positive, "the scale's change after each step (default 0.1)"},
	"min-scale":  {"X", positive, "the least scale (default 0.1)"},
	"max-scale":  {"X", positive, "the greatest scale (default 2)"},
	"ties":       {"X", positive, "the share of particles whose tie ends the run (default 0.5)"},
	"patience":   {"N", count, "cycles without progress that end the run"},

	"spread":             {"X", positive, "the first step, as a share of each side of the box"},
	"decay":              {"X", positive, "the factor by which the step or temperature falls in a cycle"},
	"power":              {"X", positive, "the first inverse temperature"},
	"lambda":             {"X", positive, "the factor on the temperature (default 0.001)"},
	"as-printed":         {"", on, "take the paper's equations to the letter"},
	"degrees-of-freedom": {"N", count, "each component's degrees of freedom (default 5)"},
	"coverage":           {"X", positive, "add components below this relative effective sample size (default 0.4)"},
	"max-components":     {"N", count, "components that survive an update (default 20)"},
	"step":               {"X", positive, "cycle k moves the share X/(k+1) of the way (default 0.5)"},
	"constant-step":      {"", on, "move the share --step in every cycle"},
	"alpha":              {"X", positive, "the order of the divergence (default 0.25)"},
	"eta":                {"X", positive, "the step of the temperature's update (default 0.9)"},
	"elite":              {"X", positive, "the share of the points that count (default 0.5)"},
	"schedule":           {"NAME", oneOf("schedule", anneal.Geometric, anneal.Budgeted, anneal.Adaptive), "geometric (default), budgeted or adaptive"},
	"temperature":        {"X", notNegative, "the first temperature; 0 gives Nelder-Mead"},
	"moves":              {"N", count, "moves at each temperature (default 50 for each variable)"},
	"total-moves":        {"N", count, "moves after which the schedule ends (default 25,000 for each variable)"},
	"exponent":           {"X", positive, "the exponent of the budgeted schedule (default 4)"},
	"gain":               {"X", positive, "the gain of the adaptive schedule (default 1)"},
	"restart-factor":     {"X", positive, "return to the best point each time the temperature falls by this factor"},
}
