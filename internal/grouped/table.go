// Package grouped holds the rows of many data sets that are to be fitted by one formula.
// Package model makes a Table, and package solve fits it.
package grouped

import "github.com/sablperf/sablperf/objectives"

// Table is columns of numbers whose rows fall into groups. Nothing changes it once it is made.
type Table struct {
	Labels  []string // of the groups, in order of first appearance
	Names   []string // of the Columns
	Columns [][]float64
	// Faulty flags the groups that cannot be fitted as they stand. It is nil if there are none.
	Faulty []bool
	// Partial says that the formula also reads texts or arrays, which the Columns do not hold.
	Partial bool
	// Leading, if not 0, counts the first groups, which are the Teachers of a larger table that this is a part of.
	Leading int

	// Variables are the parameters of the formula, and Reports the names of what it derives from them.
	Variables []objectives.Variable
	Reports   []string
	// Formula is nil if a row's residual depends on more than that row.
	Formula *Formula

	starts []int   // of each group's stretch of order, and the end of the last
	order  []int32 // the rows, group by group; nil if they already lie so
}

// Arrange puts each row in the group that its code numbers among the Labels.
func (t *Table) Arrange(codes []int32) {
	t.starts = make([]int, len(t.Labels)+1)
	adjacent, previous := true, int32(0)
	for first, end := 0, 0; first < len(codes); first = end {
		code := codes[first]
		for end < len(codes) && codes[end] == code {
			end++
		}
		t.starts[code+1] += end - first
		adjacent, previous = adjacent && code >= previous, code
	}
	for group := range t.Labels {
		t.starts[group+1] += t.starts[group]
	}
	if adjacent {
		return
	}
	t.order = make([]int32, len(codes))
	placed := make([]int32, len(t.Labels))
	for row, code := range codes {
		t.order[t.starts[code]+int(placed[code])] = int32(row)
		placed[code]++
	}
}

// Len returns the number of groups.
func (t *Table) Len() int { return len(t.Labels) }

// Label returns the text that the rows of a group have in common.
func (t *Table) Label(group int) string { return t.Labels[group] }

// Rows returns the length of a group.
func (t *Table) Rows(group int) int { return t.starts[group+1] - t.starts[group] }

// IsFaulty reports whether a group cannot be fitted as it stands.
func (t *Table) IsFaulty(group int) bool { return t.Faulty != nil && t.Faulty[group] }

// AppendRows appends a group's elements of a column, or of any list with one for each row.
func AppendRows[T any](to []T, t *Table, group int, column []T) []T {
	first, end := t.starts[group], t.starts[group+1]
	if t.order == nil {
		return append(to, column[first:end]...)
	}
	for _, row := range t.order[first:end] {
		to = append(to, column[row])
	}
	return to
}

const (
	// teachers is how many groups get the full search so that the others need not. With
	// fewer than twice as many groups, all get it.
	teachers = 24
	// goldenShare spreads them so that no layout of a plate makes them all alike.
	goldenShare = 0.6180339887498949
)

// Teachers returns, in order, the groups whose fits show where to look for those of the rest.
func (t *Table) Teachers() (groups []int) {
	for group := range t.Leading {
		groups = append(groups, group)
	}
	if t.Leading > 0 || t.Len() < 2*teachers {
		return groups
	}
	for k := range teachers {
		first, end := k*t.Len()/teachers, (k+1)*t.Len()/teachers
		share := float64(float64(k) * goldenShare)
		offset := int((share - float64(int(share))) * float64(end-first))
		for i := range end - first {
			if group := first + (offset+i)%(end-first); !t.IsFaulty(group) && t.Rows(group) > len(t.Variables) {
				groups = append(groups, group)
				break
			}
		}
	}
	return groups
}
