package auto

import "testing"

// shares returns the work that two methods get, whose turns double and pay as given.
func shares(firstPays, secondPays bool) (first, second int64) {
	methods := []*method{{claim: 1, cost: 100}, {claim: 1, cost: 100}}
	for range 20 {
		m := nextMethod(methods, false)
		m.charge(m.cost, m == methods[0] && firstPays || m == methods[1] && secondPays)
	}
	return methods[0].spent, methods[1].spent
}

func TestWorkGoesMostlyToTheMethodThatPays(t *testing.T) {
	if first, second := shares(false, false); first != second {
		t.Errorf("equals got %d and %d", first, second)
	}
	if first, second := shares(false, true); second < 2*first || second > 6*first {
		t.Errorf("the idle one got %d, and the other %d", first, second)
	}
}

func TestAStalledRunMakesOnlyTheTurnsThatItOwes(t *testing.T) {
	methods := []*method{{claim: 1, cost: 1}, {claim: 1, cost: 100, owed: true}}
	if nextMethod(methods, true) != methods[1] {
		t.Fatal("the turn that is owed was not made")
	}
	if methods[1].charge(100, true); nextMethod(methods, true) != nil {
		t.Error("the run went on")
	}
}

func TestAMethodWithNothingToDoYieldsItsTurn(t *testing.T) {
	methods := []*method{{claim: 1, cost: 100}, {claim: 1, cost: 10_000}}
	for turn := 0; nextMethod(methods, false) == methods[0]; turn++ {
		if methods[0].charge(0, false); turn > 20 {
			t.Fatal("it is due for ever")
		}
	}
}
