package org.example.spark;

import io.chanfield.api.Acf;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Reads one field on Spark's workers, and checks that they give the bits of a single process. */
public final class SparkFields {
    private static final int POINTS = 200_000;
    private static final int PARTITIONS = 16;
    private static final int BATCH = 4096;

    private record Point(double x, double y, double z) implements Serializable {}

    private record Reading(double value, long process) implements Serializable {}

    private SparkFields() {}

    public static void main(String[] args) {
        // These two are all that a worker needs.
        String provider = SpatialConsistency.provider("sos").selector();
        FieldSpec spec = FieldSpec.spatial(Acf.exponential(50), 42).derive("SF");

        SplittableRandom random = new SplittableRandom(1);
        List<Point> points = Stream.generate(() -> new Point(random.nextDouble(1e5), random.nextDouble(1e5), 1.5))
                .limit(POINTS)
                .toList();
        List<Reading> readings;
        try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setAppName("fields"))) {
            readings = spark.parallelize(points, PARTITIONS)
                    .mapPartitions(partition -> read(provider, spec, partition))
                    .collect();
        }

        double[] here = SpatialConsistency.provider(provider).source(spec).normal(positions(points));
        long differing = IntStream.range(0, POINTS)
                .filter(i -> readings.get(i).value() != here[i])
                .count();
        long workers = readings.stream()
                .mapToLong(Reading::process)
                .filter(process -> process != ProcessHandle.current().pid())
                .distinct()
                .count();
        System.out.println(
                POINTS + " values from " + workers + " worker processes; " + differing + " differ from this one's");
        System.exit(differing == 0 && workers > 0 ? 0 : 1);
    }

    /** Builds the source once for a partition, and reads it in batches. */
    private static Iterator<Reading> read(String provider, FieldSpec spec, Iterator<Point> partition) {
        CorrelatedRandomSource source = SpatialConsistency.provider(provider).source(spec);
        long process = ProcessHandle.current().pid();
        List<Reading> readings = new ArrayList<>();
        while (partition.hasNext()) {
            List<Point> batch = new ArrayList<>();
            while (partition.hasNext() && batch.size() < BATCH) {
                batch.add(partition.next());
            }
            for (double value : source.normal(positions(batch))) {
                readings.add(new Reading(value, process));
            }
        }
        return readings.iterator();
    }

    private static Positions positions(List<Point> points) {
        return Positions.of(
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::y).toArray(),
                points.stream().mapToDouble(Point::z).toArray());
    }
}
