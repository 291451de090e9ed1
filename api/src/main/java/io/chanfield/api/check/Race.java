package io.chanfield.api.check;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * Makes calls from four threads, and compares each result with what the same call gave in one thread.
 *
 * <p>Two threads call without a pause, which on two free cores makes calls overlap all the time. On one core, or on a busy
 * machine, they only take turns every few milliseconds. So the other two sleep for the shortest time that the system
 * allows, and make a call whenever they wake. Waking takes the core from a busy thread at an arbitrary instruction,
 * thousands of times a second. The race lasts until enough calls have been interrupted like that, however long the load
 * makes it take.
 */
final class Race {
    private static final int BUSY = 2;
    private static final int SLEEPERS = 2;
    private static final long NAP_NANOS = 1000;

    /** After this a fifth of the interruptions will do, for calls that are slow and for timers that are coarse. */
    private static final long LIMIT_SECONDS = 20;

    private static final long HANG_SECONDS = 60;

    private final LongSupplier[] calls;
    private final long[] expected;
    private final int repeats;
    private final int wanted;

    private final AtomicInteger wakings = new AtomicInteger();
    private final AtomicInteger interrupted = new AtomicInteger();
    private final AtomicReference<String> fault = new AtomicReference<>();
    private final CountDownLatch decided = new CountDownLatch(1);
    private volatile boolean over;

    /**
     * What a race showed.
     *
     * @param fault what went wrong first
     * @param interrupted the calls during which a sleeper woke to make its own
     * @param enough whether those are enough for a verdict
     */
    record Result(Optional<String> fault, int interrupted, boolean enough) {}

    private Race(List<LongSupplier> calls, int repeats, int wanted) {
        this.calls = calls.toArray(LongSupplier[]::new);
        expected = calls.stream().mapToLong(LongSupplier::getAsLong).toArray();
        this.repeats = repeats;
        this.wanted = wanted;
    }

    /**
     * Runs a race, and waits for its threads.
     *
     * @param calls each returns a digest of its values
     * @param repeats how often a busy thread makes one call before it picks another
     * @param wanted the number of calls to interrupt
     */
    static Result run(List<LongSupplier> calls, int repeats, int wanted) throws InterruptedException {
        return new Race(calls, repeats, wanted).run();
    }

    private Result run() throws InterruptedException {
        List<Thread> threads = IntStream.range(0, BUSY + SLEEPERS)
                .mapToObj(index -> new Thread(() -> work(index), "conformance kit"))
                .toList();
        boolean enough;
        try {
            for (Thread thread : threads) {
                thread.setDaemon(true); // A call that never returns must not keep the JVM alive.
                thread.start();
            }
            enough = decided.await(LIMIT_SECONDS, TimeUnit.SECONDS) || 5 * interrupted.get() >= wanted;
        } finally {
            over = true;
        }
        for (Thread thread : threads) {
            thread.join(TimeUnit.SECONDS.toMillis(HANG_SECONDS));
            if (thread.isAlive()) {
                fail("did not return within " + HANG_SECONDS + " s");
                break;
            }
        }
        return new Result(Optional.ofNullable(fault.get()), interrupted.get(), enough);
    }

    private void work(int index) {
        SplittableRandom random = new SplittableRandom(index);
        try {
            while (!over) {
                int call = random.nextInt(calls.length);
                if (index < BUSY) {
                    repeat(call);
                } else {
                    LockSupport.parkNanos(NAP_NANOS);
                    wakings.incrementAndGet();
                    make(call);
                }
            }
        } catch (RuntimeException | Error e) {
            fail("threw " + e);
        }
    }

    /** The volatile reads also keep the JIT from lifting a provider's reads of its fields out of the loop. */
    private void repeat(int call) {
        for (int i = 0; i < repeats && !over; i++) {
            int before = wakings.get();
            make(call);
            if (wakings.get() != before && interrupted.incrementAndGet() >= wanted) {
                finish();
            }
        }
    }

    private void make(int call) {
        if (calls[call].getAsLong() != expected[call]) {
            fail("gave another value than in one thread");
        }
    }

    private void fail(String how) {
        fault.compareAndSet(null, how);
        finish();
    }

    private void finish() {
        over = true;
        decided.countDown();
    }
}
