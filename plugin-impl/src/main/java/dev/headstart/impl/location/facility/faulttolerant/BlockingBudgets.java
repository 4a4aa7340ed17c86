package dev.headstart.impl.location.facility.faulttolerant;

import dev.headstart.impl.location.facility.ascent.Budgets;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;

/**
 * Budgets that stop at enough open sites, or at a site that is blocked.
 *
 * <p>A customer who has reached enough open sites blocks the others that it pays towards, so it never pays for more
 * sites than it uses. That goes for one whose budget had stopped earlier, too. Whoever reaches a blocked site has the
 * blocker's sites within three times its own budget. A block stops only those who need no more sites than the blocker.
 */
final class BlockingBudgets extends Budgets {
    private final int[] openReached;

    /** By site: the greatest redundancy among the customers who block it. */
    private final int[] blockedUpTo;

    BlockingBudgets(Network network, UnitCosts costs, double openingScale) {
        super(network, costs, openingScale);
        openReached = new int[network.customerCount];
        blockedUpTo = new int[network.siteCount];
    }

    @Override
    protected void onReach(int customer, int site, double cost) {
        if (open()[site]) {
            onOpen(customer, site);
        } else {
            stopIfBlocked(customer, site);
        }
    }

    @Override
    protected void onOpen(int customer, int site) {
        int redundancy = network.redundancies[customer];
        if (++openReached[customer] != redundancy) {
            return;
        }
        stop(customer);
        Candidates list = reachedSites(customer);
        for (int rank = 0; rank < reachedCount(customer) && list.costs[rank] < level(customer); rank++) {
            int other = list.sites[rank];
            if (!open()[other] && blockedUpTo[other] < redundancy) {
                blockedUpTo[other] = redundancy;
                for (int visitor : visitors(other)) {
                    stopIfBlocked(visitor, other);
                }
            }
        }
    }

    private void stopIfBlocked(int customer, int site) {
        if (network.redundancies[customer] <= blockedUpTo[site]) {
            stop(customer);
        }
    }

    private void stop(int customer) {
        if (isRising(customer)) {
            stopAt(customer, budget(customer));
        }
    }
}
