package vm

import (
	"github.com/sablperf/sablperf/internal/compiler/ir"
	"github.com/sablperf/sablperf/internal/compiler/ops"
)

// pairAngles finds each sine or cosine that the other function of its argument follows in the same
// loop, as every derivative of one does. The two cost little more than one, so they are made together.
func (d *demand) pairAngles() (follower map[ir.Ref]ir.Ref) {
	type angle struct{ argument, loop ir.Ref }
	waiting, follower := map[angle]ir.Ref{}, map[ir.Ref]ir.Ref{}
	for at := range ir.Ref(len(d.Code)) {
		in := &d.Code[at]
		if in.Kind != ir.Compute || in.Op != ops.Sin && in.Op != ops.Cos || d.uses[at].reads == 0 {
			continue
		}
		a := angle{in.Args[0], d.Parent[at]}
		if first, waits := waiting[a]; waits && d.Code[first].Op != in.Op {
			follower[first] = at
			delete(waiting, a)
		} else {
			waiting[a] = at
		}
	}
	return follower
}

// withFollower makes in, which computes at, compute its follower too, if that has no place yet.
func (c *compiler) withFollower(at ir.Ref, in Instruction) Instruction {
	if next, has := c.followers[at]; has && c.places[next].Space == Unused {
		c.places[next], c.madeEarly[next] = c.newRegister(max(c.uses[next].last, next+1), -1), true
		in.Action, in.B = SineAndCosine, c.places[next]
	}
	return in
}
