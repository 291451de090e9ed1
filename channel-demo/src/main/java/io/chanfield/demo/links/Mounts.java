package io.chanfield.demo.links;

import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.orbit.Look;
import java.util.Optional;

/**
 * The arrays at both ends of many links, and how they turn from link to link. A satellite's array points at the origin.
 *
 * @param terminalFollows whether the terminal's array points at its satellite, as a dish does
 */
public record Mounts(AntennaArray site, AntennaArray terminal, boolean terminalFollows) {
    public AntennaArray atSite(double bearingDeg, Optional<Look> look) {
        return look.map(Look::beam)
                .map(beam -> site.pointedAt(beam[0], beam[1], beam[2]))
                .orElseGet(() -> site.turned(bearingDeg));
    }

    public AntennaArray atTerminal(double facingDeg, Optional<Look> look) {
        return look.filter(up -> terminalFollows)
                .map(up -> terminal.pointedAt(up.east(), up.north(), up.up()))
                .orElseGet(() -> terminal.turned(facingDeg));
    }
}
