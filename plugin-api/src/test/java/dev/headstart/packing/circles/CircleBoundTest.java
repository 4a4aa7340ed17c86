package dev.headstart.packing.circles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.packing.circles.RuleBound.Rule;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each bound against its theorem, written out plainly for circles that are grown by half the clearance. */
class CircleBoundTest {
    private static final double HEXAGONAL = 0.9068996821171089;

    /** The largest radius at which 2, 3, ... 9 equal circles fit a unit square. */
    private static final double[] RADII = {
        0.292893218813, 0.254333095030, 0.25, 0.207106781186, 0.187680601147, 0.174457630187, 0.170540688701, 1 / 6.0
    };

    private record Kind(Circle circle, double radius, int count, int weight) {}

    private final List<Kind> kinds = new ArrayList<>();
    private SplittableRandom random;
    private CirclePacking problem;
    private double clearance;
    private double narrow;
    private double along;
    private int payload;

    private void load(long seed, boolean strip) {
        random = new SplittableRandom(seed);
        double width = random.nextDouble(5, 8);
        double height = random.nextBoolean() || strip ? width : random.nextDouble(5, 12);
        clearance = random.nextBoolean() ? 0 : random.nextDouble(0.3);
        payload = strip || random.nextBoolean() ? 0 : random.nextInt(9, 40);
        narrow = Math.min(width, height) + clearance;
        along = Math.max(width, height) + clearance;
        CirclePacking.Builder builder = CirclePacking.builder().clearance(clearance);
        builder = strip ? builder.strip(width) : builder.bin(width, height);
        builder = payload > 0 ? builder.payload(payload) : builder;
        kinds.clear();
        double radius = 0;
        for (int number = random.nextInt(1, 5); number > 0; number--) {
            radius = radius > 0 && random.nextInt(5) == 0 ? radius : random.nextDouble(0.6, 2.5);
            int count = random.nextInt(1, random.nextBoolean() ? 4 : 3000);
            int weight = random.nextInt(10);
            Circle circle =
                    Circle.named("c" + number).radius(radius).count(count).weight(weight);
            builder.circle(circle);
            kinds.add(new Kind(circle, radius + clearance / 2, count, weight));
        }
        kinds.sort(Comparator.comparingDouble(Kind::radius).reversed());
        problem = builder.circle(Circle.named("absent").radius(99).count(0)).build();
    }

    private double prove(Witness witness) {
        return ((Proof.Bound) CirclePacking.TYPE.checker(problem).prove(witness)).value();
    }

    private double prove(Rule rule, Kind kind) {
        return prove(RuleBound.of(rule, kind.circle().id()));
    }

    private List<Kind> from(Kind least) {
        return kinds.stream().filter(kind -> kind.radius() >= least.radius()).toList();
    }

    private static int count(List<Kind> some) {
        return some.stream().mapToInt(Kind::count).sum();
    }

    /** Florian's triangle has the centres of one large and two small circles that all touch. */
    private static double density(double small, double large) {
        double apex = 2 * Math.asin(small / (small + large));
        double covered = apex / 2 * large * large + (Math.PI - apex) / 2 * small * small;
        return small >= 0.75 * large ? HEXAGONAL : covered / (Math.pow(small + large, 2) * Math.sin(apex) / 2);
    }

    private double areaNeeded(Kind least) {
        double whole = 0;
        double cut = 0;
        for (Kind kind : from(least)) {
            whole += kind.count() * Math.PI * Math.pow(kind.radius(), 2);
            cut += kind.count() * Math.PI * Math.pow(Math.min(kind.radius(), least.radius() / 0.75), 2);
        }
        return Math.max(whole / density(least.radius(), kinds.get(0).radius()), cut / HEXAGONAL);
    }

    /** What a circle at a long wall covers of the centre line. */
    private double chord(double radius) {
        return 2 * Math.sqrt(Math.max(0, radius * radius - Math.pow(narrow / 2 - radius, 2)));
    }

    private double ends(double radius) {
        return 2 * radius - chord(radius);
    }

    private double chords(Kind least) {
        return from(least).stream()
                .mapToDouble(kind -> kind.count() * chord(kind.radius()))
                .sum();
    }

    private boolean conflict(double first, double second) {
        return Math.hypot(narrow - first - second, along - first - second) < first + second;
    }

    private double oler(double radius, double length) {
        double across = narrow / (2 * radius) - 1;
        double lengthwise = length / (2 * radius) - 1;
        return across * lengthwise / Math.sin(Math.PI / 3) + across + lengthwise + 1;
    }

