package dev.headstart.impl.packing.bins;

import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.ItemPrices;
import dev.headstart.packing.bins.Packing;
import dev.headstart.packing.bins.Pattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Translates between kinds and types, which the algorithms use, and the problem's own items and bins. */
final class Plans {
    private final Instance instance;
    private final BinPacking problem;
    private final int[] piecesLeft;
    private final int[] binsLeft;
    private final int[] nextItem;
    private final int[] nextBin;

    private Plans(Instance instance) {
        this.instance = instance;
        problem = instance.problem;
        piecesLeft = problem.items().stream().mapToInt(item -> item.count()).toArray();
        binsLeft = problem.bins().stream()
                .mapToInt(bin -> bin.count().orElse(Integer.MAX_VALUE))
                .toArray();
        nextItem = new int[instance.kinds];
        nextBin = new int[instance.types];
    }

    /** The plan of a complete layout. A kind's items, and a type's bins, are used up one after the other. */
    static Packing toPacking(Layout layout) {
        Map<Load, Integer> merged = new LinkedHashMap<>();
        layout.batches().forEach(batch -> merged.merge(batch.load(), batch.bins(), Integer::sum));
        Plans plans = new Plans(layout.instance);
        List<Pattern> patterns = new ArrayList<>();
        merged.forEach((load, bins) -> {
            for (int left = bins;
                    left > 0;
                    left -= patterns.get(patterns.size() - 1).count()) {
                patterns.add(plans.next(load, left));
            }
        });
        return Packing.of(patterns);
    }

    /** As many bins with this load as can have the same ids. */
    private Pattern next(Load load, int most) {
        int bin = current(instance.binsOfType, nextBin, binsLeft, load.type);
        int bins = Math.min(most, binsLeft[bin]);
        for (int entry = 0; entry < load.length(); entry++) {
            int item = current(instance.itemsOfKind, nextItem, piecesLeft, load.kind(entry));
            bins = Math.min(bins, Math.max(1, piecesLeft[item] / load.amount(entry)));
        }
        binsLeft[bin] -= bins;
        Map<String, Integer> items = new LinkedHashMap<>();
        for (int entry = 0; entry < load.length(); entry++) {
            int wanted = load.amount(entry);
            while (wanted > 0) {
                int item = current(instance.itemsOfKind, nextItem, piecesLeft, load.kind(entry));
                int pieces = Math.min(wanted, piecesLeft[item]);
                items.put(problem.items().get(item).id(), pieces);
                piecesLeft[item] -= pieces * bins;
                wanted -= pieces;
            }
        }
        return Pattern.of(problem.bins().get(bin).id(), bins, items);
    }

    private static int current(int[][] members, int[] next, int[] left, int group) {
        while (left[members[group][next[group]]] == 0) {
            next[group]++;
        }
        return members[group][next[group]];
    }

    /** The layout of a feasible plan. */
    static Layout toLayout(Instance instance, Packing plan) {
        Map<String, Integer> kinds = new HashMap<>();
        for (int kind = 0; kind < instance.kinds; kind++) {
            for (int item : instance.itemsOfKind[kind]) {
                kinds.put(instance.problem.items().get(item).id(), kind);
            }
        }
        Map<String, Integer> types = new HashMap<>();
        for (int type = 0; type < instance.types; type++) {
            for (int bin : instance.binsOfType[type]) {
                types.put(instance.problem.bins().get(bin).id(), type);
            }
        }
        Layout layout = new Layout(instance);
        for (Pattern pattern : plan.patterns()) {
            if (pattern.count() > 0) {
                int[] held = pattern.items().keySet().stream()
                        .mapToInt(id -> kinds.getOrDefault(id, 0))
                        .toArray();
                int[] amounts = pattern.items().values().stream()
                        .mapToInt(Integer::intValue)
                        .toArray();
                int type = Objects.requireNonNull(types.get(pattern.type()));
                layout.add(Load.of(type, held, amounts, held.length), pattern.count());
            }
        }
        return layout;
    }

    /** The witness of prices by kind, with as many digits as it can hold. */
    static ItemPrices toWitness(Instance instance, double[] prices) {
        double highest = Arrays.stream(prices).max().orElse(0);
        int[] whole = new int[instance.problem.items().size()];
        for (int kind = 0; highest > 0 && kind < prices.length; kind++) {
            for (int item : instance.itemsOfKind[kind]) {
                whole[item] = (int) Math.round(Math.max(0, prices[kind]) / highest * 2e9);
            }
        }
        return ItemPrices.of(whole);
    }
}
