package dev.headstart.impl.location.facility.capacitated.tree;

import dev.headstart.impl.location.facility.metric.Rules;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Applicability;

/**
 * Rounds the LP with flow-cover cuts along the paths that cover a tree's sites.
 *
 * <p>With equal capacities and split demand, it costs at most p + 1 times the LP optimum, where p is half the number of
 * leaves of the subtree that the sites span, rounded up: so twice on a line. Cuts are added as the rounding asks for
 * them, in place of the paper's ellipsoid method. That ends, but not provably in polynomial time. Blanco (2012),
 * chapter 3, whose conclusion misstates the factor as 2p.
 */
public final class TreeRounding extends PathRounding {
    /** For the service loader. */
    public TreeRounding() {
        super(
                "cfl-tree-rounding",
                "LP rounding for split demand and equal capacities on a tree: factor p + 1 for p paths.");
    }

    @Override
    public Applicability applicability(FacilityLocation problem) {
        Rules rules = rules(problem);
        if (problem.commodities().size() > 1) {
            rules.refuse("It takes one commodity, but the problem has "
                    + problem.commodities().size() + ". Maybe use cfl-tree-multicommodity.");
        }
        return rules.applicability();
    }
}
