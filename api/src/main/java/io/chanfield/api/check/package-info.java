/**
 * Checks on any source or provider, with no test framework: estimators of the ACF and the distribution, and the
 * {@linkplain io.chanfield.api.check.ConformanceKit conformance kit}.
 */
package io.chanfield.api.check;
