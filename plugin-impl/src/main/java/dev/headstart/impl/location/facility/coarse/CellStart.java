package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.catalogue.ListedAlgorithm;
import dev.headstart.impl.location.facility.network.Workload;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Cuts the map into cells of customers and opens a site for each, in O(n log m). It has no factor. The number of sites
 * that it opens tells whether the algorithms with a factor can be afforded.
 */
public final class CellStart extends ListedAlgorithm<FacilityLocation, Assignment> {
    /** For the service loader. */
    public CellStart() {
        super(
                FacilityLocation.TYPE,
                "fl-cells",
                Role.byDefault(Stage.CONSTRUCT, 5),
                "A first plan for a large network from coordinates, with a site for each cell of the map.");
    }

    @Override
    public Applicability applicability(FacilityLocation problem) {
        return Outline.applicability(problem);
    }

    @Override
    public Promise promise(FacilityLocation problem, Context context) {
        return Promise.none("The algorithm fl-cells has no worst-case factor.");
    }

    @Override
    public void run(FacilityLocation problem, Run<Assignment> run) {
        Workload.of(run).allow(Outline.of(problem, run).isSmall(), false);
    }
}
