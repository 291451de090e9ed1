package io.chanfield.demo.study.compare;

import io.chanfield.api.SpatialConsistencyProvider;
import java.util.function.Supplier;

/**
 * A provider that can do the workload.
 *
 * @param label as the user wrote it
 * @param fresh gives the provider with empty caches
 */
record Contender(String label, Supplier<SpatialConsistencyProvider> fresh) {}
