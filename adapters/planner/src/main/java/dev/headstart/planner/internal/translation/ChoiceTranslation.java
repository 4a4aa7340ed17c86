package dev.headstart.planner.internal.translation;

import static dev.headstart.planner.internal.translation.Choices.NONE;

import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The translation of a model in which each entity chooses one value. */
record ChoiceTranslation<L extends Plan>(Choices choices, Tariff<L> tariff) implements Translation<L> {
    @Override
    public Problem<L> problem() {
        return tariff.problem();
    }

    @Override
    public Scale scale() {
        return new Scale(1, tariff.sunkCost());
    }

    @Override
    public Appraisal<L> appraise() {
        int[] placement = choices.placement();
        Tally tally = new Tally(choices, tariff, placement);
        String fault = tally.fault();
        double cost = tally.cost();
        return new Appraisal<>(
                fault == null ? tariff.planOf(placement) : null,
                Double.isFinite(cost) ? OptionalDouble.of(cost) : OptionalDouble.empty(),
                fault);
    }

    @Override
    public Appraisal<L> write(L plan, BooleanSupplier outOfTime) {
        Tally fitted = Fitting.fit(choices, tariff, tariff.placementOf(plan), outOfTime);
        int[] present = choices.placement();
        for (int entity = 0; entity < present.length; entity++) {
            if (present[entity] != fitted.valueOf(entity)) {
                choices.write(entity, fitted.valueOf(entity));
            }
        }
        return appraise();
    }

    /** Every entity and every value comes up at least once, whatever the time. */
    @Override
    public boolean checkMoves(Audit audit, BooleanSupplier outOfTime) {
        Tally tally = new Tally(choices, tariff, choices.placement());
        Reading base = audit.read();
        double cost = tally.cost();
        int options = choices.valueCount() + 1;
        int stride = 1 + (options - 1) / Math.max(1, choices.entityCount());
        for (int round = 0; round < options; round++) {
            for (int entity = 0; entity < choices.entityCount(); entity++) {
                int value = (int) (((long) entity * stride + round) % options) + NONE;
                if (value == tally.valueOf(entity) || !choices.mayTake(entity, value)) {
                    continue;
                }
                if (round >= stride && outOfTime.getAsBoolean()) {
                    return false;
                }
                checkMove(audit, tally, base, cost, entity, value);
            }
        }
        return true;
    }

    private void checkMove(Audit audit, Tally tally, Reading base, double cost, int entity, int target) {
        int source = tally.valueOf(entity);
        choices.write(entity, target);
        Reading reading = audit.read();
        choices.write(entity, source);
        Supplier<String> move = () ->
                "moving " + tariff.entityName(entity) + " from " + tally.name(source) + " to " + tally.name(target);
        String objection = tally.objection(entity, target);
        if (objection != null && reading.seesNoFaultBeside(base)) {
            throw audit.inventedRule(move.get() + " " + objection, reading);
        }
        if (tally.ban(entity, target) == null) {
            boolean opens = target != NONE && !tally.isOpen(target);
            audit.requireCost(
                    reading,
                    base,
                    cost + (tally.share(entity, target) - tally.share(entity, source)),
                    () -> "Headstart's plan after " + move.get()
                            + (opens ? ", which opens that " + tariff.noun() + "," : ""));
        }
    }
}
