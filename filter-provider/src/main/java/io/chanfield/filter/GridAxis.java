package io.chanfield.filter;

/**
 * Where a coordinate falls on a map's grid. All results are doubles, because JDK 17 vectorises no conversion.
 *
 * @param shift in steps
 * @param cells along the side of a tile
 */
record GridAxis(double stepsPerMetre, double shift, int cells) {

    /** Finds the tile of each coordinate, the cell in that tile, and the share of the way across the cell. */
    void locate(double[] metres, double[] tile, double[] cell, double[] across, int count) {
        for (int i = 0; i < count; i++) {
            double steps = metres[i] * stepsPerMetre + shift;
            cell[i] = Math.floor(steps);
            across[i] = steps - cell[i];
        }
        double side = cells;
        double tilesPerStep = 1 / side;
        for (int i = 0; i < count; i++) {
            tile[i] = Math.floor((cell[i] + 0.5) * tilesPerStep); // The half keeps rounding away from a border.
            cell[i] -= side * tile[i];
        }
    }
}
