package io.chanfield.demo.study.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * Turns the progress of steps of very different cost into a share of the whole time, from which the time left follows.
 * Costs may have any one unit. All steps are added before the first one starts.
 */
final class WeightedProgress {
    /** Takes the share of its own work that is done, from any thread. */
    private final class Step implements DoubleConsumer {
        private final double cost;
        private double done;

        Step(double cost) {
            this.cost = cost;
        }

        @Override
        public void accept(double share) {
            synchronized (WeightedProgress.this) {
                done = share;
                progress.accept(1 - time(true) / time(false));
            }
        }

        double cost(boolean onlyWhatIsLeft) {
            return onlyWhatIsLeft ? cost * (1 - done) : cost;
        }
    }

    private final int threads;
    private final DoubleConsumer progress;
    private final List<Step> pooled = new ArrayList<>();
    private final List<Step> alone = new ArrayList<>();

    WeightedProgress(int threads, DoubleConsumer progress) {
        this.threads = threads;
        this.progress = progress;
    }

    /** Adds a step that runs beside others, on one of the threads. */
    DoubleConsumer pooled(double cost) {
        return add(pooled, cost);
    }

    /** Adds a step during which nothing else runs. */
    DoubleConsumer alone(double cost) {
        return add(alone, cost);
    }

    private Step add(List<Step> steps, double cost) {
        Step step = new Step(cost);
        steps.add(step);
        return step;
    }

    /** However many threads there are, the pool takes as long as its longest step. */
    private double time(boolean onlyWhatIsLeft) {
        var pool =
                pooled.stream().mapToDouble(step -> step.cost(onlyWhatIsLeft)).summaryStatistics();
        return Math.max(pool.getSum() / threads, pool.getMax())
                + alone.stream().mapToDouble(step -> step.cost(onlyWhatIsLeft)).sum();
    }
}
