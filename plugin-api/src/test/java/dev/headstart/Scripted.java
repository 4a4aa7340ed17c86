package dev.headstart;

import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.problem.ProblemType;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.function.Consumer;

/** An algorithm that does what a test tells it, on a network whose plans cost 16 (A), 19 (B) and 22 (both). */
record Scripted(String id, Role role, Consumer<Run<Assignment>> script)
        implements Algorithm<FacilityLocation, Assignment> {
    static final FacilityLocation NETWORK = FacilityLocation.builder()
            .site(Site.named("A").openingCost(10))
            .site(Site.named("B").openingCost(10))
            .customer(Customer.named("near A"))
            .customer(Customer.named("near B"))
            .serviceCosts(new double[][] {{1, 8}, {5, 1}})
            .build();

    static Scripted at(Stage stage, String id, Consumer<Run<Assignment>> script) {
        return new Scripted(id, Role.byDefault(stage, 0), script);
    }

    static Assignment allFrom(String site) {
        return Assignment.builder(NETWORK)
                .open(site)
                .assign("near A", site)
                .assign("near B", site)
                .build();
    }

    @Override
    public ProblemType<FacilityLocation, Assignment> problemType() {
        return FacilityLocation.TYPE;
    }

    @Override
    public void run(FacilityLocation problem, Run<Assignment> run) {
        script.accept(run);
    }
}
