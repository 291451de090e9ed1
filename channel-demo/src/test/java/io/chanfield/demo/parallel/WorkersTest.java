package io.chanfield.demo.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class WorkersTest {
    /** Whoever closes the workers goes on to close the files that their tasks write to. */
    @Test
    void noTaskOutlivesTheWorkersAfterAnotherHasFailed() {
        CountDownLatch started = new CountDownLatch(1);
        AtomicBoolean ended = new AtomicBoolean();
        Callable<Boolean> failing = () -> {
            started.await();
            throw new IOException("the disk is full");
        };
        Callable<Boolean> slowToStop = () -> {
            started.countDown();
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException e) {
                Thread.sleep(200);
            }
            return ended.getAndSet(true);
        };
        IOException failure = assertThrows(IOException.class, () -> {
            try (Workers workers = new Workers(2)) {
                workers.all(List.of(failing, slowToStop));
            }
        });
        assertEquals("the disk is full", failure.getMessage());
        assertTrue(ended.get());
    }
}
