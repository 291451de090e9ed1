package io.chanfield.bench;

import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.model.Surroundings;
import io.chanfield.demo.scene.BuildingMap;
import io.chanfield.demo.scene.Traffic;
import io.chanfield.demo.scene.Vehicle;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The cost of asking who sees whom, in a {@link Town}. The paths are 1 to 500 m long, and come in no order. */
public class SceneBenchmark {
    private static final int PATHS = 1 << 15;
    private static final int VEHICLES = 5000;
    private static final double WAVELENGTH = 0.05;

    private record Path(double x1, double y1, double z1, double x2, double y2, double z2) {
        Known through(Surroundings scene) {
            return scene.between(x1, y1, z1, x2, y2, z2);
        }
    }

    /** 20,000 buildings. */
    @State(Scope.Thread)
    public static class City {
        final Town town = new Town(20_000);
        final BuildingMap map = BuildingMap.of(town.buildings());
        final Path[] streets = paths(town.side(), 1.5, path -> isOutdoors(map, path));
        final Path[] masts = paths(town.side(), 25, path -> true);
        final Path[] clear = paths(town.side(), 25, path -> isOutdoors(map, path) && isClear(map, path));
    }

    /** 200,000 buildings. Its district is as large as the whole city, which shows what of the cost is that of memory. */
    @State(Scope.Thread)
    public static class Metropolis {
        final Town town = new Town(200_000);
        final BuildingMap map = BuildingMap.of(town.buildings());
        final Path[] streets = paths(town.side(), 1.5, path -> isOutdoors(map, path));
        final Path[] district = paths(new Town(20_000).side(), 1.5, path -> isOutdoors(map, path));
    }

    /** 5,000 vehicles on 4 square kilometres, of which one in ten is a lorry, and ten times as many on ten times the area. */
    @State(Scope.Thread)
    public static class Roads {
        final List<Vehicle> vehicles = vehicles(VEHICLES, 2000);
        final Traffic few = Traffic.of(vehicles);
        final Traffic many = Traffic.of(vehicles(10 * VEHICLES, 2000 * Math.sqrt(10)));
        final Path[] amongFew = paths(2000, 1.5, path -> true);
        final Path[] amongMany = paths(2000 * Math.sqrt(10), 1.5, path -> true);
    }

    @Benchmark
    @OperationsPerInvocation(PATHS)
    public void mapStreets(City city, Blackhole sink) {
        ask(city.map, city.streets, sink);
    }

    /** To terminals indoors and outdoors. */
    @Benchmark
    @OperationsPerInvocation(PATHS)
    public void mapMasts(City city, Blackhole sink) {
        ask(city.map, city.masts, sink);
    }

    /** No building ends the search early. */
    @Benchmark
    @OperationsPerInvocation(PATHS)
    public void mapClearPaths(City city, Blackhole sink) {
        ask(city.map, city.clear, sink);
    }

    /** What soft LOS asks in addition. */
    @Benchmark
    @OperationsPerInvocation(PATHS)
    public void mapClearance(City city, Blackhole sink) {
        for (Path path : city.clear) {
            sink.consume(
                    city.map.clearance(path.x1(), path.y1(), path.z1(), path.x2(), path.y2(), path.z2(), WAVELENGTH));
        }
    }

    @Benchmark
    @OperationsPerInvocation(PATHS)
    public void map200kStreets(Metropolis city, Blackhole sink) {
        ask(city.map, city.streets, sink);
    }

    @Benchmark
    @OperationsPerInvocation(PATHS)
    public void map200kDistrict(Metropolis city, Blackhole sink) {
        ask(city.map, city.district, sink);
    }

    @Benchmark
    @OperationsPerInvocation(PATHS)
    public void traffic5k(Roads roads, Blackhole sink) {
        ask(roads.few, roads.amongFew, sink);
    }

    @Benchmark
    @OperationsPerInvocation(PATHS)
    public void traffic50k(Roads roads, Blackhole sink) {
        ask(roads.many, roads.amongMany, sink);
    }

    /** For each vehicle, once in each time step. */
    @Benchmark
    @OperationsPerInvocation(VEHICLES)
    public Traffic trafficPlacing(Roads roads) {
        return Traffic.of(roads.vehicles);
    }

    private static void ask(Surroundings scene, Path[] paths, Blackhole sink) {
        for (Path path : paths) {
            sink.consume(path.through(scene));
        }
    }

    private static boolean isOutdoors(BuildingMap map, Path path) {
        return !map.isIndoors(path.x1(), path.y1(), path.z1()) && !map.isIndoors(path.x2(), path.y2(), path.z2());
    }

    private static boolean isClear(BuildingMap map, Path path) {
        Known known = path.through(map);
        return !known.equals(known.sight(LinkState.NLOS));
    }

    /** Both ends are within a square. */
    private static Path[] paths(double side, double firstHeight, Predicate<Path> wanted) {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() -> {
                    double x = random.nextDouble(side);
                    double y = random.nextDouble(side);
                    double length = random.nextDouble(1, 500);
                    double angle = random.nextDouble(2 * Math.PI);
                    return new Path(x, y, firstHeight, x + length * Math.cos(angle), y + length * Math.sin(angle), 1.5);
                })
                .filter(path -> Math.min(path.x2(), path.y2()) > 0 && Math.max(path.x2(), path.y2()) < side)
                .filter(wanted)
                .limit(PATHS)
                .toArray(Path[]::new);
    }

    private static List<Vehicle> vehicles(int count, double side) {
        SplittableRandom random = new SplittableRandom(2);
        return Stream.generate(() -> {
                    boolean lorry = random.nextInt(10) == 0;
                    return new Vehicle(
                            random.nextDouble(side),
                            random.nextDouble(side),
                            random.nextDouble(360),
                            lorry ? 16.5 : 5,
                            lorry ? 2.55 : 1.8,
                            lorry ? 4 : 1.5);
                })
                .limit(count)
                .toList();
    }
}
