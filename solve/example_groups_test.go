package solve_test

import (
	"context"
	"fmt"
	"log"

	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/solve"
)

func ExampleFitGroups() {
	data := "well,t,y\nA,0,8\nA,1,4\nA,2,2\nB,0,9\nB,1,3\nB,2,1\nC,0,5\n"
	m, err := model.Compile(model.Source{Fit: "y ~ a/r^t", Data: []byte(data), By: "well"})
	if err != nil {
		log.Fatal(err)
	}
	table := m.Groups()
	groups := solve.Groups{Len: table.Len(), Table: table, Problem: func(group int) (solve.LeastSquares, error) {
		one, err := m.Group(group)
		if err != nil {
			return solve.LeastSquares{}, err
		}
		problem, err := one.Problem()
		if err != nil {
			return solve.LeastSquares{}, err
		}
		residuals, err := one.Residuals()
		return solve.LeastSquares{Residuals: residuals, Variables: problem.Variables, Predictors: one.Predictors()}, err
	}}
	err = solve.FitGroups(context.Background(), groups, solve.Options{}, func(group int, fit *solve.FitResult, err error) error {
		if err != nil {
			fmt.Println(table.Label(group), err)
		} else {
			fmt.Printf("%s %.3f\n", table.Label(group), fit.X)
		}
		return nil
	})
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// A [8.000 2.000]
	// B [9.000 3.000]
	// C too few rows: 1 for 2 parameters
}
