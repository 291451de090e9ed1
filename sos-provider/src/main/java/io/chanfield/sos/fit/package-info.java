/**
 * Finds the frequencies whose sum of sinusoids has a given ACF, and scores them.
 *
 * <p>Lags r are in decorrelation distances d, and wave vectors are k = 2π f d. All arithmetic is strict and sequential, so
 * a fit has the same bits everywhere. Users' results depend on those bits.
 */
package io.chanfield.sos.fit;
