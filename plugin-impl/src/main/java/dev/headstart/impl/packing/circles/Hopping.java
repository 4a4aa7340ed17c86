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
    private static final int CAREFUL_WORK = 4_000_000;
    private static final int STAGES = 7;
    private static final double EASING = 6;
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

    /**
     * Frees the top, starts it at a height, and presses on it until circles overlap by about this share of a radius.
     */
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
            moves.placeMissing(trial, effort);
        } else {
            moves.perturb(trial, effort);
            cutoff = energy * (1 - temperature * StrictMath.log(1 - random.nextDouble()));
        }
        double reached = descent.minimise(trial, cutoff, energy == NEVER ? carefulSteps() : STEPS, effort);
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

    /**
     * Takes the pressure off the lowest state in stages, and gives a layout if one ends below {@code limit}. At each
     * stage the circles swell by the overlap that is to be expected, so that their true outlines come apart.
     */
    @Nullable
    Sheet release(double limit, Effort effort) {
        double pressure = overlaps.pressure;
        double[] eased = lowest.clone();
        Sheet best = null;
        double ceiling = limit;
        for (int stage = 0; stage < STAGES && !effort.mustStop(); stage++) {
            overlaps.swelling = stage == 0 ? 0 : overlaps.deepest(eased) / EASING;
            overlaps.pressure /= EASING;
            double total = descent.minimise(eased, NEVER, carefulSteps(), effort);
            Sheet sheet = stage == 0 ? null : snap(eased);
            if (sheet != null && sheet.top < ceiling) {
                best = sheet;
                ceiling = sheet.top;
            }
            // Overlaps are in proportion to the pressure, so this is about the height at which they vanish.
            double height = 2 * total / overlaps.pressure - eased[2 * size];
            if (height * (1 - 3 * overlaps.swelling) * overlaps.unit > ceiling) {
                break;
            }
        }
        overlaps.pressure = pressure;
        overlaps.swelling = 0;
        return best;
    }

    private int carefulSteps() {
        return Math.max(2 * STEPS, Math.min(CAREFUL_STEPS, CAREFUL_WORK / size));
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
