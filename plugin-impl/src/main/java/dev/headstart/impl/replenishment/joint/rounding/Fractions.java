package dev.headstart.impl.replenishment.joint.rounding;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A solution of the LP in which each request takes the latest orders first, so that the orders tell its service. */
final class Fractions {
    /** A value this near a whole number is taken for one. */
    static final double TOLERANCE = 1e-7;

    final Requests requests;

    /** By period. */
    final double[] joint;

    /** By item and period. */
    final double[][] ordered;

    /** By request. */
    final double[] rejected;

    /** By request and by {@code last - period}, as far back as it is served. */
    private final double[][] served;

    Fractions(Requests requests, double[] joint, double[][] ordered, double[] rejected) {
        this.requests = requests;
        this.joint = joint;
        this.ordered = ordered;
        this.rejected = rejected;
        served = new double[rejected.length][];
        double[] row = new double[requests.periods];
        for (int number = 0; number < served.length; number++) {
            Requests.Request request = requests.all.get(number);
            double left = 1 - rejected[number];
            int back = 0;
            for (; left > TOLERANCE && request.last() - back >= request.first(); back++) {
                row[back] = Math.min(left, ordered[request.item()][request.last() - back]);
                left -= row[back];
            }
            served[number] = Arrays.copyOf(row, back);
        }
    }

    static double snap(double value) {
        return value < TOLERANCE ? 0 : value > 1 - TOLERANCE ? 1 : value;
    }

    /** The part of a request that the order of a period meets. */
    double served(int request, int period) {
        int back = requests.all.get(request).last() - period;
        return back >= 0 && back < served[request].length ? served[request][back] : 0;
    }

    /** The part of a request that orders after a period meet. */
    double servedAfter(int request, int period) {
        int count = Math.min(served[request].length, requests.all.get(request).last() - period);
        return Arrays.stream(served[request], 0, Math.max(0, count)).sum();
    }

    /** Whether no item order and no rejection is fractional. */
    boolean isWhole() {
        return Stream.concat(Arrays.stream(ordered), Stream.of(rejected))
                .flatMapToDouble(Arrays::stream)
                .allMatch(value -> value == 0 || value == 1);
    }

    /** The best plan within the periods that order anything, which rejects only what is rejected wholly here. */
    Optional<Service> roundUp() {
        boolean[] periods = new boolean[joint.length];
        IntStream.range(0, joint.length).forEach(period -> periods[period] = joint[period] > 0);
        boolean[] dropped = new boolean[rejected.length];
        IntStream.range(0, rejected.length).forEach(number -> dropped[number] = rejected[number] == 1);
        return Service.within(requests, periods, dropped);
    }

    double jointCost() {
        return IntStream.range(0, joint.length)
                .mapToDouble(period -> joint[period] * requests.jointCost(period))
                .sum();
    }

    double itemCost() {
        double cost = 0;
        for (int item = 0; item < ordered.length; item++) {
            for (int period = 0; period < joint.length; period++) {
                cost += ordered[item][period] * requests.itemCost(item, period);
            }
        }
        return cost;
    }

    /** The sum over all services of the part met, times a function of the service's whole cost. */
    double sumOverServices(DoubleUnaryOperator value) {
        double sum = 0;
        for (int number = 0; number < served.length; number++) {
            for (int back = 0; back < served[number].length; back++) {
                if (served[number][back] > 0) {
                    sum += served[number][back]
                            * value.applyAsDouble(requests.serviceCost(
                                    number, requests.all.get(number).last() - back));
                }
            }
        }
        return sum;
    }

    double penalties() {
        return IntStream.range(0, rejected.length)
                .mapToDouble(
                        number -> rejected[number] * requests.all.get(number).penalty())
                .sum();
    }

    /** The whole cost of the dearest service that is used at all. */
    double dearestService() {
        double dearest = 0;
        for (int number = 0; number < served.length; number++) {
            for (int back = 0; back < served[number].length; back++) {
                if (served[number][back] > 0) {
                    dearest = Math.max(
                            dearest,
                            requests.serviceCost(
                                    number, requests.all.get(number).last() - back));
                }
            }
        }
        return dearest;
    }
}
