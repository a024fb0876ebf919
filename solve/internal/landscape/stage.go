package landscape

import "github.com/sablperf/sablperf/objectives"

// stopStage halts an evaluator until Within returns.
const stopStage objectives.Stop = "stage"

// Within calls a stage, which finds the evaluator halted once it has done so much Work.
// It reports whether that cut the stage short. Calls do not nest.
func (e *Evaluator) Within(work int64, stage func()) (cut bool) {
	e.stageEnd = e.Work() + max(work, 1)
	stage()
	if e.stageEnd, cut = 0, e.Stop == stopStage; cut {
		e.Stop = ""
	}
	return cut
}

// Prolong gives more work to the stage that Within is calling, if any.
func (e *Evaluator) Prolong(work int64) {
	if e.stageEnd > 0 {
		e.stageEnd += work
	}
}
