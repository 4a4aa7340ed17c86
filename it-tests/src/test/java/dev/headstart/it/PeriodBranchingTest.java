package dev.headstart.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.Certificate;
import dev.headstart.Claim;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Status;
import dev.headstart.Verification;
import dev.headstart.files.ProblemFiles;
import dev.headstart.problem.Checker;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Proof;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.replenishment.joint.OrderPrices;
import dev.headstart.replenishment.joint.PeriodTree;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** Branching on the joint orders, against every choice of them, where minimums make the LP fractional. */
class PeriodBranchingTest {
    private static final int PERIODS = 8;
    private static final int MOST_STOCK = 40;
    private static final Headstart HEADSTART = Headstart.load();

    private record Article(int[] demand, int minimum, int holding) {
        /** The least holding cost with orders only in the periods of a bit mask, over every level of stock. */
        double cost(int open) {
            double[] costs = new double[MOST_STOCK];
            Arrays.fill(costs, 1, MOST_STOCK, Double.POSITIVE_INFINITY);
            for (int period = 0; period < PERIODS; period++) {
                double[] next = new double[MOST_STOCK];
                for (int after = 0; after < MOST_STOCK; after++) {
                    next[after] = Double.POSITIVE_INFINITY;
                    for (int before = 0; before < MOST_STOCK; before++) {
                        int order = after + demand[period] - before;
                        if (order == 0 || (order >= minimum && (open >> period & 1) == 1)) {
                            next[after] = Math.min(next[after], costs[before] + holding * after);
                        }
                    }
                }
                costs = next;
            }
            return Arrays.stream(costs).min().orElseThrow();
        }
    }

    private record Instance(JointReplenishment problem, double optimum) {
        static Instance of(int seed) {
            SplittableRandom random = new SplittableRandom(seed);
            int jointCost = random.nextInt(10, 40);
            JointReplenishment.Builder builder =
                    JointReplenishment.builder(PERIODS).orderCost(jointCost);
            List<Article> articles = new ArrayList<>();
            for (int number = 0; number < 5; number++) {
                Article article =
                        new Article(random.ints(PERIODS, 2, 5).toArray(), random.nextInt(4, 14), random.nextInt(1, 4));
                articles.add(article);
                builder.item(Item.named("item" + number)
                        .demand(Arrays.stream(article.demand()).asDoubleStream().toArray())
                        .holdingCost(article.holding())
                        .minOrderQuantity(article.minimum()));
            }
            double optimum = Double.POSITIVE_INFINITY;
            for (int open = 1; open < 1 << PERIODS; open += 2) {
                double cost = jointCost * Integer.bitCount(open);
                for (Article article : articles) {
                    cost += article.cost(open);
                }
                optimum = Math.min(optimum, cost);
            }
            return new Instance(builder.build(), optimum);
        }
    }

    @Test
    void provesTheOptimumAndNoShuffleOfItsTreeProvesMore() {
        ProblemFiles files = ProblemFiles.load();
        SplittableRandom random = new SplittableRandom(1);
        int trees = 0;
        for (int seed = 0; seed < 150; seed++) {
            Instance instance = Instance.of(seed);
            Options options =
                    Options.defaults().threads(1).algorithm("jrp-branching").stopAtGap(0);
            Outcome<OrderPlan> outcome = HEADSTART.solve(instance.problem(), options);
            Certificate certificate = outcome.orElseThrow().certificate();
            assertThat(outcome.failures()).isEmpty();
            assertThat(certificate.cost()).as("seed %d", seed).isEqualTo(instance.optimum());
            assertThat(certificate.bound()).as("seed %d", seed).isEqualTo(instance.optimum());
            assertThat(files.verifyJson(instance.problem(), files.toJson(instance.problem(), outcome))
                            .isValid())
                    .isTrue();
            if (certificate.witness() instanceof PeriodTree tree && tree.nodes().size() > 1) {
                trees++;
                Checker<OrderPlan> checker = JointReplenishment.TYPE.checker(instance.problem());
                List<PeriodTree.Node> leaves = tree.nodes().stream()
                        .filter(PeriodTree.Leaf.class::isInstance)
                        .toList();
                for (int forgery = 0; forgery < 30; forgery++) {
                    PeriodTree forged = PeriodTree.of(List.of(
                            new PeriodTree.Split(random.nextInt(1, PERIODS + 1)),
                            leaves.get(random.nextInt(leaves.size())),
                            leaves.get(random.nextInt(leaves.size()))));
                    assertThat(((Proof.Bound) checker.prove(forged)).value()).isLessThanOrEqualTo(instance.optimum());
                }
            }
        }
        assertThat(trees).as("problems that needed branching").isGreaterThanOrEqualTo(10);
    }

