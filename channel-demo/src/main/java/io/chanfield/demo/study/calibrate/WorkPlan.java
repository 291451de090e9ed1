package io.chanfield.demo.study.calibrate;

import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.study.measure.Agenda;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What an experiment needs to list its work.
 *
 * @param quick whether to run at a small size, which shows that everything works and little more
 */
record WorkPlan(SpatialConsistencyProvider provider, Agenda agenda, boolean quick) {
    int size(int full, int small) {
        return quick ? small : full;
    }

    /** All the cases, or the first few of a quick run. */
    <T> List<T> cases(List<T> all, int few) {
        return all.subList(0, size(all.size(), few));
    }

    /** Lists a task for each case. */
    <C, T> Supplier<List<T>> each(List<C> cases, Function<C, T> task) {
        return agenda.each(cases.size(), i -> task.apply(cases.get(i)));
    }
}
