package dev.headstart.impl.location.facility.allocation;

import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.transport.Transport;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Keeps the large customers whole, the largest first, and lets the flow make room for each. A city that has to move
 * displaces dozens of villages, which is more than an ejection chain can do.
 */
final class Dive {
    /** A customer is large if its demand is this many times the mean. */
    private static final double LARGE = 2;

    private static final int MOST_ROUNDS = 30;

    private final Network network;
    private final Transport transport;
    private final boolean[] open;
    private final Map<Integer, Integer> pins = new HashMap<>();
    private final long[] room;

    /** Starts from a transport that has just been solved for these sites. */
    Dive(Network network, Transport transport, boolean[] open) {
        this.network = network;
        this.transport = transport;
        this.open = open;
        room = network.capacities.clone();
    }

    /** Makes as many large customers whole as it can. Says whether the transport is solved, as it is unless stopped. */
    boolean pinLargeCustomers(boolean takesChances, SplittableRandom random) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int[] divided = IntStream.range(0, network.customerCount)
                    .filter(this::isLargeAndDivided)
                    .boxed()
                    .sorted(Comparator.comparingLong(customer -> -network.demands[customer]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            Map<Integer, Integer> before = Map.copyOf(pins);
            for (int place = 0; place < (divided.length + 2) / 3; place++) {
                pin(divided[place], takesChances, random);
            }
            if (pins.size() == before.size()) {
                break;
            }
            if (transport.solve(open, pins, Double.POSITIVE_INFINITY) != Transport.Result.SOLVED) {
                return transport.solve(open, before, Double.POSITIVE_INFINITY) == Transport.Result.SOLVED;
            }
        }
        return true;
    }

    private boolean isLargeAndDivided(int customer) {
        return (double) network.demands[customer] > LARGE * network.meanDemand
                && network.redundancies[customer] == 1
                && transport.isDivided(customer);
    }

    /** Pins a customer where most of it is, or else at its nearest site with room. */
    private void pin(int customer, boolean takesChances, SplittableRandom random) {
        int best = -1;
        double most = -1;
        double price = transport.price(customer);
        for (int place = 0; transport.lists.has(customer, place); place++) {
            int site = transport.lists.sites[customer][place];
            if (best >= 0 && transport.lists.costs[customer][place] > price) {
                break;
            }
            double weight = (double) transport.amount(customer, site) * (takesChances ? random.nextDouble() : 1);
            if (weight > most && (site == network.siteCount || room[site] >= network.demands[customer])) {
                best = site;
                most = weight;
            }
        }
        if (best >= 0) {
            pins.put(customer, best);
        }
        if (best >= 0 && best < network.siteCount) {
            room[best] -= network.demands[customer];
        }
    }
}