    @Test
    void provesOrdersUnderACapacityAlikeOnAnyNumberOfThreads() {
        JointReplenishment.Builder builder =
                JointReplenishment.builder(PERIODS).orderCost(60).capacity(45);
        SplittableRandom random = new SplittableRandom(1);
        for (int number = 0; number < 6; number++) {
            builder.item(Item.named("item" + number)
                    .demand(random.ints(PERIODS, 1, 9).asDoubleStream().toArray())
                    .holdingCost(0.35 + 0.2 * number)
                    .orderCost(21.5 - 2 * number));
        }
        JointReplenishment problem = builder.build();
        ProblemFiles files = ProblemFiles.load();
        Outcome<OrderPlan> one =
                HEADSTART.solve(problem, Options.defaults().stopAtGap(0).threads(1));
        Outcome<OrderPlan> many =
                HEADSTART.solve(problem, Options.defaults().stopAtGap(0).threads(3));
        Claim<OrderPlan> saved = files.claimFromJson(problem, files.toJson(problem, many));

        assertThat(one.status()).isEqualTo(Status.OPTIMAL);
        assertThat(many.orElseThrow().plan().orders())
                .isEqualTo(one.orElseThrow().plan().orders());
        assertThat(many.bound()).isEqualTo(one.bound());
        assertThat(((PeriodTree) saved.witness().orElseThrow()).nodes())
                .anyMatch(PeriodTree.ItemSplit.class::isInstance);
        assertThat(Verification.of(problem, saved).bound()).isEqualTo(one.bound());
    }

    @Test
    void aTreeMustBeWholeAndSplitOnRealPeriodsOnce() {
        Checker<OrderPlan> checker =
                JointReplenishment.TYPE.checker(Instance.of(0).problem());
        PeriodTree.Node leaf = new PeriodTree.Leaf(OrderPrices.of(new double[0][]));
        PeriodTree.Node second = new PeriodTree.Split(2);
        assertThatThrownBy(() -> PeriodTree.of(List.of(second, leaf))).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> checker.prove(PeriodTree.of(List.of(new PeriodTree.Split(9), leaf, leaf))))
                .hasMessageContaining("period 9");
        assertThatThrownBy(() -> checker.prove(PeriodTree.of(List.of(second, leaf, second, leaf, leaf))))
                .hasMessageContaining("period 2");
        assertThatThrownBy(() -> checker.prove(PeriodTree.of(List.of(new PeriodTree.ItemSplit(1, 5), leaf, leaf))))
                .hasMessageContaining("index 5");
    }

    @Test
    void underATimeLimitATinyProblemIsBranchedInTheFirstTurn() {
        JointReplenishment problem = (JointReplenishment) ProblemFiles.load()
                .read(Path.of(System.getProperty("headstart.root"), "docs/examples/fair-replenishment.json"));
        AtomicBoolean hasHadATurn = new AtomicBoolean();
        List<Algorithm<?, ?>> algorithms = new ArrayList<>(HEADSTART.algorithms());
        algorithms.removeIf(algorithm -> !algorithm.id().startsWith("jrp-"));
        algorithms.add(new LastStep(hasHadATurn));
        Options options = Options.defaults().timeLimit(Duration.ofMinutes(1)).cancelWhen(hasHadATurn::get);
        assertThat(Headstart.of(algorithms)
                        .solve(problem, options)
                        .orElseThrow()
                        .certificate()
                        .gap())
                .isLessThan(0.01);
    }

    private record LastStep(AtomicBoolean hasRun) implements Algorithm<JointReplenishment, OrderPlan> {
        @Override
        public String id() {
            return "last-step";
        }

        @Override
        public ProblemType<JointReplenishment, OrderPlan> problemType() {
            return JointReplenishment.TYPE;
        }

        @Override
        public Role role() {
            return Role.byDefault(Stage.PROVE, 1000);
        }

        @Override
        public void run(JointReplenishment problem, Run<OrderPlan> run) {
            hasRun.set(true);
        }
    }
}
