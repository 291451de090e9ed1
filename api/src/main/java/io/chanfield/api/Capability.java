package io.chanfield.api;

/** A kind of field that a provider can build. Later versions may add constants. */
public enum Capability {
    /** Fields over x: {@link FieldSpec#linear}. */
    LINEAR,
    /** Fields over x and y: {@link FieldSpec#planar}. */
    PLANAR,
    /** Fields over x, y and z: {@link FieldSpec#spatial}. */
    SPATIAL,
    /** Links under {@link JointLaw#SUM}, in the dimensions that the provider has. */
    SUM_LINKS,
    /** Links under {@link JointLaw#PRODUCT}, in the dimensions that the provider has. */
    PRODUCT_LINKS
}
