package io.chanfield.demo.model;

/** Links of different states or floors share no fields (Table 7.6.3.4-2). */
record Layer(LinkState state, int floor) {
    static Layer of(Condition condition) {
        return new Layer(condition.state(), condition.penetration().floor());
    }
}
