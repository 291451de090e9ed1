package io.chanfield.demo.track;

import java.util.List;
import java.util.Optional;

/**
 * What a reader understood of a file. The texts name where each thing came from, and are empty if the file has none.
 *
 * @param hasColumns whether the user could name others
 * @param stated what the file or the user says that x and y are
 * @param timeForm how the times were written
 * @param more anything further, such as the columns that were left
 */
record Interpretation(
        boolean hasColumns,
        Optional<Coordinates> stated,
        String id,
        String time,
        String timeForm,
        String position,
        String height,
        List<String> more) {}
