package landscape

import "github.com/sablperf/sablperf/vec"

// Single returns x as a batch of one point, sharing its storage.
func Single(x []float64) vec.Batch { return vec.Batch{Data: x, Dim: len(x), Len: 1, Stride: 1} }
