package dev.headstart.planner.internal.probing;

import dev.headstart.planner.internal.model.PlannerScore;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** All that probing found out about a model, after it has passed its tests. */
record Learnt(int entities, int values, boolean isNullable, Gauge gauge, Costs costs, Rules rules) {
    private static final int DRAWS = 4;

    /** Probes the board, and leaves it in any state. */
    static Learnt from(Board board, Allowance allowance, SplittableRandom random) {
        Refusal first = null;
        for (int level : costLevels(board, random)) {
            Gauge gauge = new Gauge(board, level, random);
            Costs costs = new Costs(board, gauge, allowance);
            Optional<String> departure = costs.read(random);
            if (departure.isEmpty()) {
                Rules rules = readRules(board, new RuleSearch(board, gauge, allowance, random), costs);
                return new Learnt(board.entityCount(), board.valueCount(), board.isNullable(), gauge, costs, rules);
            }
            if (first == null) {
                first = new Refusal("The " + board.model().levels().get(level) + " level is not linear, as a fixed cost"
                        + " for each value plus a cost for each assignment would be: " + departure.get()
                        + ". Maybe name a bindingClass that states the linear part, with the relation AT_LEAST.");
            }
        }
        throw Objects.requireNonNull(first);
    }

    /**
     * The levels that may hold the cost: those that are not hard, and differ among full assignments. One that turns out
     * not to be linear may yet be a capacity, above the next.
     */
    private static int[] costLevels(Board board, SplittableRandom random) {
        List<PlannerScore> scores = IntStream.range(0, DRAWS)
                .mapToObj(round -> {
                    board.write(board.ranges().draw(round, random));
                    return board.score();
                })
                .toList();
        int levels = scores.get(0).levelCount();
        int[] varying = IntStream.range(board.model().hardLevelCount(), levels)
                .filter(level -> scores.stream()
                        .anyMatch(score -> score.level(level) != scores.get(0).level(level)))
                .toArray();
        int charged = IntStream.range(board.model().hardLevelCount(), levels)
                .filter(level -> scores.get(0).level(level) != 0)
                .findFirst()
                .orElse(levels - 1);
        return varying.length > 0 ? varying : new int[] {charged};
    }

    private static Rules readRules(Board board, RuleSearch search, Costs costs) {
        // Without assignment costs, the capacities alone may explain each pair that breaks a rule.
        Optional<Rules> found = costs.pairsDiffer() ? Optional.empty() : search.find(board.ranges());
        found = found.filter(rules -> !costs.hasTable() || !rules.acceptMoreThan(costs.harmlessPairs(), board));
        if (found.isEmpty()
                && (costs.pairsDiffer()
                        || costs.harmlessPairs().count() < board.ranges().count())) {
            found = search.find(costs.harmlessPairs());
        }
        Rules rules = found.orElseThrow(() -> new Refusal("The levels above the cost hold more than capacities and"
                + " forbidden pairs, or capacities that probing cannot tell apart"
                + (search.constraintsSeen().isEmpty() ? "" : ", among the constraints " + search.constraintsSeen())
                + ". Maybe name a bindingClass, which may leave such rules to the solver."));
        if (costs.pairsDiffer() && rules.capacities().size() > 1) {
            throw new Refusal(
                    "The model has assignment costs and " + rules.capacities().size() + " capacities, but"
                            + " Headstart solves either assignment costs with one capacity, or several capacities without"
                            + " them. Maybe name a bindingClass that states the tightest capacity.");
        }
        return rules;
    }

    /** Whether only its cost speaks against leaving the entity without a value. */
    boolean isOptional(int entity) {
        return isNullable && gauge.gain(entity) == 0;
    }

    @Override
    public String toString() {
        int count = rules.capacities().size();
        return "fixed costs" + (costs.pairsDiffer() ? ", assignment costs" : "") + " and "
                + (count == 0 ? "no capacity" : count == 1 ? "one capacity" : count + " capacities") + " for "
                + entities + " entities and " + values + " values";
    }
}
