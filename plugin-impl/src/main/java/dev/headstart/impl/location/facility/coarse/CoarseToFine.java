package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.catalogue.ListedAlgorithm;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Merges neighbouring customers, solves the smaller network, and carries its sites and prices back; then again with
 * four times as many cells, until the gap is met.
 *
 * <p>With k of m sites open, a customer's price reaches about m / k sites. So c cells for each open site make about
 * c m pairs, however many customers there are and however dear the sites. Merging costs a share of the gap that falls
 * with c. It has no factor. The bound holds for all pairs, as the checker derives it from the real customers' prices.
 */
public final class CoarseToFine extends ListedAlgorithm<FacilityLocation, Assignment> {
    /** For the service loader. */
    public CoarseToFine() {
        super(
                FacilityLocation.TYPE,
                "fl-coarse-to-fine",
                Role.byDefault(Stage.CONSTRUCT, 20),
                "Plans and prices for a large network from coordinates, through ever finer groups of customers.");
    }

    @Override
    public Applicability applicability(FacilityLocation problem) {
        return Outline.applicability(problem);
    }

    @Override
    public Promise promise(FacilityLocation problem, Context context) {
        return Promise.none("The algorithm fl-coarse-to-fine has no worst-case factor.");
    }

    @Override
    public void run(FacilityLocation problem, Run<Assignment> run) {
        new Refinement(Outline.of(problem, run), run).refine();
    }
}