    private int capacity(double radius) {
        double most = Math.min(oler(radius, along), chord(radius) > 0 ? (along - ends(radius)) / chord(radius) : 999);
        for (int circles = 2; circles <= 9; circles++) {
            most = radius > RADII[circles - 2] * along ? Math.min(most, circles - 1) : most;
        }
        return conflict(radius, radius) ? 1 : (int) most;
    }

    @Test
    void theRulesForAStripStayJustBelowTheirTheorems() {
        for (long seed = 0; seed < 200; seed++) {
            load(seed, true);
            for (Kind kind : kinds) {
                double radius = kind.radius();
                double first = oler(radius, 2 * radius);
                double rows = Math.max(0, count(from(kind)) - first) / (oler(radius, 4 * radius) - first);
                assertLength(prove(Rule.DENSITY, kind), areaNeeded(kind) / narrow);
                assertLength(prove(Rule.COUNT, kind), 2 * radius * (1 + rows));
                assertLength(
                        prove(Rule.CENTRE_LINE, kind),
                        chords(kind) > 0 ? chords(kind) + ends(kinds.get(0).radius()) : 0);
                BigDecimal diameter = kind.circle().radius().multiply(BigDecimal.valueOf(2));
                assertThat(new BigDecimal(prove(Rule.DIAMETER, kind)))
                        .isBetween(diameter.subtract(new BigDecimal("1e-14")), diameter);
            }
        }
    }

    /** The bound keeps its whole margin for rounding, on the length and on the clearance. */
    private void assertLength(double bound, double length) {
        assertThat(bound)
                .isBetween(
                        Math.max(0, length * (1 - 1e-7) - clearance),
                        Math.max(0, length * (1 - 0.99e-9) - clearance * (1 + 0.99e-9)));
    }

    @Test
    void theRulesForBinsGiveWhatTheirTheoremsDo() {
        for (long seed = 0; seed < 400; seed++) {
            load(seed, false);
            double first = prove(CirclePacking.TYPE.checker(problem).firstWitness());
            for (Kind kind : kinds) {
                assertThat(prove(Rule.COUNT, kind)).isLessThanOrEqualTo(first);
                assertThat(List.of(
                                prove(Rule.DENSITY, kind),
                                prove(Rule.COUNT, kind),
                                prove(Rule.CENTRE_LINE, kind),
                                prove(Rule.CLIQUE, kind)))
                        .as("seed %d", seed)
                        .containsExactly(byDensity(kind), byCount(kind), byCentreLine(kind), clique(kind));
                if (payload > 0) {
                    assertThat(prove(Rule.PAYLOAD, kind))
                            .isEqualTo(byPayload(kind))
                            .isLessThanOrEqualTo(first);
                }
            }
        }
    }

    private double byDensity(Kind least) {
        return Math.ceil(areaNeeded(least) / narrow / along);
    }

    private double byCount(Kind least) {
        return Math.ceil((double) count(from(least)) / capacity(least.radius()));
    }

    private double byCentreLine(Kind least) {
        return Math.ceil(chords(least) / (along - ends(kinds.get(0).radius())));
    }

    private double clique(Kind least) {
        List<Kind> larger =
                kinds.stream().filter(kind -> kind.radius() > least.radius()).toList();
        if (conflict(least.radius(), least.radius())) {
            return count(from(least));
        }
        return larger.stream().allMatch(kind -> conflict(kind.radius(), least.radius())) ? count(larger) + 1 : 1;
    }

    private double byPayload(Kind lightest) {
        double total =
                kinds.stream().mapToInt(kind -> kind.count() * kind.weight()).sum();
        double heavy = count(kinds.stream()
                .filter(kind -> kind.weight() >= lightest.weight())
                .toList());
        return Math.ceil(Math.max(total / payload, heavy / Math.floor((double) payload / lightest.weight())));
    }

    @Test
    void classPricesAllowForEveryMixThatNoRuleExcludes() {
        for (long seed = 0; seed < 600; seed++) {
            load(seed, false);
            int[] prices = prices();
            assertThat(prove(classes(prices))).as("seed %d", seed).isEqualTo(byClasses(prices));
        }
    }

    private int[] prices() {
        return kinds.stream()
                .mapToInt(kind -> 1 + (int) (kind.radius() * kind.radius() * random.nextInt(10, 20)))
                .toArray();
    }

    private ClassPrices classes(int[] prices) {
        List<ClassPrices.Entry> classes = new ArrayList<>();
        for (Kind kind : kinds) {
            classes.add(
                    new ClassPrices.Entry(kind.circle().radius(), kind.circle().weight(), prices[classes.size()]));
        }
        classes.add(new ClassPrices.Entry(BigDecimal.valueOf(99), BigDecimal.ZERO, 1_000_000));
        return ClassPrices.of(classes);
    }

