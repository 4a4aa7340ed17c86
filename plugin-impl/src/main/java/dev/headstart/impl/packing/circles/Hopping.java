package dev.headstart.impl.packing.circles;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Basin hopping for the circles of one container: jump, descend, and keep the result unless it is much worse.
 *
 * <p>In a bin it looks for a state without overlap. In a strip it looks for the lowest state under a constant pressure
 * on the top, which {@link #release} turns into a layout. Wales and Doye (1997).
 */
final class Hopping {
    private static final int STEPS = 400;
    private static final int CAREFUL_STEPS = 3_000;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Grid grid;
    private final int[] kinds;
    private final int size;
    private final SplittableRandom random;
    private final Overlaps overlaps;
    private final Descent descent;
    private final Moves moves;
    private double[] state;
    private double[] trial;
    private final double[] lowest;
    private double energy = NEVER;
    private double lowestEnergy = NEVER;
    private int sinceProgress;

    /** Starts from a sheet whose circles may overlap, or have NaN for coordinates. */
    Hopping(Grid grid, Sheet start, SplittableRandom random) {
        this.grid = grid;
        this.random = random;
        kinds = start.kinds;
        size = kinds.length;
        overlaps = new Overlaps(grid, kinds);
        descent = new Descent(overlaps);
        moves = new Moves(overlaps, random);
        state = new double[2 * size + 1];
        trial = new double[state.length];
        lowest = new double[state.length];
        for (int circle = 0; circle < size; circle++) {
            state[2 * circle] = start.x[circle] / overlaps.unit;
            state[2 * circle + 1] = start.y[circle] / overlaps.unit;
        }
        state[2 * size] = grid.height / overlaps.unit;
    }

    /** Frees the top, starts it at a height, and presses on it until circles overlap by about this share of a radius. */
    void press(double height, double softness) {
        state[2 * size] = height / overlaps.unit;
        overlaps.pressure = softness * overlaps.width;
    }

    /** The hops since the last real gain. */
    int sinceProgress() {
        return sinceProgress;
    }

    /** The least energy since the last restart. */
    double lowestEnergy() {
        return lowestEnergy;
    }

    /** Forgets the state, and starts from random points or, more often for similar circles, a random lattice. */
    void restart() {
        boolean similar = overlaps.radius[size - 1] > 0.7 * overlaps.radius[0];
        if (similar && random.nextInt(3) > 0) {
            moves.arrange(state);
        } else {
            moves.scatter(state);
        }
        energy = NEVER;
        lowestEnergy = NEVER;
        sinceProgress = 0;
    }

    /**
     * One hop; the first only descends.
     *
     * @param temperature the mean rise in energy that is accepted, as a share of the energy
     */
    void hop(double temperature, Effort effort) {
        System.arraycopy(state, 0, trial, 0, state.length);
        double cutoff = NEVER;
        if (energy == NEVER) {
            for (int circle = 0; circle < size; circle++) {
                if (Double.isNaN(trial[2 * circle])) {
                    moves.relocate(trial, circle, effort);
                }
            }
        } else {
            moves.perturb(trial, effort);
            cutoff = energy * (1 - temperature * StrictMath.log(1 - random.nextDouble()));
        }
        double reached = descent.minimise(trial, cutoff, energy == NEVER ? CAREFUL_STEPS : STEPS, effort);
        sinceProgress++;
        if (reached < cutoff) {
            double[] spare = state;
            state = trial;
            trial = spare;
            energy = reached;
        }
        if (energy < lowestEnergy) {
            sinceProgress = energy < lowestEnergy * (overlaps.pressure > 0 ? 1 - 1e-5 : 0.99) ? 0 : sinceProgress;
            lowestEnergy = energy;
            System.arraycopy(state, 0, lowest, 0, state.length);
        }
    }

    /** The state as a layout, if it has no overlap. */
    @Nullable
    Sheet fitted() {
        return energy <= overlaps.negligible ? snap(state) : null;
    }

    /** The start with its last small overlaps removed, if a descent can do that. */
    @Nullable
    Sheet loosen(Effort effort) {
        hop(0, effort);
        return fitted();
    }

    /** Takes the pressure off the lowest state, and gives the layout if it ends below {@code limit}. */
    @Nullable
    Sheet release(double limit, Effort effort) {
        double pressure = overlaps.pressure;
        double[] eased = lowest.clone();
        double ceiling = limit / overlaps.unit;
        double height = 0;
        for (int stage = 0; stage < 3 && height < ceiling; stage++) {
            overlaps.pressure /= 8;
            double total = descent.minimise(eased, NEVER, CAREFUL_STEPS, effort);
            // Overlaps are in proportion to the pressure, so this is the height at which they vanish.
            height = 2 * total / overlaps.pressure - eased[2 * size];
        }
        overlaps.pressure = 0;
        Sheet sheet = null;
        for (double slack = 2e-6; sheet == null && slack < 0.05 && !effort.mustStop(); slack *= 4) {
            eased[2 * size] = height * (1 + slack);
            if (eased[2 * size] >= ceiling) {
                break;
            }
            if (descent.minimise(eased, overlaps.negligible, CAREFUL_STEPS, effort) <= overlaps.negligible) {
                sheet = snap(eased);
            }
        }
        overlaps.pressure = pressure;
        return sheet;
    }

    private @Nullable Sheet snap(double[] found) {
        double[] x = new double[size];
        double[] y = new double[size];
        for (int circle = 0; circle < size; circle++) {
            x[circle] = found[2 * circle] * overlaps.unit;
            y[circle] = found[2 * circle + 1] * overlaps.unit;
        }
        return grid.snap(kinds, x, y);
    }
}
