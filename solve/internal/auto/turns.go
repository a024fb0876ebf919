package auto

// method is a global search that takes turns with others. Most make each turn larger than the last.
type method struct {
	turn     func(earlier int) // given the number of its earlier turns
	claim    float64           // to the run's work, beside the others
	patience int64             // times the run's work so far: how long the run may go on after a turn that pays
	cost     int64             // expected of its next turn
	owed     bool              // the run may not end before that turn
	paid     bool              // its last turn found a lower minimum

	turns int
	spent int64
}

// due is the work that the method will have had after its next turn, for each unit of its claim.
func (m *method) due() float64 {
	const reward = 3 // a much larger one starves the method that would pay next
	if m.paid {
		return float64(m.spent+m.cost) / (reward * m.claim)
	}
	return float64(m.spent+m.cost) / m.claim
}

// charge notes a turn. One that ended at once is charged most of what was expected, or it would
// be due again and again.
func (m *method) charge(work int64, paid bool) {
	work = max(work, m.cost*3/4)
	m.turns, m.spent, m.cost, m.owed, m.paid = m.turns+1, m.spent+work, 2*work, false, paid
}

// nextMethod returns the method that is due soonest, or nil. Once the run has stalled, only one
// that is owed a turn gets it.
func nextMethod(methods []*method, stalled bool) (next *method) {
	for _, m := range methods {
		if (m.owed || !stalled) && (next == nil || m.due() < next.due()) {
			next = m
		}
	}
	return next
}

// takeTurns shares the run's work among the methods, and most of it to those that are paying.
// Each lower minimum buys more turns, but fewer the more searches have ended on it.
func (r *run) takeTurns(methods ...*method) {
	for bought := int64(0); !r.Halted(); {
		start, before := r.Work(), r.minima.best.F
		// Two thirds of the allowance are left for the last turn, and to finish.
		stalled := r.minima.confirmed() || start*int64(max(r.minima.hits, 1)) >= bought || r.Evaluations > r.plan.allowance/3
		next := nextMethod(methods, stalled)
		if next == nil {
			return
		}
		next.turn(next.turns)
		if next.charge(r.Work()-start, before-r.minima.best.F > rounding*r.minima.magnitude); next.paid {
			bought = max(bought, next.patience*r.Work())
		}
	}
}
