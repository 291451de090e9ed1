package io.chanfield.demo.host;

import io.chanfield.api.Positions;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.links.Orbits;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.orbit.Look;
import io.chanfield.demo.orbit.Sky;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Links each position of a batch to the satellites that it sees, and warns of old elements and of an empty sky. */
final class VisibleLinks {
    private VisibleLinks() {}

    static LinkBatch of(HostModel host, Orbits all, Told told) {
        Positions at = told.second();
        Sky sky = all.newSky();
        List<LinkBatch.Seen> seen = new ArrayList<>();
        for (int i = 0; i < at.size(); i++) {
            for (Look look : sky.visible(all.at(told.seconds(i)), at.x(i), at.y(i), at.z(i))) {
                seen.add(new LinkBatch.Seen(i, look, look.dopplerHz(host.chosen.frequencyHz)));
            }
        }
        DoubleSummaryStatistics times =
                IntStream.range(0, at.size()).mapToDouble(told::seconds).summaryStatistics();
        if (at.size() > 0) {
            all.constellation()
                    .warnings(all.at(times.getMin()), all.at(times.getMax()))
                    .forEach(host::warn);
        }
        if (at.size() > 0 && seen.isEmpty()) {
            host.warn("no satellite is visible; " + all.nextRise(times.getMax(), at.x(0), at.y(0), at.z(0)));
        }
        Positions ground =
                Ends.select(at, seen.stream().mapToInt(LinkBatch.Seen::position).toArray());
        Positions above = Vector.positions(seen.size(), i -> {
            Look look = seen.get(i).look();
            return Vector.at(ground, i).plus(new Vector(look.east(), look.north(), look.up()));
        });
        return new LinkBatch(
                detail -> host.links(detail).from("", false),
                host.model(),
                new Ends(above, ground),
                seen.stream().map(each -> told.known().get(each.position())).toList(),
                seen);
    }
}
