package io.chanfield.demo.model;

/** How far the model goes. It builds and reads only the fields that this needs; earlier steps keep their values. */
public enum Detail {
    /** State, losses and large-scale parameters: steps 2 to 4. */
    LSP,
    /** Also the delay, power and angles of each cluster: steps 5 to 7. */
    CLUSTERS,
    /** Also the angles, cross-polarisation and phases of each ray: steps 7 to 10. */
    RAYS
}
