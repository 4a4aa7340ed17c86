package dev.headstart.location.facility;

import static dev.headstart.Exact.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The costs that every checker trusts, against the textbook formulas. */
class PairCostsTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final int SITES = 3;
    private static final int PLACES = 6;

    private final SplittableRandom random = new SplittableRandom(1);
    private final double[][] lengths = new double[PLACES][PLACES];
    private final List<Position> places = new ArrayList<>();

    /** Fills in the places and the lengths between them. */
    private Distance layOut(int kind) {
        places.clear();
        Tree.Builder tree = Tree.builder();
        double[] x = random.doubles(PLACES, -90, 90).toArray();
        double[] y = random.doubles(PLACES, -180, 360).toArray();
        for (int place = 0; place < PLACES; place++) {
            places.add(
                    kind < 2
                            ? Position.xy(x[place], y[place])
                            : kind < 4 ? Position.latLon(x[place], y[place]) : Position.node("n" + place));
            int parent = random.nextInt(Math.max(1, place));
            double edge = random.nextInt(4) * 0.7;
            if (place > 0) {
                tree.edge("n" + place, "n" + parent, edge);
            }
            for (int other = 0; other < place; other++) {
                double line = Math.hypot(x[place] - x[other], y[place] - y[other]);
                double haversine = haversine(x[place] - x[other])
                        + Math.cos(Math.toRadians(x[place]))
                                * Math.cos(Math.toRadians(x[other]))
                                * haversine(y[place] - y[other]);
                double arc = 2 * 6371.0088 * Math.asin(Math.sqrt(haversine));
                lengths[place][other] = new double[] {
                            line, line * line, arc, arc / 1.609344, edge + lengths[parent][other], NEVER
                        }
                        [kind];
                lengths[other][place] = lengths[place][other];
            }
        }
        return List.of(
                        Distance.euclidean(),
                        Distance.squaredEuclidean(),
                        Distance.greatCircleKm(),
                        Distance.greatCircleMiles(),
                        Distance.along(tree.build()),
                        Distance.table())
                .get(kind);
    }

    private static double haversine(double degrees) {
        return Math.pow(Math.sin(Math.toRadians(degrees) / 2), 2);
    }

    @Test
    void aPairCostsWhatItsLaneOrTheMatrixOrTheDistanceSays() {
        for (int trial = 0; trial < 240; trial++) {
            FacilityLocation.Builder builder = FacilityLocation.builder()
                    .distance(layOut(trial % 6).atRate(0.7).withDetour(1.3))
                    .commodity(Commodity.named("glass").atRate(3));
            double limit = random.nextBoolean() ? NEVER : Math.min(99_999, 1.3 * lengths[0][SITES]);
            double[][] matrix = random.nextInt(3) == 0 ? new double[][] {{1, 2, NEVER}, {4, 5, 6}, {7, 8, 9}} : null;
            double handling = random.nextInt(2) * 0.3;
            double[][] expected = new double[SITES][SITES];
            for (int index = 0; index < SITES; index++) {
                builder.site(Site.named("s" + index).at(places.get(index)).handlingCost(handling * index));
                double demand = random.nextInt(4) * 1.5;
                int fixed = random.nextInt(12);
                Customer customer = Customer.named("c" + index)
                        .at(places.get(SITES + index))
                        .demand(demand);
                customer = fixed < SITES ? customer.fixedSite("s" + fixed) : customer;
                builder.customer(index == 1 ? customer.commodity("glass") : customer);
                for (int site = SITES - 1; site >= 0; site--) {
                    int kind = random.nextInt(8);
                    Lane lane = Lane.between("s" + site, "c" + index).distance(site);
                    if (kind < 3) {
                        builder.lane(
                                List.of(lane, lane.tariff(11), lane.forbidden()).get(kind));
                    }
                    double length = kind < 3 ? site : 1.3 * lengths[site][SITES + index];
                    double haulage = length == NEVER ? NEVER : demand * (index == 1 ? 3 : 0.7) * length;
                    double transport = kind == 1 ? 11 * demand : matrix == null ? haulage : matrix[index][site];
                    boolean banned = kind == 2 || length > limit * (1 + 1e-9) || (fixed < SITES && fixed != site);
                    expected[index][site] = banned ? NEVER : transport + demand * handling * site;
                }
            }
            builder = matrix == null ? builder : builder.serviceCosts(matrix);
            assertCosts((limit == NEVER ? builder : builder.maxDistance(limit)).build(), expected);
        }
    }

    private static void assertCosts(FacilityLocation problem, double[][] expected) {
        double[] row = new double[SITES];
        for (int customer = 0; customer < SITES; customer++) {
            problem.serviceCosts(customer, row);
            for (int site = 0; site < SITES; site++) {
                assertThat(problem.serviceCost(customer, site)).isEqualTo(row[site]);
                assertThat(Math.min(1e99, row[site]))
                        .isCloseTo(Math.min(1e99, expected[customer][site]), withinPercentage(1e-10));
            }
        }
    }

    private static FacilityLocation.Builder serving(Customer customer) {
        return FacilityLocation.builder()
                .site(Site.named("A").at(Position.node("a")))
                .customer(customer)
                .serviceCosts(new double[1][1]);
    }

    @Test
    void problemsThatTheBoundsDoNotCoverAreRefused() {
        Customer twice = Customer.named("c").redundancy(2);
        assertRefused(() -> serving(twice.penalty(1)).build(), "with a penalty");
        assertRefused(() -> serving(twice.fixedSite("A")).build(), "with a fixedSite");
        assertRefused(() -> serving(twice).sourcing(Sourcing.SPLIT).build(), "with split sourcing");
        assertRefused(
                () -> serving(Customer.named("c").fixedSite("A").penalty(1)).build(), "has a fixedSite");
        assertRefused(() -> serving(twice.demand(6e11)).build(), "total demand");
        assertRefused(() -> serving(twice.demand(5e11).redundancy(20)).build(), "total demand");
        assertRefused(
                () -> serving(twice.demand(5e11)).customer(Customer.named("d")).build(), "total demand");
        assertRefused(() -> serving(twice).serviceCosts(new double[2][1]).build(), "2 rows");
        assertRefused(() -> serving(twice).maxDistance(1).build(), "no distance");
        assertRefused(
                () -> serving(twice).lane(Lane.between("A", "c").distance(1)).build(), "to give it a rate");
        assertRefused(() -> serving(twice).maxDistance(-1), "negative");
        assertRefused(() -> serving(twice).maxOpen(-1), "at least 0");
        Distance along = Distance.along(Tree.builder().edge("a", "b", 1).build());
        assertRefused(
                () -> serving(twice.at(Position.node("z"))).distance(along).build(), "node of customer \"c\"");
        assertRefused(() -> Tree.builder().edge("a", "b", -1), "negative");
        assertRefused(() -> along.atRate(-1), "negative");
        assertRefused(() -> along.withDetour(0.99), "between 1 and");
        assertRefused(() -> along.withDetour(1001), "between 1 and");
    }

    @Test
    void aLaneThatIsAmbiguousIsRefused() {
        FacilityLocation.Builder builder = FacilityLocation.builder()
                .distance(Distance.table())
                .site(Site.named("A"))
                .customer(Customer.named("c"))
                .lane(Lane.between("A", "c").tariff(1));
        assertThat(builder.build().serviceCost(0, 0)).isEqualTo(1);
        assertRefused(() -> builder.maxDistance(1).build(), "a tariff and no distance");
        assertRefused(() -> builder.lane(Lane.between("A", "c")).build(), "two entries");
    }
}
