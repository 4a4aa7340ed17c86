package dev.headstart.planner.internal.probing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;

/** Makes one guess at the rules after another, from the cheapest, until one passes its test. */
final class RuleSearch {
    private static final int DRAWS = 8;

    /** What one constraint adds to one level. */
    private record Channel(String constraint, int level) {
        double of(Map<String, double[]> totals) {
            double[] levels = totals.get(constraint);
            return levels == null ? 0 : levels[level];
        }
    }

    private final Board board;
    private final Gauge gauge;
    private final Allowance allowance;
    private final SplittableRandom random;
    private final Set<String> constraintsSeen = new TreeSet<>();

    RuleSearch(Board board, Gauge gauge, Allowance allowance, SplittableRandom random) {
        this.board = board;
        this.gauge = gauge;
        this.allowance = allowance;
        this.random = random;
    }

    /** Capacities that, with these pairs, explain the levels above the cost. */
    Optional<Rules> find(Pairs allowed) {
        if (gauge.costLevel() == 0) {
            return Optional.of(new Rules(allowed, List.of()));
        }
        List<Capacity> whole = Overflow.read(board, allowed, () -> gauge.breach(board), random).stream()
                .toList();
        return tested(allowed, whole)
                .or(() -> byConstraint(allowed).flatMap(capacities -> tested(allowed, capacities)))
                .or(() -> FieldFit.read(board, gauge, allowed, random).flatMap(found -> tested(allowed, found)));
    }

    /** The constraints that were seen to break, where the score names them. */
    Set<String> constraintsSeen() {
        return constraintsSeen;
    }

    private Optional<Rules> tested(Pairs allowed, List<Capacity> capacities) {
        return Optional.of(new Rules(allowed, capacities)).filter(rules -> rules.explain(board, gauge, random));
    }

    /** One capacity for each constraint and level; empty if the score does not come apart. */
    private Optional<List<Capacity>> byConstraint(Pairs allowed) {
        board.clear();
        return board.model().onScratch(true, model -> {
            Board tracked = new Board(model, allowance::check);
            Map<String, double[]> empty = model.constraintTotals();
            Set<Channel> channels = new LinkedHashSet<>();
            for (int round = 0; round < DRAWS; round++) {
                tracked.write(allowed.draw(round, random));
                channels.addAll(worsened(empty, model.constraintTotals()));
            }
            channels.forEach(channel -> constraintsSeen.add(channel.constraint()));
            constraintsSeen.remove("score");
            if (channels.size() < 2) {
                return Optional.empty();
            }
            List<Capacity> capacities = new ArrayList<>();
            for (Channel channel : channels) {
                Overflow.read(tracked, allowed, () -> channel.of(empty) - channel.of(model.constraintTotals()), random)
                        .ifPresent(capacities::add);
            }
            return Optional.of(capacities);
        });
    }

    private List<Channel> worsened(Map<String, double[]> before, Map<String, double[]> after) {
        List<Channel> channels = new ArrayList<>();
        for (String constraint : after.keySet()) {
            for (int level = 0; level < gauge.costLevel(); level++) {
                Channel channel = new Channel(constraint, level);
                if (channel.of(after) < channel.of(before)) {
                    channels.add(channel);
                }
            }
        }
        return channels;
    }
}
