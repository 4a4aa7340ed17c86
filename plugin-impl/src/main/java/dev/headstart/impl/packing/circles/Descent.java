package dev.headstart.impl.packing.circles;

/** Takes a state to a local minimum of its {@link Overlaps} by limited-memory BFGS (Liu and Nocedal, 1989). */
final class Descent {
    private static final int MEMORY = 4;
    /** Up to this many circles, a whole descent is over before anyone would notice. */
    private static final int QUICK = 150;

    private static final int REVIEW = 8;
    /** A descent is given up if this many more periods like the last would not take it below the cutoff. */
    private static final double HOPE = 10;

    private static final double LONGEST_STEP = 1;

    private final Overlaps overlaps;
    private final int length;
    private final double[][] steps;
    private final double[][] changes;
    private final double[] curvatures = new double[MEMORY];
    private final double[] weights = new double[MEMORY];
    private final double[] direction;
    private final double[] trial;
    private double[] gradient;
    private double[] trialGradient;
    private int remembered;
    private double scaling;

    Descent(Overlaps overlaps) {
        this.overlaps = overlaps;
        length = 2 * overlaps.size + 1;
        steps = new double[MEMORY][length];
        changes = new double[MEMORY][length];
        direction = new double[length];
        trial = new double[length];
        gradient = new double[length];
        trialGradient = new double[length];
    }

    /** Lowers the state's energy in place and returns it. Gives up early if it is unlikely to get below the cutoff. */
    double minimise(double[] state, double cutoff, int mostSteps, Effort effort) {
        remembered = 0;
        scaling = 0.25;
        double energy = overlaps.energy(state, gradient);
        double reviewed = energy;
        boolean slow = overlaps.size > QUICK;
        for (int step = 1; step <= mostSteps && energy > overlaps.negligible && !(slow && effort.mustStop()); step++) {
            double lower = advance(state, energy);
            effort.spend(overlaps.takeWork() + 4L * length + 40);
            if (!(lower < energy)) {
                break;
            }
            energy = lower;
            if (step % REVIEW == 0) {
                double gain = reviewed - energy;
                double squeeze = overlaps.pressure > 0 ? energy - overlaps.pressure * state[length - 1] : energy;
                if (gain < 1e-4 * squeeze || energy - HOPE * gain > cutoff) {
                    break;
                }
                reviewed = energy;
            }
        }
        return energy;
    }

    /** One step with a backtracking line search. Returns the new energy, or the old one if there is no way down. */
    private double advance(double[] state, double energy) {
        aim();
        double slope = dot(direction, gradient);
        double longest = 0;
        for (double component : direction) {
            double size = Math.abs(component);
            longest = size > longest ? size : longest;
        }
        double stride = Math.min(1, LONGEST_STEP / longest);
        for (int attempt = 0; attempt < 20 && slope > 0; attempt++, stride *= 0.35) {
            for (int index = 0; index < length; index++) {
                trial[index] = state[index] - stride * direction[index];
            }
            double lower = overlaps.energy(trial, trialGradient);
            if (lower <= energy - 1e-4 * stride * slope) {
                remember(state);
                return lower;
            }
        }
        return energy;
    }

    /** The two-loop recursion. The direction points uphill. */
    private void aim() {
        System.arraycopy(gradient, 0, direction, 0, length);
        int oldest = Math.max(0, remembered - MEMORY);
        for (int age = remembered - 1; age >= oldest; age--) {
            int slot = age % MEMORY;
            weights[slot] = dot(steps[slot], direction) / curvatures[slot];
            addTo(direction, -weights[slot], changes[slot]);
        }
        for (int index = 0; index < length; index++) {
            direction[index] *= scaling;
        }
        for (int age = oldest; age < remembered; age++) {
            int slot = age % MEMORY;
            addTo(direction, weights[slot] - dot(changes[slot], direction) / curvatures[slot], steps[slot]);
        }
    }

    private void remember(double[] state) {
        int slot = remembered % MEMORY;
        double[] step = steps[slot];
        double[] change = changes[slot];
        for (int index = 0; index < length; index++) {
            step[index] = trial[index] - state[index];
            change[index] = trialGradient[index] - gradient[index];
        }
        System.arraycopy(trial, 0, state, 0, length);
        double[] spare = gradient;
        gradient = trialGradient;
        trialGradient = spare;
        curvatures[slot] = dot(step, change);
        double squared = dot(change, change);
        if (curvatures[slot] > 1e-10 * squared && squared > 0) {
            scaling = curvatures[slot] / squared;
            remembered++;
        } else {
            // A flat or concave stretch: forget the past and take longer strides.
            remembered = 0;
            scaling = Math.min(1e6, 2 * scaling);
        }
    }

    private static void addTo(double[] target, double factor, double[] source) {
        for (int index = 0; index < target.length; index++) {
            target[index] += factor * source[index];
        }
    }

    /** Four sums at once, since one would wait for each addition. */
    private static double dot(double[] one, double[] other) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int index = 0;
        for (; index + 3 < one.length; index += 4) {
            first += one[index] * other[index];
            second += one[index + 1] * other[index + 1];
            third += one[index + 2] * other[index + 2];
            fourth += one[index + 3] * other[index + 3];
        }
        for (; index < one.length; index++) {
            first += one[index] * other[index];
        }
        return first + second + (third + fourth);
    }
}
