package density

// PlaceFlat adds a parameter whose density is 1 between the bounds, and returns its value.
// The prior is then improper, and its draws are only places to start from.
func (j *Joint) PlaceFlat(lower, upper Value) Value {
	j.improper = true
	z, row := j.free()
	j.addSampler(sampler{row: row})
	switch {
	case lower == logZero && upper == infinity:
		return z
	case upper == infinity:
		j.add(Sum{plain(z)})
		return plus(lower, z.Exp())
	case lower == logZero:
		j.add(Sum{plain(z.Neg())})
		return upper.Sub(z.Neg().Exp())
	}
	share, logJacobian := logitAxis.at(z)
	width := upper.Sub(lower)
	j.require(zero.LessEqual(width))
	j.add(append(logJacobian, plain(width.Log())))
	return plus(lower, share.x.Mul(width)).Min(upper)
}
