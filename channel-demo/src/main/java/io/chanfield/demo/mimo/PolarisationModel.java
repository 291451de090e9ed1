package io.chanfield.demo.mimo;

/** How an element's slant sets its polarisation away from boresight (7.3.2). The two agree for vertical elements. */
public enum PolarisationModel {
    /** 7.3-3: the polarisation of a dipole that is rolled by the slant. The power pattern is not rolled. */
    MODEL_1,
    /** 7.3-4 and 7.3-5: the same slant in every direction. */
    MODEL_2
}
