package io.chanfield.demo.run;

import io.chanfield.demo.parallel.Workers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Computes links by procedure A. The rows of a course go to one thread, in their order, and short courses share a task. */
final class FollowingSchedule implements Schedule {
    private final Followers followers;
    private final Courses courses;
    private final int batchSize;

    FollowingSchedule(Followers followers, Courses courses, int batchSize) {
        this.followers = followers;
        this.courses = courses;
        this.batchSize = batchSize;
    }

    @Override
    public void compute(List<Pair> window, List<int[]> groups, Workers workers, Sink sink) throws IOException {
        Map<Long, List<Integer>> byCourse = groups.stream()
                .flatMap(group -> Arrays.stream(group).boxed())
                .collect(Collectors.groupingBy(
                        place -> window.get(place).course(), LinkedHashMap::new, Collectors.toList()));
        BitSet lastRows = new BitSet();
        List<List<Integer>> tasks = new ArrayList<>();
        byCourse.forEach((course, places) -> {
            Collections.sort(places);
            lastRows.set(places.get(places.size() - 1), courses.ended().contains(course));
            if (tasks.isEmpty() || tasks.get(tasks.size() - 1).size() >= batchSize) {
                tasks.add(new ArrayList<>());
            }
            tasks.get(tasks.size() - 1).addAll(places);
        });
        workers.each(tasks, task -> {
            for (int[] places :
                    Schedule.inBatches(task.stream().mapToInt(Integer::intValue).toArray(), batchSize)) {
                sink.accept(places, followers.links(Schedule.at(places, window), i -> lastRows.get(places[i])));
            }
        });
        followers.forget(courses.ended());
    }
}
