package dev.headstart.impl.packing.circles;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One line of search for a lower strip: basin hopping under pressure, begun anew whenever it stalls. */
final class StripLowering {
    /** About the overlap under pressure, in mean radii. Softer states are no guide to the layouts near them. */
    private static final double SOFTNESS = 0.008;

    /** The rise in energy that is accepted, as a share of the energy of one circle. */
    private static final double TEMPERATURE = 0.003;

    private static final int MOST_TO_SCATTER = 300;
    private static final int HOPS_PER_CIRCLE = 30;

    private final Grid grid;
    private final SplittableRandom random;
    private @Nullable Hopping hopping;
    private double releasedEnergy;
    private int starts;

    StripLowering(Grid grid, SplittableRandom random) {
        this.grid = grid;
        this.random = random;
    }

    /** Searches on while the effort lasts, and returns the best of what it found and {@code known}. */
    Sheet advance(Sheet known, Effort effort) {
        Sheet best = known;
        int size = known.size();
        boolean similar = grid.radius[grid.kinds() - 1] > 0.9 * grid.radius[0];
        while (effort.remains()) {
            Hopping current = hopping == null ? begin(best, similar) : hopping;
            int patience = similar ? 30 + size : HOPS_PER_CIRCLE * size;
            while (current.sinceProgress() < patience && effort.remains()) {
                current.hop(TEMPERATURE / size, effort);
            }
            if (current.lowestEnergy() < releasedEnergy) {
                releasedEnergy = current.lowestEnergy();
                Sheet found = current.release(best.top, effort);
                best = found != null && found.top < best.top ? found : best;
            }
            hopping = current.sinceProgress() < patience ? current : null;
        }
        return best;
    }

    private Hopping begin(Sheet best, boolean similar) {
        Hopping fresh = new Hopping(grid, best, random);
        double softness = SOFTNESS * random.nextDouble(0.5, 1.5);
        fresh.press(best.top, similar || starts % 4 == 3 ? softness / 4 : softness);
        if (starts++ % 3 != 0 && best.size() <= MOST_TO_SCATTER) {
            fresh.restart();
        }
        releasedEnergy = Double.POSITIVE_INFINITY;
        return fresh;
    }
}
