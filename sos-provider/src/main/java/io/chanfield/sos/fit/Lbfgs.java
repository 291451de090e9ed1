package io.chanfield.sos.fit;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;

/** Limited-memory BFGS with a backtracking line search (Nocedal, 1980), one step at a time. */
final class Lbfgs {
    private static final int MEMORY = 20;
    private static final int MAX_HALVINGS = 30;
    private static final double SUFFICIENT_DECREASE = 1e-4;

    /** The first step moves no variable further than this. */
    private static final double FIRST_STEP = 0.05;

    @FunctionalInterface
    interface Cost {
        /** Returns the cost, infinite outside its domain, and adds its gradient to an array of zeros. */
        double at(double[] x, double[] gradient);
    }

    /** A past step, and what it did to the gradient. */
    private static final class Secant {
        double[] step;
        double[] change;
        double curvature;
        double share;
    }

    private final Cost cost;
    private final Deque<Secant> newestFirst = new ArrayDeque<>();
    private double[] x;
    private double[] gradient;
    private double value;

    Lbfgs(Cost cost, double[] start) {
        this.cost = cost;
        x = start.clone();
        gradient = new double[x.length];
        value = cost.at(x, gradient);
    }

    double[] position() {
        return x.clone();
    }

    /** Goes downhill once, and returns false if that is no longer possible. */
    boolean step() {
        double[] direction = direction();
        double descent = dot(direction, gradient);
        double length = 1;
        for (int halvings = 0; descent < 0 && halvings < MAX_HALVINGS; halvings++, length /= 2) {
            double[] trial = x.clone();
            add(trial, length, direction);
            double[] trialGradient = new double[x.length];
            double trialValue = cost.at(trial, trialGradient);
            if (trialValue < value + SUFFICIENT_DECREASE * length * descent) {
                remember(trial, trialGradient);
                x = trial;
                gradient = trialGradient;
                value = trialValue;
                return true;
            }
        }
        boolean canStartAfresh = !newestFirst.isEmpty();
        newestFirst.clear();
        return canStartAfresh;
    }

    /** A plain loop: {@code DoubleStream.sum} compensates in a way that JDKs may change. */
    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The two-loop recursion. */
    private double[] direction() {
        double[] direction = gradient.clone();
        for (Secant past : newestFirst) {
            past.share = dot(past.step, direction) / past.curvature;
            add(direction, -past.share, past.change);
        }
        Secant newest = newestFirst.peekFirst();
        double scale = newest == null
                ? FIRST_STEP / Arrays.stream(gradient).map(Math::abs).max().orElseThrow()
                : newest.curvature / dot(newest.change, newest.change);
        Arrays.setAll(direction, i -> scale * direction[i]);
        for (Iterator<Secant> oldestFirst = newestFirst.descendingIterator(); oldestFirst.hasNext(); ) {
            Secant past = oldestFirst.next();
            add(direction, past.share - dot(past.change, direction) / past.curvature, past.step);
        }
        Arrays.setAll(direction, i -> -direction[i]);
        return direction;
    }

    private void remember(double[] newX, double[] newGradient) {
        Secant secant = new Secant();
        secant.step = newX.clone();
        add(secant.step, -1, x);
        secant.change = newGradient.clone();
        add(secant.change, -1, gradient);
        secant.curvature = dot(secant.step, secant.change);
        if (secant.curvature > 0) {
            newestFirst.addFirst(secant);
            if (newestFirst.size() > MEMORY) {
                newestFirst.removeLast();
            }
        }
    }

    static void add(double[] to, double factor, double[] from) {
        for (int i = 0; i < to.length; i++) {
            to[i] += factor * from[i];
        }
    }
}
