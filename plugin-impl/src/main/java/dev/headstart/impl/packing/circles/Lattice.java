package dev.headstart.impl.packing.circles;

/**
 * Rows of equal circles in a rectangle, in whole grid units: some rows square above one another, the rest staggered.
 *
 * <p>Staggered rows are spread over the full width, so that they sink into each other as far as they can. That covers
 * the square lattice, the hexagonal one in both directions, the compressed lattices between them, and their mixtures.
 *
 * @param turned whether the rows run along y
 * @param diameter the least distance between two centres
 * @param perRow the circles in a row that is not shifted
 * @param perShiftedRow the circles in a shifted row: as many, or one less
 * @param shift half the distance between neighbours in a row
 * @param pitch the distance between staggered rows
 * @param squareRows the rows that come before the staggered ones
 * @param staggeredRows the rows that follow, of which the first is not shifted
 */
record Lattice(
        boolean turned,
        double diameter,
        long perRow,
        long perShiftedRow,
        double shift,
        double pitch,
        long squareRows,
        long staggeredRows) {
    /** Row lengths are tried only this near to the two hexagonal ones, which matters for long rows alone. */
    private static final int NEAR = 12;

    private static final int MOST_SQUARE_ROWS = 7;
    private static final long LONGEST = 2_000_000;

    /** The lattice with the most circles in a rectangle that takes at least one. */
    static Lattice fullest(double width, double height, double diameter) {
        Lattice upright = fullest(false, width - diameter, height - diameter, diameter);
        Lattice turned = fullest(true, height - diameter, width - diameter, diameter);
        return turned.size() > upright.size() ? turned : upright;
    }

    /** The lattice that holds {@code count} circles in the least height, which is at most {@code height}. */
    static Lattice lowest(double width, double height, double diameter, int count) {
        double low = diameter;
        double high = height;
        while (low < high) {
            double middle = Math.floor((low + high) / 2);
            if (fullest(width, middle, diameter).size() >= count) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return fullest(width, high, diameter);
    }

    /** The ranges are those of the centres, along the rows and across them. */
    private static Lattice fullest(boolean turned, double along, double across, double diameter) {
        long most = rows(along, diameter);
        Lattice best = new Lattice(turned, diameter, most, 0, diameter / 2, diameter, rows(across, diameter) - 1, 1);
        long least = Math.max(1, Math.min(most, (long) (along / diameter / Math.sqrt(3))));
        for (long perRow = most; perRow >= least; perRow--) {
            if (perRow < most - NEAR && perRow > least + NEAR) {
                perRow = least + NEAR;
            }
            for (long shifted = perRow; shifted >= Math.max(1, perRow - 1); shifted--) {
                double shift = Math.floor(along / (double) (perRow + shifted - 1));
                if (perRow > 1 && 2 * shift < diameter) {
                    continue;
                }
                double pitch = Math.max(Grid.rise(shift, diameter), diameter / 2);
                for (int square = 0; square <= MOST_SQUARE_ROWS && square * diameter <= across; square++) {
                    long staggered = rows(across - square * diameter, pitch);
                    if (size(perRow, shifted, square, staggered) > best.size()) {
                        best = new Lattice(turned, diameter, perRow, shifted, shift, pitch, square, staggered);
                    }
                }
            }
        }
        return best;
    }

    private static long rows(double range, double pitch) {
        return Math.min(LONGEST, (long) range / (long) pitch + 1);
    }

    private static long size(long perRow, long perShiftedRow, long squareRows, long staggeredRows) {
        return perRow * (squareRows + (staggeredRows + 1) / 2) + perShiftedRow * (staggeredRows / 2);
    }

    long size() {
        return size(perRow, perShiftedRow, squareRows, staggeredRows);
    }

    /** The first {@code count} centres, row by row, as x and y in turn. */
    double[] centres(int count) {
        double[] centres = new double[2 * count];
        int filled = 0;
        for (long row = 0; filled < count; row++) {
            long staggered = Math.max(0, row - squareRows);
            double across = diameter / 2 + (double) (row - staggered) * diameter + (double) staggered * pitch;
            long inRow = staggered % 2 == 0 ? perRow : perShiftedRow;
            for (long place = 0; place < inRow && filled < count; place++) {
                double along = diameter / 2 + (double) (2 * place + staggered % 2) * shift;
                centres[2 * filled] = turned ? across : along;
                centres[2 * filled + 1] = turned ? along : across;
                filled++;
            }
        }
        return centres;
    }
}
