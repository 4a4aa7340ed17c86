package dev.headstart.packing.bins;

import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tests shortages, and puts every kind of infeasibility into the user's words. */
final class ShortageCheck {
    private static final int LISTED = 10;

    private final BinPacking problem;
    private final List<BinType> inSupply;

    ShortageCheck(BinPacking problem) {
        this.problem = problem;
        inSupply =
                problem.bins().stream().filter(bin -> problem.supply(bin) > 0).toList();
    }

    /** The items that fit no bin if there are any, and otherwise all the items. */
    Shortage suspect() {
        int[] homeless = IntStream.range(0, problem.items().size())
                .filter(item -> isHomeless(problem.items().get(item)))
                .toArray();
        return Shortage.of(
                homeless.length > 0
                        ? homeless
                        : IntStream.range(0, problem.items().size()).toArray());
    }

    private boolean isHomeless(Item item) {
        for (BinType bin : inSupply) {
            if (Measures.fits(item.scaledSize(), bin.scaledCapacity())) {
                return false;
            }
        }
        return item.count() > 0;
    }

    /** Why no plan exists, if the shortage is real. */
    Optional<String> explain(Shortage shortage) {
        List<Item> items = new ArrayList<>();
        for (int number : shortage.items()) {
            if (number < 0 || number >= problem.items().size()) {
                throw new InvalidInputException(
                        "The shortage names item number " + (number + 1L) + ", but the problem has "
                                + Wording.count(problem.items().size(), "item") + ".");
            }
            if (problem.items().get(number).count() > 0) {
                items.add(problem.items().get(number));
            }
        }
        if (items.isEmpty()) {
            return Optional.empty();
        }
        List<BinType> takers = takers(items);
        if (takers.isEmpty()) {
            return Optional.of(explainHomeless(items));
        }
        if (takers.stream().anyMatch(bin -> bin.count().isEmpty())) {
            return Optional.empty();
        }
        return IntStream.range(0, problem.dimensions())
                .mapToObj(dimension -> explainTotal(items, takers, dimension))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private List<BinType> takers(List<Item> items) {
        return inSupply.stream()
                .filter(bin -> items.stream().anyMatch(item -> Measures.fits(item.scaledSize(), bin.scaledCapacity())))
                .toList();
    }

    private String explainHomeless(List<Item> items) {
        Item first = items.get(0);
        String others = items.size() == 1 ? "" : " The same goes for " + ids(items.subList(1, items.size())) + ".";
        String start = "Item " + Wording.quote(first.id()) + " fits no bin";
        for (BinType bin : problem.bins()) {
            if (Measures.fits(first.scaledSize(), bin.scaledCapacity())) {
                return start + " in supply: " + bin + " would hold it, but its count is 0." + others
                        + " Maybe raise that count.";
            }
        }
        String capacities = problem.bins().stream()
                .limit(LISTED)
                .map(bin -> bin + " holds " + Measures.format(bin.scaledCapacity()))
                .collect(Collectors.joining(", "));
        return start + ": its size is " + Measures.format(first.scaledSize()) + ", and " + capacities
                + rest(problem.bins()) + "." + others + " Maybe add a larger bin, or split the item.";
    }

    private Optional<String> explainTotal(List<Item> items, List<BinType> takers, int dimension) {
        BigInteger needed = BigInteger.ZERO;
        for (Item item : items) {
            needed = needed.add(Measures.times(item.scaledSize()[dimension], item.count()));
        }
        BigInteger held = BigInteger.ZERO;
        for (BinType bin : takers) {
            held = held.add(
                    Measures.times(bin.scaledCapacity()[dimension], bin.count().orElseThrow()));
        }
        if (needed.compareTo(held) <= 0) {
            return Optional.empty();
        }
        return Optional.of("The supply of bins is too small: the pieces of " + ids(items) + " need "
                + Measures.format(needed) + Measures.in(dimension, problem.dimensions())
                + ", but the bins that can take them (" + supplies(takers) + ") hold " + Measures.format(held)
                + ". Maybe raise a bin's count, or add a type of bin.");
    }

    /** The words for items that another witness has shown not to fit the supply together. */
    String explainConflict(List<Item> items) {
        List<BinType> limited =
                takers(items).stream().filter(bin -> bin.count().isPresent()).toList();
        Optional<Item> homeless = items.stream().filter(this::isHomeless).findFirst();
        if (homeless.isPresent()) {
            return explainHomeless(List.of(homeless.get()));
        }
        return "The supply of bins is too small: however they are combined, the pieces of " + ids(items)
                + " do not all fit into the bins that can take them (" + supplies(limited)
                + "). Maybe raise a bin's count, or add a type of bin.";
    }

    private static String ids(List<Item> items) {
        return Wording.list(items.stream().map(Item::id).toList());
    }

    private static String supplies(List<BinType> bins) {
        return bins.stream()
                        .limit(LISTED)
                        .map(bin -> bin.count().orElseThrow() + " of " + Wording.quote(bin.id()))
                        .collect(Collectors.joining(", "))
                + rest(bins);
    }

    private static String rest(List<BinType> bins) {
        return bins.size() <= LISTED ? "" : ", and so on for " + (bins.size() - LISTED) + " more";
    }
}