    private double byClasses(int[] prices) {
        double total = 0;
        for (Kind kind : kinds) {
            total += kind.count()
                    * IntStream.range(0, prices.length)
                            .filter(other -> kinds.get(other).radius() <= kind.radius()
                                    && (payload == 0 || kinds.get(other).weight() <= kind.weight()))
                            .map(other -> prices[other])
                            .reduce(0, Math::max);
        }
        return Math.ceil(total / dearest(prices, new ArrayList<>()));
    }

    @Test
    void aBinThatIsTooSmallByLessThanTheMarginForRoundingGetsTheBenefitOfTheDoubt() {
        for (long seed = 0; seed < 150; seed++) {
            load(seed, false);
            int[] prices = prices();
            Kind kind = kinds.get(kinds.size() - 1);
            String id = kind.circle().id();
            assertMargin(seed, RuleBound.of(Rule.DENSITY, id), () -> byDensity(kind));
            assertMargin(seed, RuleBound.of(Rule.COUNT, id), () -> byCount(kind));
            assertMargin(seed, RuleBound.of(Rule.CENTRE_LINE, id), () -> byCentreLine(kind));
            assertMargin(seed, classes(prices), () -> byClasses(prices));
        }
    }

    /** Lengthens the bin to where the theorem's bound drops, and then shortens it by a hair. */
    private void assertMargin(long seed, Witness witness, DoubleSupplier theorem) {
        load(seed, false);
        double start = theorem.getAsDouble();
        double shorter = along;
        double longer = 1.2 * along;
        while (longer - shorter > 1e-11) {
            along = (shorter + longer) / 2;
            if (theorem.getAsDouble() < start) {
                longer = along;
            } else {
                shorter = along;
            }
        }
        along = longer;
        double dropped = theorem.getAsDouble();
        // Conflicts are decided exactly, and need no margin.
        int conflicts = conflicts();
        along *= 1 - 4e-10;
        if (conflicts() == conflicts) {
            CirclePacking.Builder builder =
                    CirclePacking.builder().clearance(clearance).bin(narrow - clearance, along - clearance);
            kinds.forEach(kind -> builder.circle(kind.circle()));
            problem = (payload > 0 ? builder.payload(payload) : builder).build();
            assertThat(prove(witness)).as("seed %d", seed).isEqualTo(dropped);
        }
    }

    private int conflicts() {
        return (int) kinds.stream()
                .flatMap(first -> kinds.stream().filter(second -> conflict(first.radius(), second.radius())))
                .count();
    }

    /** The most that can be added to a mix, by falling radius. */
    private int dearest(int[] prices, List<Integer> mix) {
        int most = 0;
        for (int next = mix.isEmpty() ? 0 : mix.get(mix.size() - 1); next < prices.length; next++) {
            mix.add(next);
            most = isAllowed(mix) ? Math.max(most, prices[next] + dearest(prices, mix)) : most;
            mix.remove(mix.size() - 1);
        }
        return most;
    }

    private boolean isAllowed(List<Integer> mix) {
        double largest = kinds.get(mix.get(0)).radius();
        double smallest = kinds.get(mix.get(mix.size() - 1)).radius();
        double area = 0;
        double line = ends(largest);
        int weight = 0;
        for (int number : mix) {
            area += Math.PI * Math.pow(kinds.get(number).radius(), 2);
            line += chord(kinds.get(number).radius());
            weight += kinds.get(number).weight();
        }
        return mix.size() <= Math.min(count(kinds), capacity(smallest))
                && area <= density(smallest, largest) * narrow * along
                && line <= along
                && (payload == 0 || weight <= payload)
                && (mix.size() == 1 || !conflict(largest, smallest));
    }

    @Test
    void circlesThatJustTouchInOppositeCornersShareABin() {
        // The centres are 3 apart one way and 4 the other.
        problem = CirclePacking.builder()
                .bin(8, 9)
                .circle(Circle.named("a").radius(2.5).count(2))
                .build();
        assertThat(prove(CirclePacking.TYPE.checker(problem).firstWitness())).isEqualTo(1);
    }

    @Test
    void aBinMayCarryItsWholePayload() {
        problem = CirclePacking.builder()
                .bin(2, 2)
                .payload(3)
                .circle(Circle.named("a").radius(1).weight(3))
                .build();
        assertThat(CirclePacking.TYPE
                        .checker(problem)
                        .evaluate(Layout.of(List.of(Placement.of("a", 1, 1, 1))))
                        .violations())
                .isEmpty();
    }
}
