package io.chanfield.demo.propagation;

/** A scenario inside one building, whose range Table 7.4.1-1 gives as a 3-D distance. */
interface Indoor extends Propagation {

    @Override
    default Geometry asFarAs(Geometry actual, Geometry valid) {
        return actual.d3D() > valid.d3D() ? actual : valid;
    }
}
