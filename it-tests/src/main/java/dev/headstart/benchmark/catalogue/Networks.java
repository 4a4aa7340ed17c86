package dev.headstart.benchmark.catalogue;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.Tree;
import dev.headstart.location.facility.Commodity;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.Sourcing;
import dev.headstart.problem.Problem;
import java.util.SplittableRandom;

/** The catalogue's instances of location. */
final class Networks {
    private static final int NODES = 41;
    private static final int BRANCHES = 4;

    private Networks() {}

    static FacilityLocation uncapacitated(int redundancy, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        FacilityLocation.Builder network = FacilityLocation.builder().distance(Distance.euclidean());
        double scale = random.nextDouble(300, 3000);
        for (int number = 0; number < 50; number++) {
            network.site(Site.named("s" + number).at(somewhere(random)).openingCost(scale * random.nextDouble(1, 1.2)));
        }
        for (int number = 0; number < 200; number++) {
            network.customer(customer(number, somewhere(random), random).redundancy(redundancy));
        }
        return network.build();
    }

    static FacilityLocation capacitated(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        FacilityLocation.Builder network = split(Distance.euclidean());
        for (int number = 0; number < 15; number++) {
            network.site(Site.named("s" + number)
                    .at(somewhere(random))
                    .openingCost(3000)
                    .capacity(100));
        }
        for (int number = 0; number < 50; number++) {
            network.customer(customer(number, somewhere(random), random));
        }
        return network.build();
    }

    static FacilityLocation oneCustomer(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        FacilityLocation.Builder network = split(Distance.euclidean());
        for (int number = 0; number < 20; number++) {
            int capacity = random.nextInt(20, 100);
            network.site(Site.named("s" + number)
                    .at(somewhere(random))
                    .openingCost(1000 * Math.sqrt(capacity))
                    .capacity(capacity));
        }
        return network.customer(Customer.named("mill").at(somewhere(random)).demand(200))
                .build();
    }

    static FacilityLocation tree(boolean hasCommodities, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Tree.Builder tree = Tree.builder();
        for (int node = 1; node < NODES; node++) {
            tree.edge("n" + node, "n" + Math.max(0, node - BRANCHES), random.nextInt(1, 10));
        }
        FacilityLocation.Builder network = split(Distance.along(tree.build()));
        for (int number = 0; number < 20; number++) {
            network.site(Site.named("s" + number)
                    .at(someNode(random))
                    .openingCost(random.nextInt(500, 1000))
                    .capacity(60));
        }
        if (hasCommodities) {
            network.commodity(Commodity.named("0"))
                    .commodity(Commodity.named("1").atRate(3));
        }
        for (int number = 0; number < 40; number++) {
            Customer customer = customer(number, someNode(random), random);
            network.customer(hasCommodities ? customer.commodity(Integer.toString(number % 2)) : customer);
        }
        return network.build();
    }

    static Problem<?> multilevel(boolean hasCapacities, boolean hasPenalties, long seed) {
        return dev.headstart.benchmark.layers.Networks.inSquare(
                seed, new int[] {5, 15}, 80, 1, hasCapacities, hasPenalties);
    }

    private static FacilityLocation.Builder split(Distance distance) {
        return FacilityLocation.builder().sourcing(Sourcing.SPLIT).distance(distance);
    }

    private static Customer customer(int number, Position position, SplittableRandom random) {
        return Customer.named("c" + number).at(position).demand(random.nextInt(1, 20));
    }

    private static Position somewhere(SplittableRandom random) {
        return Position.xy(random.nextDouble(100), random.nextDouble(100));
    }

    private static Position someNode(SplittableRandom random) {
        return Position.node("n" + random.nextInt(NODES));
    }
}
