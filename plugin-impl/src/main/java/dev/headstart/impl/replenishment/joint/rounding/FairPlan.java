package dev.headstart.impl.replenishment.joint.rounding;

import dev.headstart.spi.Run;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

/** The steps of {@link FairRounding} for one fractional solution, with a ledger of all that they round up. */
final class FairPlan {
    private final Fractions whole;
    private final Requests requests;
    private final Run<?> run;
    private final double dearestService;
    private final boolean[] initial;
    private final boolean[][] ordered;
    private final double[] shares;
    private final int[] lastInitial;
    private double ledger;

    FairPlan(Fractions whole, Run<?> run) {
        this.whole = whole;
        this.run = run;
        requests = whole.requests;
        dearestService = whole.dearestService();
        initial = new boolean[requests.periods];
        ordered = new boolean[requests.items][requests.periods];
        shares = new double[requests.count()];
        lastInitial = new int[requests.count()];
    }

    /** What was rounded up: the additive term. */
    double ledger() {
        return ledger;
    }

    /** What the plan costs at most, but for the ledger. */
    double promisedCost() {
        return promisedCost(spacing()) + whole.penalties() + requests.idleHolding;
    }

    private double promisedCost(double spacing) {
        double joint = whole.jointCost();
        double holding = whole.sumOverServices(cost -> cost);
        return (joint == 0 ? 0 : (1 + 1 / spacing) * joint)
                + Math.min(3, 1 + 1 / (1 - spacing)) * whole.itemCost()
                + (holding == 0 ? 0 : holding / (1 - spacing));
    }

    /** The fractional joint orders between two initial orders; 0 if those are free. */
    private double spacing() {
        double joint = Math.sqrt(whole.jointCost());
        if (joint == 0) {
            return 0;
        }
        double holding = whole.sumOverServices(cost -> cost);
        double narrow = joint / (joint + Math.sqrt(holding + whole.itemCost()));
        double wide = joint / (joint + Math.sqrt(holding));
        return promisedCost(narrow) <= promisedCost(wide) ? narrow : wide;
    }

    /** The plan, unless an LP was not solved. A solution that is whole already is taken as it is. */
    Optional<Service> round() {
        Optional<Service> asItIs = whole.isWhole() ? whole.roundUp() : Optional.empty();
        return asItIs.or(this::takeSteps);
    }

    private Optional<Service> takeSteps() {
        placeInitialOrders(spacing());
        boolean[] used = new boolean[requests.items];
        for (int item = 0; item < used.length; item++) {
            used[item] = Arrays.stream(whole.ordered[item]).sum() > 0;
        }
        RequestProgram.Scope scope = new RequestProgram.Scope(
                (item, period) -> used[item] && initial[period], dearestService, number -> shares[number], false);
        try (RequestProgram program = new RequestProgram(requests, scope, run)) {
            LongRuns longRuns = new LongRuns(requests, program);
            Optional<Fractions> early = program.solve(run).map(vertex -> longRuns.shorten(vertex, run));
            if (early.isEmpty()) {
                return Optional.empty();
            }
            ledger += longRuns.roundedUp;
            placeMarks(early.get());
            placeItemsBetweenMarks(early.get());
        }
        placeLateOrders();
        return serve();
    }

    private void placeInitialOrders(double spacing) {
        double reached = 0;
        for (int period = 0; period < initial.length; period++) {
            double before = reached;
            reached += whole.joint[period];
            initial[period] = spacing == 0 ? whole.joint[period] > 0 : passes(before / spacing, reached / spacing);
        }
        for (int number = 0; number < shares.length; number++) {
            lastInitial[number] = requests.latest(number, period -> initial[period]);
            shares[number] = Math.max(0, 1 - whole.servedAfter(number, lastInitial[number]));
        }
    }

    private static boolean passes(double before, double after) {
        return Math.floor(after + 10 * Fractions.TOLERANCE) > Math.floor(before + 10 * Fractions.TOLERANCE);
    }

    /** Keeps the whole item orders, and adds one wherever a run of fractional ones passes a whole number. */
    private void placeMarks(Fractions early) {
        for (int item = 0; item < ordered.length; item++) {
            double reached = 0;
            for (int period = 0; period < initial.length; period++) {
                double mass = early.ordered[item][period];
                if (mass == 1 || passes(reached, reached + mass)) {
                    open(item, period, mass);
                }
                reached = mass == 1 ? 0 : reached + mass;
            }
        }
    }

    private void open(int item, int period, double paidFor) {
        ledger += ordered[item][period] ? 0 : (1 - paidFor) * requests.itemCost(item, period);
        ordered[item][period] = true;
    }

