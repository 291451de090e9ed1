package io.chanfield.demo.model;

import io.chanfield.demo.propagation.Regime;

/**
 * Links that go through the same steps. Those of different states or floors share no fields (Table 7.6.3.4-2), and nor do those on
 * the ground and aloft.
 *
 * @param floor 0 outdoors; of a pair, the higher
 */
record Layer(Regime regime, LinkState state, int floor, boolean departsIndoors, boolean arrivesIndoors) {
    Layer in(Regime other) {
        return new Layer(other, state, floor, departsIndoors, arrivesIndoors);
    }

    static Layer outdoors(Regime regime, LinkState state) {
        return new Layer(regime, state, 0, false, false);
    }
}
