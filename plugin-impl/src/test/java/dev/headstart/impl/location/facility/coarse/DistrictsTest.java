package dev.headstart.impl.location.facility.coarse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Headstart;
import dev.headstart.Outcome;
import dev.headstart.impl.catalogue.ListedAlgorithm;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.transport.Transport;
import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.location.facility.Sourcing;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One pass over the districts of a poor plan, with the checker as the judge of what comes out. */
class DistrictsTest {
    private static final int SITES = 90;

    /** The checked cost of the plan before the pass, and of the one after it. */
    private final List<Double> costs = new ArrayList<>();

    /** One bit of the number for each rule. Every third site is enough to serve everyone. */
    private static FacilityLocation network(int rules, double openingCost) {
        SplittableRandom random = new SplittableRandom(rules);
        FacilityLocation.Builder builder =
                FacilityLocation.builder().distance(Distance.euclidean()).sourcing(Sourcing.SPLIT);
        for (int index = 0; index < SITES; index++) {
            Site site = Site.named("s" + index)
                    .at(Position.xy(10 * (index % 10), 10 * (index / 10)))
                    .openingCost(openingCost * random.nextDouble(1, 2));
            site = index == 3 ? site : site.capacity(index % 7 == 1 ? 0 : random.nextInt(50, 90));
            boolean isForced = (rules & 1) != 0 && index % 15 < 2;
            builder.site(isForced ? site.status(index % 3 == 0 ? SiteStatus.OPEN : SiteStatus.CLOSED) : site);
        }
        for (int index = 0; index < 300; index++) {
            Customer customer = Customer.named("c" + index)
                    .at(Position.xy(random.nextDouble(90), random.nextDouble(80)))
                    .demand(random.nextInt(8));
            if ((rules & 2) != 0 && index % 50 == 1) {
                customer = customer.at(Position.xy(60, 5)).fixedSite("s6");
            } else if ((rules & 4) != 0 && index % 2 == 0) {
                customer = customer.penalty(random.nextInt(120));
            }
            builder.customer(customer);
        }
        builder = (rules & 8) != 0 ? builder.maxOpen(SITES / 3) : builder;
        return ((rules & 16) != 0 ? builder.maxDistance(35) : builder).build();
    }

    private Outcome<Assignment> replan(FacilityLocation problem, IntPredicate isOpenAtFirst) {
        ListedAlgorithm<FacilityLocation, Assignment> pass =
                new ListedAlgorithm<>(FacilityLocation.TYPE, "pass", Role.byDefault(Stage.CONSTRUCT, 0), "One pass.") {
                    @Override
                    public void run(FacilityLocation problem, Run<Assignment> run) {
                        Network network = Network.indexed(problem, run);
                        boolean[] open = new boolean[SITES];
                        for (int site = 0; site < SITES; site++) {
                            open[site] = isOpenAtFirst.test(site);
                        }
                        double[] shares = new double[SITES];
                        Arrays.fill(shares, 0.3);
                        Assignment first = serve(network, open, run);
                        serve(network, Districts.replan(network, first, shares, run), run);
                    }
                };
        Outcome<Assignment> outcome = Headstart.of(List.of(pass)).solve(problem);
        assertThat(outcome.failures()).isEmpty();
        assertThat(costs).hasSize(2);
        return outcome;
    }

    private Assignment serve(Network network, boolean[] open, Run<Assignment> run) {
        Transport transport = new Transport(network, run);
        assertThat(transport.solve(open, Double.POSITIVE_INFINITY)).isEqualTo(Transport.Result.SOLVED);
        Assignment plan = transport.plan();
        run.offer(plan);
        costs.add(FacilityLocation.TYPE.checker(network.problem).evaluate(plan).cost());
        return plan;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 12, 22, 25, 31})
    void lowersTheCostAndKeepsEveryRule(int rules) {
        Outcome<Assignment> outcome = replan(network(rules, 300), site -> site % 3 == 0);

        assertThat(costs.get(1)).isLessThan(0.97 * costs.get(0));
        assertThat(outcome.orElseThrow().certificate().cost()).isEqualTo(costs.get(1));
    }

    @Test
    void aPlanThatCannotBeBetteredKeepsItsCost() {
        replan(network(4, 0), site -> true);

        assertThat(costs.get(1)).isLessThanOrEqualTo(costs.get(0) * (1 + 1e-12));
    }
}
