package io.chanfield.demo.track.columns;

import io.chanfield.demo.track.Unit.Quantity;
import io.chanfield.demo.track.time.TimeForm;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a user can name a column as. */
public enum ColumnKey {
    ID,
    TIME,
    DATE,
    X,
    Y,
    Z,
    LAT,
    LON,
    BEARING,
    INDOOR,
    INDOOR_DISTANCE,
    LOS,
    TYPE,
    SITE,
    LOSS,
    POWER;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    Optional<Quantity> quantity() {
        return Optional.ofNullable(
                switch (this) {
                    case X, Y, Z, INDOOR_DISTANCE -> Quantity.LENGTH;
                    case LAT, LON, BEARING -> Quantity.ANGLE;
                    case TIME, DATE -> Quantity.TIME;
                    default -> null;
                });
    }

    /** The suffixes that it takes beside units. */
    List<String> ways() {
        return switch (this) {
            case Z -> List.of(Columns.DOWN);
            case BEARING -> List.of(Columns.COMPASS);
            case TIME, DATE -> TimeForm.suffixes();
            default -> List.of();
        };
    }
}
