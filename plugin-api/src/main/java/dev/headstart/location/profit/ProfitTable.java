package dev.headstart.location.profit;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.location.Distance;
import dev.headstart.location.internal.Separations;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.util.Arrays;
import java.util.List;

/** What each customer earns through each hub and site. Without hubs, there is one hub numbered 0 that costs nothing. */
interface ProfitTable {
    double profit(int customer, int hub, int site);

    /** Profits as the user listed them, by customer, hub and site. */
    final class Listed implements ProfitTable {
        private final double[][][] profits;

        Listed(double[][][] profits, Roster roster) {
            this.profits = profits;
            count(profits.length, roster.customers.size(), "The profits have ", "row", "customer");
            for (int customer = 0; customer < profits.length; customer++) {
                String whose = "The profits of " + roster.customers.get(customer);
                if (roster.hubs.isEmpty() && profits[customer].length != 1) {
                    throw new InvalidInputException(whose + " are listed by hub, but there are no hubs.");
                }
                count(profits[customer].length, Math.max(1, roster.hubs.size()), whose + " have ", "row", "hub");
                for (int hub = 0; hub < profits[customer].length; hub++) {
                    String through = roster.hubs.isEmpty()
                            ? ""
                            : " through hub "
                                    + Wording.quote(roster.hubs.get(hub).id());
                    check(profits[customer][hub], whose + through, roster.sites);
                }
            }
        }

        private static void check(double[] row, String whose, List<Site> sites) {
            count(row.length, sites.size(), whose + " have ", "number", "site");
            for (int site = 0; site < row.length; site++) {
                if (!(Math.abs(row[site]) <= Inputs.COST_LIMIT) && row[site] != ProfitLocation.FORBIDDEN) {
                    throw new InvalidInputException(whose + " have " + Wording.number(row[site]) + " for "
                            + sites.get(site) + ", but must be finite and within the limit of 1e100.");
                }
            }
        }

        private static void count(int found, int needed, String start, String part, String owner) {
            if (found != needed) {
                throw new InvalidInputException(
                        start + Wording.count(found, part) + ", but need one for each " + owner + ": " + needed + ".");
            }
        }

        @Override
        public double profit(int customer, int hub, int site) {
            return profits[customer][hub][site];
        }
    }

    /** Revenue less handling and transport. */
    final class Computed implements ProfitTable {
        private final Separations lastLegs;
        private final double rate;
        private final double[][] supplyCosts;
        private final double[] revenues;
        private final double[] demands;

        Computed(Distance distance, double hubRate, Roster roster) {
            List<Separations.Place> sites =
                    roster.sites.stream().map(Site::place).toList();
            lastLegs = new Separations(
                    distance,
                    sites,
                    roster.customers.stream().map(Customer::place).toList());
            rate = distance.rate();
            supplyCosts = new double[Math.max(1, roster.hubs.size())][sites.size()];
            Arrays.setAll(supplyCosts[0], site -> roster.sites.get(site).handlingCost());
            if (!roster.hubs.isEmpty()) {
                Separations trunks = Separations.amongSites(
                        distance, roster.hubs.stream().map(Site::place).toList(), sites);
                for (int hub = 0; hub < supplyCosts.length; hub++) {
                    for (int site = 0; site < sites.size(); site++) {
                        supplyCosts[hub][site] = roster.hubs.get(hub).handlingCost()
                                + hubRate * trunks.between(hub, site)
                                + roster.sites.get(site).handlingCost();
                    }
                }
            }
            revenues = new double[roster.customers.size()];
            demands = new double[revenues.length];
            for (int customer = 0; customer < revenues.length; customer++) {
                Customer who = roster.customers.get(customer);
                if (who.revenue().isEmpty()) {
                    throw new InvalidInputException(
                            "The " + who + " has no revenue. Give every customer one, or list the profits.");
                }
                revenues[customer] = who.revenue().getAsDouble();
                demands[customer] = Quantities.toDouble(who.scaledDemand());
            }
        }

        @Override
        public double profit(int customer, int hub, int site) {
            return revenues[customer]
                    - demands[customer] * (supplyCosts[hub][site] + rate * lastLegs.between(site, customer));
        }
    }
}
