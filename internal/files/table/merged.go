package table

import "github.com/sablperf/sablperf/internal/files/xlsx"

// merges repeats a cell that is merged down a column, such as the name of a group, in each of its rows.
type merges struct {
	lastRow map[[2]int]int // by first row and column
	open    map[int]merge  // by column
}

type merge struct {
	lastRow int
	text    string
}

func mergedDown(ranges []xlsx.Range) merges {
	m := merges{lastRow: map[[2]int]int{}, open: map[int]merge{}}
	for _, r := range ranges {
		if r.Left == r.Right && r.Bottom > r.Top {
			m.lastRow[[2]int{r.Top, r.Left}] = r.Bottom
		}
	}
	return m
}

// fill takes the rows in order, and appends the cells that are repeated. It fills only rows
// that have a number, and so leaves a header as it is.
func (m merges) fill(row int, cells []xlsx.Cell) []xlsx.Cell {
	own := cells
	if len(m.open) > 0 && hasValue(cells) {
		for column, above := range m.open {
			if row > above.lastRow {
				delete(m.open, column)
				continue
			}
			cells = append(cells, xlsx.Cell{Column: column, Text: above.text})
		}
	}
	for _, cell := range own {
		if last, found := m.lastRow[[2]int{row, cell.Column}]; found {
			m.open[cell.Column] = merge{last, cell.Text}
		}
	}
	return cells
}
