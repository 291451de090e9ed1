package io.chanfield.demo.study.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.demo.parallel.Workers;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AgendaTest {
    /** A tenth of the tasks, listed last, hold nine tenths of the work. */
    @Test
    void theShareReportedIsAboutTheShareOfTheWork() throws IOException {
        Agenda agenda = new Agenda();
        AtomicInteger work = new AtomicInteger();
        Supplier<List<Integer>> light = agenda.each(270, i -> {
            work.incrementAndGet();
            return i;
        });
        agenda.each(30, i -> work.addAndGet(81));
        try (Workers alone = new Workers(1)) {
            agenda.run(alone, share -> assertEquals(share, work.get() / 2700.0, 0.07));
        }
        assertEquals(2700, work.get());
        assertEquals(IntStream.range(0, 270).boxed().toList(), light.get());
    }
}
