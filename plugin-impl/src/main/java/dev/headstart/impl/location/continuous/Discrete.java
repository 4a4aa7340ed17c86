package dev.headstart.impl.location.continuous;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Solution;
import dev.headstart.location.Distance;
import dev.headstart.location.Metric;
import dev.headstart.location.Position;
import dev.headstart.location.continuous.Siting;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.problem.Quantities;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Run;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The problem of facility location that is left when sites may open only at some candidates. */
final class Discrete {
    /** Up to this many customers, all can be candidates: lists or a matrix of all pairs fit in about 500 MiB. */
    static final int MOST_HOSTS = 4000;

    final FacilityLocation network;

    private final Space space;
    private final double[][] candidates;

    private Discrete(Space space, double[][] candidates, FacilityLocation network) {
        this.space = space;
        this.candidates = candidates;
        this.network = network;
    }

    /** Whether costs follow from positions in facility location too, so that no matrix is needed. */
    private static boolean hasPositions(Space space) {
        Distance distance = space.problem.distance();
        boolean isSquared = distance.metric() == Metric.SQUARED_EUCLIDEAN;
        return space.problem.dimensions() == 2 && (space.power == 1 || isSquared);
    }

    /** Empty after a stop. */
    static Optional<Discrete> of(Space space, double[][] candidates, Run<Siting> run) {
        FacilityLocation.Builder builder = FacilityLocation.builder();
        boolean placed = hasPositions(space);
        for (int candidate = 0; candidate < candidates.length; candidate++) {
            Site site = Site.named(Integer.toString(candidate)).openingCost(space.openingCost);
            builder.site(placed ? site.at(position(space, candidates[candidate], candidate % space.count)) : site);
        }
        double[][] rows = new double[space.count][];
        for (int index = 0; index < space.count; index++) {
            if (run.shouldStop()) {
                return Optional.empty();
            }
            Customer customer = Customer.named(
                            space.problem.customers().get(index).id())
                    .demand(Quantities.toDecimal(space.problem.scaledDemand(index)));
            builder.customer(placed ? customer.at(position(space, space.points[index], index)) : customer);
            rows[index] = new double[placed ? 0 : candidates.length];
            for (int candidate = 0; candidate < rows[index].length; candidate++) {
                rows[index][candidate] = Math.min(1e100, space.cost(index, candidates[candidate]));
            }
        }
        if (space.isCountLimited()) {
            builder.maxOpen(space.most);
        }
        FacilityLocation network =
                (placed ? builder.distance(space.problem.distance()) : builder.serviceCosts(rows)).build();
        return Optional.of(new Discrete(space, candidates, network));
    }

    private static Position position(Space space, double[] point, int customer) {
        double[] place = space.coordinates(point, customer);
        return space.onEarth ? Position.latLon(place[0], place[1]) : Position.xy(place[0], place[1]);
    }

    /** Runs these algorithms on it, on the calling thread, until they end or the outer solve should stop. */
    Solution<Assignment> solve(List<Algorithm<FacilityLocation, Assignment>> algorithms, Run<Siting> run) {
        Options options =
                Options.defaults().threads(1).seed(run.random().nextLong()).cancelWhen(run::shouldStop);
        Outcome<Assignment> outcome = Headstart.of(algorithms).solve(network, options);
        if (!outcome.failures().isEmpty()) {
            throw new IllegalStateException(outcome.failures().get(0).message());
        }
        return outcome.orElseThrow();
    }

    /** The customers with the chosen candidates, or with the first if none is chosen. */
    Clustering opening(IntPredicate isOpen, Run<Siting> run) {
        double[][] sites = IntStream.range(0, candidates.length)
                .filter(isOpen)
                .mapToObj(candidate -> candidates[candidate])
                .toArray(double[][]::new);
        return new Clustering(space, run, space.everyone(), sites.length > 0 ? sites : new double[][] {candidates[0]});
    }
}
