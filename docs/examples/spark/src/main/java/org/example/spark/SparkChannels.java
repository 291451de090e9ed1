package org.example.spark;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Writes anchored channel responses to Parquet from Spark's workers, and checks the files against a single process. */
public final class SparkChannels {
    private static final int TRACKS = 16;
    private static final int SAMPLES = 250;
    private static final double STEP_METRES = 0.02;

    /** A response is [terminal element][site element][subcarrier], with real and imaginary parts in turn. */
    private static final String COLUMNS = "track INT, sample INT, x_m DOUBLE, y_m DOUBLE, response ARRAY<FLOAT>";

    private SparkChannels() {}

    /** Takes a folder that does not exist yet. */
    public static void main(String[] args) {
        SparkSession spark = SparkSession.builder().appName("channels").getOrCreate();
        JavaRDD<Row> rows = JavaSparkContext.fromSparkContext(spark.sparkContext())
                .parallelize(IntStream.range(0, TRACKS).boxed().toList(), TRACKS)
                .flatMap(track -> rows(track).iterator());
        spark.createDataFrame(rows, StructType.fromDDL(COLUMNS)).write().parquet(args[0]);

        List<Row> stored =
                spark.read().parquet(args[0]).orderBy("track", "sample").collectAsList();
        spark.stop();
        List<Row> here = IntStream.range(0, TRACKS)
                .boxed()
                .flatMap(track -> rows(track).stream())
                .toList();
        long differing = IntStream.range(0, stored.size())
                .filter(i -> !Arrays.equals(
                        floats(stored.get(i).getList(4)), here.get(i).<float[]>getAs(4)))
                .count();
        System.out.println(
                stored.size() + " responses are in " + args[0] + "; " + differing + " differ from this process's");
        System.exit(differing == 0 && stored.size() == here.size() ? 0 : 1);
    }

    /** A model is not sent to the workers: each builds its own from the same settings, which is quick. */
    private static List<Row> rows(int track) {
        SiteModel site = ChannelModel.builder(Scenario.UMI, 3.5e9, SpatialConsistency.provider("sos"))
                .procedure(Procedure.ANCHORED)
                .detail(Detail.RAYS)
                .build()
                .site(new Site("mast", 0, 0, 10));
        AntennaArray panel = AntennaArray.panel(1, 4, Polarisation.SLANTED, Element.SECTOR);
        AntennaArray phone = AntennaArray.panel(1, 1, Polarisation.CROSSED, Element.ISOTROPIC);
        SplittableRandom random = new SplittableRandom(track);
        double x = random.nextInt(20, 200);
        double y = random.nextInt(-100, 100);
        Positions along = Positions.of(
                IntStream.range(0, SAMPLES)
                        .mapToDouble(i -> x + STEP_METRES * i)
                        .toArray(),
                DoubleStream.generate(() -> y).limit(SAMPLES).toArray(),
                DoubleStream.generate(() -> 1.5).limit(SAMPLES).toArray());
        List<Taps> taps = Taps.of(site, along, panel, phone);
        return IntStream.range(0, SAMPLES)
                .mapToObj(i -> RowFactory.create(
                        track, i, along.x(i), y, taps.get(i).response(20e6, 32).toArray()))
                .toList();
    }

    private static float[] floats(List<Float> boxed) {
        float[] values = new float[boxed.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = boxed.get(i);
        }
        return values;
    }
}
