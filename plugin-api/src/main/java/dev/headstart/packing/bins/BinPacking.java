package dev.headstart.packing.bins;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Quantities;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Items to pack into bins at the least cost. In each dimension, the sizes in a bin add up to at most its capacity.
 *
 * <p>Dimensions are resources, such as weight and volume or processors and memory, and not the sides of a box. Items
 * and bin types are numbered from 0 in the order in which they were added.
 */
public final class BinPacking implements Problem<Packing> {
    /** The type {@code bin-packing}. */
    public static final ProblemType<BinPacking, Packing> TYPE = new BinPackingType();

    private static final int MOST_PIECES = 2_000_000_000;

    private final List<BinType> bins;
    private final List<Item> items;
    private final Map<String, Integer> binNumbers;
    private final Map<String, Integer> itemNumbers;
    private final int pieceCount;

    private BinPacking(Builder builder) {
        bins = List.copyOf(builder.bins);
        items = List.copyOf(builder.items);
        if (bins.isEmpty()) {
            throw new InvalidInputException("The list of bins is empty. Add at least one type of bin.");
        }
        binNumbers = Inputs.index(bins, BinType::id, "bin");
        itemNumbers = Inputs.index(items, Item::id, "item");
        for (BinType bin : bins) {
            requireDimensions(bin.scaledCapacity(), "capacity", bin);
        }
        long pieces = 0;
        for (Item item : items) {
            requireDimensions(item.scaledSize(), "size", item);
            pieces += item.count();
            if (pieces > MOST_PIECES) {
                throw new InvalidInputException("With the count of " + item + " there are " + pieces
                        + " pieces, past the limit of " + MOST_PIECES + ". Maybe pack them in bundles.");
            }
        }
        pieceCount = (int) pieces;
    }

    private void requireDimensions(long[] measure, String member, Object owner) {
        if (measure.length == 0) {
            throw new InvalidInputException("The " + member + " of " + owner + " is missing.");
        }
        if (measure.length != dimensions()) {
            throw new InvalidInputException("The " + member + " of " + owner + " has "
                    + Wording.count(measure.length, "dimension") + ", but the capacity of " + bins.get(0) + " has "
                    + dimensions() + ". Give one number for each dimension.");
        }
    }

    /** An empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public ProblemType<BinPacking, Packing> type() {
        return TYPE;
    }

    /** The types of bin. */
    public List<BinType> bins() {
        return bins;
    }

    /** The items. */
    public List<Item> items() {
        return items;
    }

    /** The number of dimensions of each size and capacity. */
    public int dimensions() {
        return bins.get(0).scaledCapacity().length;
    }

    /** The sum of the items' counts. */
    public int pieceCount() {
        return pieceCount;
    }

    /** An item's size in the form of {@link Quantities}. */
    public long scaledSize(int item, int dimension) {
        return items.get(item).scaledSize()[dimension];
    }

    /** A bin type's capacity in the form of {@link Quantities}. */
    public long scaledCapacity(int bin, int dimension) {
        return bins.get(bin).scaledCapacity()[dimension];
    }

    /** The most bins of a type that a plan can put to use. */
    int supply(BinType bin) {
        return Math.min(pieceCount, bin.count().orElse(pieceCount));
    }

    int binNumber(String id, String referrer) {
        return Inputs.find(binNumbers, id, "bin", referrer);
    }

    int itemNumber(String id, String referrer) {
        return Inputs.find(itemNumbers, id, "item", referrer);
    }

    @Override
    public String toString() {
        return "Bin packing of " + Wording.count(pieceCount, "piece") + " in "
                + Wording.count(dimensions(), "dimension") + ", with " + Wording.count(bins.size(), "bin type");
    }

    /** Collects bins and items. Not thread-safe. */
    public static final class Builder {
        private final List<BinType> bins = new ArrayList<>();
        private final List<Item> items = new ArrayList<>();

        private Builder() {}

        /** Adds a type of bin. */
        public Builder bin(BinType bin) {
            bins.add(bin);
            return this;
        }

        /** Adds an item. */
        public Builder item(Item item) {
            items.add(item);
            return this;
        }

        /**
         * The problem. An item that fits no bin is no error here: solving reports it, with a proof.
         *
         * @throws InvalidInputException if there is no bin, an id is repeated, or the dimensions do not agree
         */
        public BinPacking build() {
            return new BinPacking(this);
        }
    }
}
