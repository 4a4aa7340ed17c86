package dev.headstart.packing.circles;

import dev.headstart.internal.Wording;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Quantities;
import dev.headstart.problem.Witness;
import java.util.List;

/** The checker of circle packing. It hands each kind of evidence to the class that understands it. */
final class CircleChecker implements Checker<Layout> {
    private final CirclePacking problem;
    private final Room room;
    private final RuleCheck rules;

    CircleChecker(CirclePacking problem) {
        this.problem = problem;
        room = new Room(problem);
        rules = new RuleCheck(problem, room);
    }

    @Override
    public Evaluation evaluate(Layout plan) {
        return new LayoutCheck(problem).evaluate(plan);
    }

    /** The circles that fit no bin, or else the strongest rule. */
    @Override
    public Witness firstWitness() {
        List<String> misfits = problem.circles().stream()
                .filter(this::isMisfit)
                .map(Circle::id)
                .toList();
        if (!misfits.isEmpty()) {
            return Misfit.of(misfits);
        }
        RuleBound rule = rules.strongest();
        if (problem.isStrip() || !room.isSquare()) {
            return rule;
        }
        ClassPrices prices = rules.largeAndMedium();
        return new PriceCheck(problem, room, prices).bound() > rules.bound(rule) ? prices : rule;
    }

    @Override
    public Proof prove(Witness witness) {
        if (witness instanceof Misfit misfit) {
            return new Proof.Infeasible(explain(misfit.circles()));
        }
        if (problem.circles().stream().anyMatch(this::isMisfit)) {
            // The rules assume that each circle fits. Where one does not, no plan exists to contradict any bound.
            return prove(firstWitness());
        }
        if (witness instanceof RuleBound rule) {
            return new Proof.Bound(rules.bound(rule));
        }
        if (witness instanceof ClassPrices prices && !problem.isStrip()) {
            return new Proof.Bound(new PriceCheck(problem, room, prices).bound());
        }
        throw new InvalidInputException("A witness of the kind " + Wording.quote(witness.kind())
                + " gives no bound for circles in " + (problem.isStrip() ? "a strip." : "bins."));
    }

    private boolean isMisfit(Circle circle) {
        return circle.count() > 0 && (isTooLarge(circle) || circle.scaledWeight() > problem.scaledPayload());
    }

    private boolean isTooLarge(Circle circle) {
        return !room.takes(room.diameter(circle.radius()));
    }

    private String explain(List<String> ids) {
        List<Circle> circles = ids.stream()
                .map(id -> problem.circles().get(problem.circleIndex(id, "The witness")))
                .toList();
        if (circles.isEmpty()) {
            throw new InvalidInputException("The witness's list of circles that fit no bin is empty.");
        }
        for (Circle circle : circles) {
            if (!isMisfit(circle)) {
                throw new InvalidInputException("The witness says that the " + circle + " does not fit, but it does.");
            }
        }
        Circle first = circles.get(0);
        String container = problem.isStrip() ? "strip" : "bin";
        String size = Lengths.format(problem.width())
                + problem.height().map(height -> " x " + Lengths.format(height)).orElse(" wide");
        String cause = isTooLarge(first)
                ? "its radius is " + Lengths.format(first.radius()) + ", so it is "
                        + Lengths.format(first.radius().add(first.radius())) + " across, and the " + container + " is "
                        + size + ". Maybe use a larger " + container
                : "its weight is " + Quantities.format(first.scaledWeight()) + " and the payload is "
                        + Quantities.format(problem.scaledPayload()) + ". Maybe raise the payload";
        String others = ids.size() == 1
                ? ""
                : " Also too large or too heavy: " + Wording.list(ids.subList(1, ids.size())) + ".";
        return "Circle " + Wording.quote(first.id()) + " does not fit the " + container + ": " + cause
                + ", or leave the circle out." + others;
    }
}