    private void placeItemsBetweenMarks(Fractions early) {
        int[] lastOpen = new int[shares.length];
        double[] fallbackCost = new double[shares.length];
        double[] fallbackRejected = new double[shares.length];
        for (int number = 0; number < shares.length; number++) {
            Requests.Request request = requests.all.get(number);
            lastOpen[number] = requests.latest(number, period -> ordered[request.item()][period]);
            double rest = 1 - early.servedAfter(number, lastOpen[number]);
            double rejected = lastOpen[number] == Requests.NONE
                    ? 1
                    : Math.min(1, early.rejected[number] / Math.max(rest, Fractions.TOLERANCE));
            fallbackRejected[number] = rejected;
            fallbackCost[number] = rejected * request.penalty()
                    + (rejected < 1 ? (1 - rejected) * requests.serviceCost(number, lastOpen[number]) : 0);
        }
        Pipage pipage = new Pipage(early, number -> lastOpen[number], shares, fallbackCost, fallbackRejected);
        long batch = 0;
        for (int item = 0; item < ordered.length; item++, batch++) {
            for (int period = 0; period < initial.length; period++) {
                if (ordered[item][period]) {
                    batch++;
                } else if (early.ordered[item][period] > 0) {
                    pipage.slice(batch, period, item);
                }
            }
        }
        pipage.settle(run).forEach(candidate -> open(candidate.item, candidate.period, candidate.mass));
    }

    /** Rounds the joint orders between the initial ones, and then the items of those that had to be rounded up. */
    private void placeLateOrders() {
        Rejections early = new Rejections(requests, ordered, dearestService).solve(shares);
        double[] fallbackCost = new double[shares.length];
        Arrays.setAll(fallbackCost, early::cost);
        double[] ones = new double[shares.length];
        Arrays.fill(ones, 1);
        Pipage joint = new Pipage(whole, number -> lastInitial[number], ones, fallbackCost, early.rejected);
        Pipage items = new Pipage(whole, number -> lastInitial[number], ones, fallbackCost, early.rejected);
        long batch = 0;
        for (int period = 0; period < initial.length; period++) {
            if (initial[period]) {
                batch++;
            } else if (whole.joint[period] > 0) {
                joint.slice(batch, period, Requests.NONE);
            }
        }
        boolean[] paid = new boolean[initial.length];
        for (Pipage.Candidate layer : joint.settle(run)) {
            ledger += paid[layer.period] ? 0 : (1 - layer.mass) * requests.jointCost(layer.period);
            paid[layer.period] = true;
            for (int item = 0; item < ordered.length; item++) {
                if (whole.ordered[item][layer.period] >= layer.level && layer.mass == 1) {
                    open(item, layer.period, 1);
                } else if (whole.ordered[item][layer.period] >= layer.level) {
                    items.add(layer.batch * ordered.length + item, layer.period, item, layer.level, layer.mass);
                }
            }
        }
        items.settle(run).forEach(candidate -> open(candidate.item, candidate.period, candidate.mass));
    }

    /** Rejects within the budgets in exact arithmetic, and meets the one request of each group that does not fit. */
    private Optional<Service> serve() {
        Rejections choice = new Rejections(requests, ordered, dearestService);
        double[] ones = new double[shares.length];
        Arrays.fill(ones, 1);
        choice.solve(ones);
        long[] left = new long[requests.groups];
        Arrays.setAll(left, requests::budget);
        boolean[] rejected = new boolean[shares.length];
        int[] unreachableFirst = Arrays.stream(choice.worthRejecting())
                .boxed()
                .sorted(Comparator.comparing(number -> requests.latest(number, period -> true) != Requests.NONE))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int number : unreachableFirst) {
            Requests.Request request = requests.all.get(number);
            rejected[number] = request.group() == Requests.NONE || request.weight() <= left[request.group()];
            if (rejected[number] && request.group() != Requests.NONE) {
                left[request.group()] -= request.weight();
            } else if (!rejected[number] && choice.serviceCost[number] < Requests.NEVER) {
                ledger += choice.rejected[number] * choice.saving(number);
            }
        }
        boolean[] joint = new boolean[initial.length];
        for (int period = 0; period < joint.length; period++) {
            for (boolean[] row : ordered) {
                joint[period] |= row[period];
            }
        }
        for (int number = 0; number < rejected.length; number++) {
            if (!rejected[number] && choice.serviceCost[number] == Requests.NEVER) {
                rescue(number, joint);
            }
        }
        return Service.within(requests, joint, rejected);
    }

    /** Orders for a request that the LPs' tolerances have left without an order and without room in its budget. */
    private void rescue(int number, boolean[] joint) {
        int period = requests.latest(number, candidate -> true);
        if (period != Requests.NONE) {
            ledger += requests.serviceCost(number, period) + (joint[period] ? 0 : requests.jointCost(period));
            joint[period] = true;
            open(requests.all.get(number).item(), period, 0);
        }
    }
}
