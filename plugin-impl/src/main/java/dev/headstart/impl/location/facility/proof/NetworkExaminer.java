package dev.headstart.impl.location.facility.proof;

import dev.headstart.impl.branching.Answer;
import dev.headstart.impl.branching.Examiner;
import dev.headstart.impl.branching.Finding;
import dev.headstart.impl.branching.Grain;
import dev.headstart.impl.lagrange.VolumeAlgorithm;
import dev.headstart.impl.location.facility.network.Completion;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.relaxation.PricedNetwork;
import dev.headstart.impl.location.facility.relaxation.Relaxation;
import dev.headstart.impl.location.facility.search.Roundings;
import dev.headstart.impl.location.facility.transport.Transport;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.PriceTree;
import dev.headstart.location.facility.Prices;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One line of work in the search: it finds a case's prices, looks for plans in it, and picks its next question. */
final class NetworkExaminer implements Examiner<PriceTree.Node, Prices> {
    private static final int STEPS_PER_ROUND = 20;
    private static final int LEAST_ROUNDS = 2;
    private static final int MOST_ROUNDS = 25;
    /** Fixings lengthen the witness, so they are kept only where they settle this share of the free sites. */
    private static final double WORTH_FIXING = 0.15;
    /** Dives get one part of the work for so many that go into bounds. */
    private static final int WORK_PER_DIVING = 3;

    private final Network network;
    private final Run<Assignment> run;
    private final Completion completion;
    private final PricedNetwork priced;
    private final VolumeAlgorithm volume;
    private final Transport transport;
    private final Questions questions;
    private final SplittableRandom random;
    private final PairDive dive;
    private @Nullable Assignment whole;
    private int examined;
    private long work;
    /** The work that dives may yet take. */
    private long diveCredit;

    NetworkExaminer(
            Network network, Relaxation relaxation, Completion completion, Questions questions, Run<Assignment> run) {
        this.network = network;
        this.run = run;
        this.completion = completion;
        this.questions = questions;
        priced = relaxation.newSubproblem(run);
        volume = new VolumeAlgorithm(priced, priced.rowCount());
        transport = new Transport(network, run);
        random = run.random().split();
        dive = new PairDive(network, priced, volume, random, run);
    }

    @Override
    public Finding<PriceTree.Node, Prices> examine(
            List<Answer<PriceTree.Node>> answers, Prices inherited, double cutoff, int effort) {
        Answers.settleOnly(answers, priced.decisions);
        if (++examined % 8 == 0) {
            priced.core.clear();
        }
        double[] start = new double[priced.rowCount()];
        Arrays.setAll(start, row -> row < network.customerCount ? inherited.price(row) : inherited.openPrice());
        volume.start(start, VolumeAlgorithm.Pace.WARM);
        int[] free = IntStream.range(0, network.siteCount)
                .filter(priced.decisions::isFree)
                .toArray();
        if (free.length == 0 && volume.bound() < cutoff) {
            startFromFlow(start, cutoff);
        }
        ascend(cutoff, effort);
        Prices prices = shortened(cutoff);
        double bound = priced.value();
        if (bound >= cutoff) {
            return Finding.last(prices, bound);
        }
        lookForPlans();
        List<Answer<PriceTree.Node>> fixings = fix(free, cutoff);
        Finding<PriceTree.Node, Prices> finding = new Finding<>(prices, bound, fixings, questions.choose(priced));
        if (network.isCapacitated() && !network.splitsDemand) {
            diveIfDue(answers, cutoff);
        }
        return finding;
    }

    private void diveIfDue(List<Answer<PriceTree.Node>> answers, double cutoff) {
        long bounding = priced.takeWork();
        diveCredit += bounding / WORK_PER_DIVING;
        work += bounding;
        if (diveCredit > 2 * bounding) {
            dive.dive(answers, cutoff).ifPresent(this::keep);
            long diving = priced.takeWork();
            diveCredit -= diving;
            work += diving;
        }
    }

    private void keep(Assignment plan) {
        if (whole == null || network.costOf(plan) < network.costOf(whole)) {
            whole = plan;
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
    private void ascend(double cutoff, int effort) {
        double enough = cutoff + 1e-8 * cutoff;
        double aim = Math.max(run.bestCost(), cutoff) + 0.2 * (cutoff - volume.bound());
        for (int round = 1; round <= effort * MOST_ROUNDS && volume.bound() < enough && !run.shouldStop(); round++) {
            double before = volume.bound();
            double target = Relaxation.target(before, aim, before > 0 ? new double[0] : volume.prices());
            volume.run(target, STEPS_PER_ROUND, () -> volume.bound() >= enough || run.shouldStop());
            double gain = volume.bound() - before;
            if (round >= effort * LEAST_ROUNDS
                    && 6 * effort * gain < Math.min(cutoff - volume.bound(), Math.abs(before))) {
                break;
            }
        }
    }

    /** Solves at the best prices, rounded to the digits that matter, and returns those. */
    private Prices shortened(double cutoff) {
        double[] exact = volume.prices();
        double floor = Grain.floor(volume.bound(), cutoff);
        List<Prices> tried = new ArrayList<>();
        boolean isRounded = Grain.findCoarsest(Math.min(volume.bound() - floor, cutoff), exact.length, grain -> {
            double[] rounded = new double[exact.length];
            for (int row = 0; row < exact.length; row++) {
                rounded[row] = Math.min(
                        grain.round(exact[row]),
                        row < network.customerCount ? network.penalties[row] : Double.MAX_VALUE);
            }
            tried.add(priced.settle(rounded));
            return priced.value() >= floor;
        });
        return isRounded ? tried.get(tried.size() - 1) : priced.settle(exact);
    }

    private void lookForPlans() {
        if (network.isCapacitated()) {
            completion.attempt(priced.chosenSites(), random);
        }
        if (network.isCapacitated() || examined < 4 || examined % 4 == 0) {
            completion.attempt(Roundings.largest(priced.point.openShares()), random);
        }
        if (network.isCapacitated() && !network.splitsDemand) {
            WholePoint.plan(network, priced).ifPresent(this::keep);
        }
    }

    private List<Answer<PriceTree.Node>> fix(int[] free, double cutoff) {
        long probing = network.isCapacitated() ? (long) free.length * network.siteCount : 0;
        if (probing > 100 * (priced.core.pairCount() + network.customerCount)) {
            return List.of();
        }
        boolean[] chosen = priced.chosenSites();
        List<Answer<PriceTree.Node>> fixings = new ArrayList<>();
        for (int place = 0; place < free.length && !run.shouldStop(); place++) {
            if (priced.valueAgainstChoice(free[place]) >= cutoff) {
                fixings.add(new Answer<>(new PriceTree.SiteSplit(free[place]), chosen[free[place]]));
            }
            if (place == 30 && fixings.isEmpty() && network.isCapacitated()) {
                return List.of();
            }
        }
        // One site stays free, so that there is a question left to reach the exact prices of a settled case.
        if (fixings.size() == free.length && free.length > 0) {
            fixings.remove(fixings.size() - 1);
        }
        if (fixings.size() < WORTH_FIXING * free.length) {
            return List.of();
        }
        fixings.forEach(fixing -> Answers.settle(fixing, priced.decisions));
        return fixings;
    }

    @Override
    public void publish() {
        completion.publish();
        if (whole != null && network.costOf(whole) < run.bestCost()) {
            run.offer(whole);
        }
        whole = null;
        run.spend(work + priced.takeWork() + transport.takeWork() + 20L * network.siteCount);
        work = 0;
    }
}
