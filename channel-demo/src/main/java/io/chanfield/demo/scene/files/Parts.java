package io.chanfield.demo.scene.files;

import io.chanfield.demo.geo.Extent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The parts of buildings, such as a tower on a podium. A part raises the building that holds it, over its own outline, and never
 * lowers it: maps often have parts for only some of a building.
 */
final class Parts {
    private record Holder(Outline outline, Extent extent) {}

    private final List<Holder> fromWest;
    private final double[] wests;
    private final double widest;

    Parts(List<Outline> buildings) {
        fromWest = buildings.stream()
                .map(outline -> new Holder(outline, outline.extent()))
                .sorted(Comparator.comparingDouble(holder -> holder.extent.west()))
                .toList();
        wests = fromWest.stream().mapToDouble(holder -> holder.extent.west()).toArray();
        widest = fromWest.stream()
                .mapToDouble(holder -> holder.extent.east() - holder.extent.west())
                .max()
                .orElse(0);
    }

    /** What a part adds, if it is higher than the building that holds it. No gap is left between the two. */
    Optional<Outline> raising(Outline part) {
        double[] inside = Rings.pointWithin(part.rings().get(0));
        int found = Arrays.binarySearch(wests, inside[0] - 1.01 * widest);
        double roof = 0;
        for (int i = found < 0 ? -found - 1 : found; i < wests.length && wests[i] <= inside[0]; i++) {
            Holder holder = fromWest.get(i);
            if (holder.extent.contains(inside[0], inside[1])
                    && Rings.contains(holder.outline.rings().get(0), inside[0], inside[1])) {
                roof = Math.max(roof, holder.outline.heightMetres());
            }
        }
        return roof > 0 && part.heightMetres() > roof
                ? Optional.of(new Outline(part.rings(), Math.min(part.undersideMetres(), roof), part.heightMetres()))
                : Optional.empty();
    }
}
