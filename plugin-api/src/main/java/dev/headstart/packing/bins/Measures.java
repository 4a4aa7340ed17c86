package dev.headstart.packing.bins;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Sizes and capacities: one exact decimal for each dimension, in the scaled form of {@link Quantities}. */
final class Measures {
    private Measures() {}

    static long[] scale(double first, double[] more, String what) {
        long[] scaled = new long[more.length + 1];
        for (int dimension = 0; dimension < scaled.length; dimension++) {
            double value = dimension == 0 ? first : more[dimension - 1];
            scaled[dimension] = Quantities.scale(value, what + in(dimension, scaled.length));
        }
        return scaled;
    }

    static long[] scale(List<BigDecimal> values, String what) {
        if (values.isEmpty()) {
            throw new InvalidInputException(what + " is empty. Give one number for each dimension.");
        }
        long[] scaled = new long[values.size()];
        for (int dimension = 0; dimension < scaled.length; dimension++) {
            scaled[dimension] = Quantities.scale(values.get(dimension), what + in(dimension, scaled.length));
        }
        return scaled;
    }

    /** Names a dimension, counted from 1, unless it is the only one. */
    static String in(int dimension, int dimensions) {
        return dimensions == 1 ? "" : " in dimension " + (dimension + 1);
    }

    static List<BigDecimal> decimals(long[] scaled) {
        return Arrays.stream(scaled).mapToObj(Quantities::toDecimal).toList();
    }

    static String format(long[] scaled) {
        String numbers = Arrays.stream(scaled).mapToObj(Quantities::format).collect(Collectors.joining(", "));
        return scaled.length == 1 ? numbers : "[" + numbers + "]";
    }

    /** A scaled total, which may be too large for a long. */
    static String format(BigInteger scaled) {
        return new BigDecimal(scaled)
                .divide(BigDecimal.valueOf(Quantities.ONE))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** How many steps of a search one test of a size against a room counts for. */
    static int stepsPerFit(int dimensions) {
        return 1 + dimensions / 32;
    }

    static boolean fits(long[] size, long[] room) {
        for (int dimension = 0; dimension < size.length; dimension++) {
            if (size[dimension] > room[dimension]) {
                return false;
            }
        }
        return true;
    }

    /** How many pieces of a size fit the room, up to the number available. */
    static int copies(long[] size, long[] room, int available) {
        long copies = available;
        for (int dimension = 0; dimension < size.length; dimension++) {
            if (size[dimension] > 0) {
                copies = Math.min(copies, room[dimension] / size[dimension]);
            }
        }
        return (int) copies;
    }

    /** Takes pieces out of the room, or gives them back if their number is negative. */
    static void take(long[] size, long[] room, int pieces) {
        for (int dimension = 0; dimension < size.length; dimension++) {
            room[dimension] -= size[dimension] * pieces;
        }
    }

    static BigInteger times(long first, long second) {
        return BigInteger.valueOf(first).multiply(BigInteger.valueOf(second));
    }
}
