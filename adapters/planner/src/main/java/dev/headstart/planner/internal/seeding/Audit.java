package dev.headstart.planner.internal.seeding;

import static dev.headstart.planner.internal.seeding.Translation.UNASSIGNED;

import dev.headstart.binding.ScoreLevel;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.planner.internal.model.WorkingModel;
import dev.headstart.problem.InvalidInputException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Compares the solver's score with what the binding states.
 *
 * <p>Agreement on Headstart's own plan is not enough. A binding that overstates a cost or invents a rule steers the
 * plan away from the very pairs that it gets wrong, and its bound is false for the score. So each entity is also moved
 * to each of its other values, one move at a time.
 */
final class Audit<S> {
    private final WorkingModel<S> model;
    private final Translation<S> translation;
    private final FacilityLocation problem;
    private final ScoreLevel level;
    private final int levelIndex;

    Audit(WorkingModel<S> model, Translation<S> translation, ScoreLevel level) {
        this.model = model;
        this.translation = translation;
        this.level = level;
        problem = translation.problem();
        levelIndex = model.levels().indexOf(level);
        if (levelIndex < 0) {
            throw new InvalidInputException(
                    "The binding's costLevel is \"" + level + "\", but the levels of the score are " + model.levels()
                            + ". Return the one that holds the cost.");
        }
    }

    Reading read() {
        return new Reading(model.score(), levelIndex);
    }

    /** Fails unless the score shows the cost that the binding gives the plan described. */
    void requireCost(Reading reading, double expected, String plan) {
        if (!reading.costs(expected, 0)) {
            throw wrongCost("By the binding, " + plan + " costs " + Reading.format(expected) + ", but its score is "
                    + reading + ", which is a cost of " + Reading.format(reading.cost()) + ".");
        }
    }

    private InvalidInputException wrongCost(String finding) {
        return new InvalidInputException("The binding and the score disagree, so no bound would hold. " + finding
                + " Make openingCost, serviceCost and penalty return what the constraints on the " + level
                + " level charge, with their weights and rounding, and move other constraints off that level.");
    }

    /** The error for a plan that breaks a rule of the binding, and that the score accepts. */
    InvalidInputException inventedRule(String finding, Reading reading) {
        return new InvalidInputException("The binding states a rule that the score does not have, so no bound would"
                + " hold. " + finding + " Yet the score is then " + reading + ", with no loss above the " + level
                + " level. Remove the rule from the binding, or add it to the constraints on a higher level.");
    }

    /**
     * Tries single moves from a feasible placement, which the working solution has before and after. Every entity and
     * every value comes up at least once, whatever the time.
     *
     * @return whether all moves were tried
     */
    boolean checkMoves(int[] placement, Reading base, BooleanSupplier outOfTime) {
        Neighbourhood neighbourhood = new Neighbourhood(placement, base);
        int choices = problem.siteCount() + 1;
        int stride = 1 + (choices - 1) / Math.max(1, placement.length);
        for (int round = 0; round < choices; round++) {
            for (int entity = 0; entity < placement.length; entity++) {
                int site = (int) (((long) entity * stride + round) % choices) + UNASSIGNED;
                if (site == placement[entity] || !translation.mayTake(entity, site)) {
                    continue;
                }
                if (round >= stride && outOfTime.getAsBoolean()) {
                    return false;
                }
                neighbourhood.check(entity, site);
            }
        }
        return true;
    }

    /** What the binding predicts for the moves from one placement. */
    private final class Neighbourhood {
        private final int[] placement;
        private final Reading base;
        private final long[] loads = new long[problem.siteCount()];
        private final int[] users = new int[problem.siteCount()];
        private int openCount;

        Neighbourhood(int[] placement, Reading base) {
            this.placement = placement;
            this.base = base;
            for (int entity = 0; entity < placement.length; entity++) {
                if (placement[entity] != UNASSIGNED) {
                    loads[placement[entity]] += problem.scaledDemand(translation.customerOf(entity));
                    users[placement[entity]]++;
                }
            }
            for (int site = 0; site < users.length; site++) {
                users[site] += status(site) == SiteStatus.OPEN ? 1 : 0; // so that it never closes
                openCount += users[site] > 0 ? 1 : 0;
            }
        }

        void check(int entity, int target) {
            int source = placement[entity];
            int customer = translation.customerOf(entity);
            translation.write(entity, target);
            Reading reading = read();
            translation.write(entity, source);
            String ban = ban(customer, target);
            String excess = ban == null ? excess(customer, source, target) : null;
            String broken = ban == null ? excess : ban;
            if (broken != null && reading.seesNoFaultBeside(base)) {
                throw inventedRule("By the binding, " + move(customer, source, target) + " " + broken, reading);
            }
            if (ban != null) {
                return;
            }
            double change = cost(customer, target) - cost(customer, source);
            change += opens(target) ? problem.openingCost(target) : 0;
            change -= closes(source) ? problem.openingCost(source) : 0;
            // Other plans can use a site that is full or one too many here, so its costs matter. A score may charge
            // extra for the excess, which harms no bound.
            boolean chargesExtra = excess != null && reading.cost() > base.cost() + change;
            if (!chargesExtra && !reading.costs(base.cost() + change, base.cost())) {
                throw wrongCost("By the binding, " + move(customer, source, target)
                        + (opens(target) ? ", which opens that site," : "") + " changes the cost by "
                        + Reading.format(change) + ", but the score goes from " + base + " to " + reading + ".");
            }
        }

        /** The rule against a move that need have no price, as the end of a sentence. */
        private @Nullable String ban(int customer, int target) {
            if (cost(customer, target) == FacilityLocation.FORBIDDEN) {
                return target == UNASSIGNED ? "is not allowed: it has no penalty." : "makes a forbidden pair.";
            }
            if (target == UNASSIGNED) {
                return null;
            }
            if (status(target) == SiteStatus.CLOSED) {
                return "uses a site whose status is CLOSED.";
            }
            for (int copy : translation.entitiesOf(customer)) {
                if (placement[copy] == target) {
                    return "gives two entities of its redundancyGroup one site.";
                }
            }
            return null;
        }

        /** The limit that a move goes past, as the end of a sentence. */
        private @Nullable String excess(int customer, int source, int target) {
            if (target == UNASSIGNED) {
                return null;
            }
            if (loads[target] + problem.scaledDemand(customer) > problem.scaledCapacity(target)) {
                return "exceeds that site's capacity.";
            }
            boolean isAtLimit = openCount == problem.maxOpen().orElse(-1);
            return isAtLimit && opens(target) && !closes(source) ? "opens more sites than maxOpen." : null;
        }

        private double cost(int customer, int site) {
            return site == UNASSIGNED ? problem.penalty(customer) : problem.serviceCost(customer, site);
        }

        private boolean opens(int target) {
            return target != UNASSIGNED && users[target] == 0;
        }

        private boolean closes(int source) {
            return source != UNASSIGNED && users[source] == 1;
        }

        private SiteStatus status(int site) {
            return problem.sites().get(site).status();
        }

        private String move(int customer, int source, int target) {
            return "moving " + problem.customers().get(customer) + " from " + name(source) + " to " + name(target);
        }

        private String name(int site) {
            return site == UNASSIGNED ? "no site" : problem.sites().get(site).toString();
        }
    }
}
