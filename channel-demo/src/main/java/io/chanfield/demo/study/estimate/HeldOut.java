package io.chanfield.demo.study.estimate;

import io.chanfield.demo.math.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * How well a line predicts stretches that it was not fitted to. Single rows would be too easy, since their neighbours have the same
 * shadowing. So the area is cut into squares, and a fifth of them is held out in turn.
 *
 * @param fitErrorsDb for each point, the measured loss less the predicted one
 * @param standardErrorsDb the same for 3GPP's formula
 */
record HeldOut(double squareMetres, List<Double> fitErrorsDb, List<Double> standardErrorsDb) {
    private static final int FOLDS = 5;

    static HeldOut of(StateFit fit) {
        double extent = DriveTest.extent(fit.test.points()).longerSide();
        double side = Steps.roundAtLeast(Math.max(
                fit.test.squareMetres(), Math.min(extent / 10, Math.max(extent / 20, 4 * fit.scattering.metres()))));
        List<List<Measurement>> squares = DriveTest.grouped(
                fit.test.points(), point -> List.of(Math.floor(point.x() / side), Math.floor(point.y() / side)));
        List<Double> ofFit = new ArrayList<>();
        List<Double> ofStandard = new ArrayList<>();
        for (int fold = 0; fold < FOLDS; fold++) {
            List<Measurement> held = new ArrayList<>();
            List<Measurement> rest = new ArrayList<>();
            for (int i = 0; i < squares.size(); i++) {
                (i % FOLDS == fold ? held : rest).addAll(squares.get(i));
            }
            new Neighbours(rest)
                    .fit(fit.scattering, StateFit.LINE)
                    .map(StateFit::lineOf)
                    .ifPresent(line -> held.forEach(point -> {
                        ofFit.add(point.lossDb() - line.lossDb(point.metres()));
                        ofStandard.add(point.lossDb() - point.standardDb());
                    }));
        }
        return new HeldOut(side, ofFit, ofStandard);
    }

    static double rms(Stream<Double> errors) {
        return Math.sqrt(errors.mapToDouble(db -> db * db).average().orElse(Double.NaN));
    }
}
