package dev.headstart.impl.location.facility.proof;

import dev.headstart.impl.lagrange.VolumeAlgorithm;
import dev.headstart.impl.location.facility.network.Completion;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.relaxation.PricedNetwork;
import dev.headstart.impl.location.facility.relaxation.Relaxation;
import dev.headstart.impl.location.facility.search.Roundings;
import dev.headstart.impl.location.facility.transport.Transport;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Run;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One line of work in the search: it finds a case's prices, looks for plans in it, and picks its next question. */
final class Examiner {
    private static final int STEPS_PER_ROUND = 20;
    private static final int LEAST_ROUNDS = 2;
    private static final int MOST_ROUNDS = 25;
    /** Fixings lengthen the witness, so they are kept only where they settle this share of the free sites. */
    private static final double WORTH_FIXING = 0.15;

    private final Network network;
    private final Run<Assignment> run;
    private final Completion completion;
    private final PricedNetwork priced;
    private final VolumeAlgorithm volume;
    private final Transport transport;
    private final Questions questions;
    private final SplittableRandom random;
    private @Nullable Assignment whole;
    private int examined;

    Examiner(Network network, Relaxation relaxation, Completion completion, Questions questions, Run<Assignment> run) {
        this.network = network;
        this.run = run;
        this.completion = completion;
        this.questions = questions;
        priced = relaxation.newSubproblem(run);
        volume = new VolumeAlgorithm(priced, priced.rowCount());
        transport = new Transport(network, run);
        random = run.random().split();
    }

    /** Raises the node's bound, at most to the cutoff. */
    void examine(Node node, double cutoff) {
        node.applyTo(priced.decisions);
        if (++examined % 8 == 0) {
            priced.core.clear();
        }
        double[] start = new double[priced.rowCount()];
        Arrays.setAll(start, row -> row < network.customerCount ? node.prices.price(row) : node.prices.openPrice());
        volume.start(start, VolumeAlgorithm.Pace.WARM);
        int[] free = IntStream.range(0, network.siteCount)
                .filter(priced.decisions::isFree)
                .toArray();
        if (free.length == 0 && volume.bound() < cutoff) {
            startFromFlow(start, cutoff);
        }
        ascend(cutoff);
        node.prices = priced.settle(shortened(volume.prices(), volume.bound()));
        node.bound = priced.value();
        if (node.bound < cutoff) {
            lookForPlans();
            fix(node, free, cutoff);
            node.question = questions.choose(priced);
        }
    }

    /** With every site settled, the flow's duals are the best prices, or the flow names customers to charge dearly. */
    private void startFromFlow(double[] start, double cutoff) {
        boolean[] open = new boolean[network.siteCount];
        IntStream.range(0, open.length).forEach(site -> open[site] = priced.decisions.isOpen(site));
        Transport.Result result = transport.solve(open, Double.POSITIVE_INFINITY);
        double[] prices = new double[start.length];
        if (result == Transport.Result.SOLVED) {
            IntStream.range(0, network.customerCount).forEach(customer -> prices[customer] = transport.price(customer));
        } else if (result == Transport.Result.SHORT) {
            int[] customers = transport.shortage().customers();
            double total = 1
                    + IntStream.of(customers)
                            .mapToDouble(customer -> (double) network.demands[customer])
                            .sum();
            for (int customer : customers) {
                prices[customer] =
                        1e6 * cutoff * (customers.length == 1 ? 1 : (double) network.demands[customer] / total);
            }
        }
        double inherited = volume.bound();
        volume.start(prices, VolumeAlgorithm.Pace.WARM);
        if (volume.bound() < inherited) {
            volume.start(start, VolumeAlgorithm.Pace.WARM);
        }
    }

    /** Steps in rounds, and goes on past the first few only while the cutoff is within reach. */
    private void ascend(double cutoff) {
        double enough = cutoff + 1e-8 * cutoff;
        double aim = Math.max(run.bestCost(), cutoff) + 0.2 * (cutoff - volume.bound());
        for (int round = 1; round <= MOST_ROUNDS && volume.bound() < enough && !run.shouldStop(); round++) {
            double before = volume.bound();
            double target = Relaxation.target(before, aim, before > 0 ? new double[0] : volume.prices());
            volume.run(target, STEPS_PER_ROUND, () -> volume.bound() >= enough || run.shouldStop());
            double gain = volume.bound() - before;
            if (round >= LEAST_ROUNDS && 6 * gain < Math.min(cutoff - volume.bound(), Math.abs(before))) {
                break;
            }
        }
    }

    /** Rounds the prices to the decimals that matter, which halves the size of a saved witness. */
    private static double[] shortened(double[] prices, double bound) {
        if (bound > 1e-6 && bound < 1e20) {
            BigDecimal grain = BigDecimal.valueOf(1e-8 * bound / Math.sqrt(prices.length + 1));
            double scale = BigDecimal.ONE
                    .scaleByPowerOfTen(grain.scale() - grain.precision() + 1)
                    .doubleValue();
            Arrays.setAll(prices, row -> Math.rint(prices[row] * scale) / scale);
        }
        return prices;
    }

    private void lookForPlans() {
        if (network.isCapacitated()) {
            completion.attempt(priced.chosenSites(), random);
        }
        if (network.isCapacitated() || examined < 4 || examined % 4 == 0) {
            completion.attempt(Roundings.largest(priced.point.openShares()), random);
        }
        if (network.isCapacitated() && !network.splitsDemand) {
            whole = WholePoint.plan(network, priced).orElse(whole);
        }
    }

    private void fix(Node node, int[] free, double cutoff) {
        long probing = network.isCapacitated() ? (long) free.length * network.siteCount : 0;
        if (probing > 100 * (priced.core.pairCount() + network.customerCount)) {
            return;
        }
        boolean[] chosen = priced.chosenSites();
        List<Node.Fixing> fixings = new ArrayList<>();
        for (int place = 0; place < free.length && !run.shouldStop(); place++) {
            if (priced.valueAgainstChoice(free[place]) >= cutoff) {
                fixings.add(new Node.Fixing(free[place], chosen[free[place]]));
            }
            if (place == 30 && fixings.isEmpty() && network.isCapacitated()) {
                return;
            }
        }
        // One site stays free, so that there is a question left to reach the exact prices of a settled case.
        if (fixings.size() == free.length && free.length > 0) {
            fixings.remove(fixings.size() - 1);
        }
        if (fixings.size() >= WORTH_FIXING * free.length) {
            node.fixings.addAll(fixings);
            fixings.forEach(fixing -> priced.decisions.settleSite(fixing.site(), fixing.open()));
        }
    }

    /** Offers what was found, and counts the work. Not inside a parallel loop. */
    void publish() {
        completion.publish();
        if (whole != null && network.costOf(whole) < run.bestCost()) {
            run.offer(whole);
        }
        whole = null;
        run.spend(priced.takeWork() + transport.takeWork() + 20L * network.siteCount);
    }
}
