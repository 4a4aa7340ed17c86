package dev.headstart.packing.circles;

import dev.headstart.internal.Inputs;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Circles to be packed into the fewest equal rectangular bins, or into the least height of a strip.
 *
 * <p>A layout is one upright layer, and no circle lies inside another. Lengths are exact decimals and are never
 * rounded. Circles may touch the walls, and each other unless there is a clearance.
 */
public final class CirclePacking implements Problem<Layout> {
    /** The type {@code circle-packing}. */
    public static final ProblemType<CirclePacking, Layout> TYPE = new CirclePackingType();

    private static final int MOST_CIRCLES = 1_000_000;
    private static final long NO_PAYLOAD = Long.MAX_VALUE;

    private final BigDecimal width;
    private final @Nullable BigDecimal height;
    private final BigDecimal clearance;
    private final long payload;
    private final List<Circle> circles;
    private final Map<String, Integer> positions;
    private final int pieceCount;
    private final long totalWeight;

    private CirclePacking(Builder builder, BigDecimal width) {
        this.width = width;
        height = builder.height;
        clearance = builder.clearance;
        payload = builder.payload;
        circles = List.copyOf(builder.circles);
        positions = Inputs.index(circles, Circle::id, "circle");
        long copies = 0;
        long weight = 0;
        for (Circle circle : circles) {
            if (circle.radius().signum() == 0) {
                throw new InvalidInputException("The radius of " + circle + " is missing.");
            }
            copies += circle.count();
            if (copies > MOST_CIRCLES) {
                throw new InvalidInputException("The count of " + circle + " brings the total to " + copies
                        + ", past the limit of " + MOST_CIRCLES + " circles. Maybe pack them in several lots.");
            }
            boolean tooHeavy = circle.count() > 0 && circle.scaledWeight() > Quantities.LIMIT / circle.count();
            long more = tooHeavy ? Long.MAX_VALUE : circle.scaledWeight() * circle.count();
            weight = Inputs.total(weight, more, "The total weight of the circles");
        }
        if (copies == 0) {
            throw new InvalidInputException(
                    "The list of circles is empty, or every count is 0. Add at least one circle to pack.");
        }
        pieceCount = (int) copies;
        totalWeight = weight;
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public ProblemType<CirclePacking, Layout> type() {
        return TYPE;
    }

    /** Whether the cost is the height used of one strip, rather than a number of bins. */
    public boolean isStrip() {
        return height == null;
    }

    /** The extent of a bin or the strip along x. */
    public BigDecimal width() {
        return width;
    }

    /** The extent of a bin along y. A strip has none. */
    public Optional<BigDecimal> height() {
        return Optional.ofNullable(height);
    }

    /** The least distance between the edges of two circles. It does not apply to the walls. */
    public BigDecimal clearance() {
        return clearance;
    }

    /** The most weight that one bin may hold. */
    public Optional<BigDecimal> payload() {
        return payload == NO_PAYLOAD ? Optional.empty() : Optional.of(Quantities.toDecimal(payload));
    }

    /** The payload in the form of {@link Quantities}, or {@link Long#MAX_VALUE} without one. */
    public long scaledPayload() {
        return payload;
    }

    /** The weight of all copies of all circles, in the form of {@link Quantities}. */
    public long scaledTotalWeight() {
        return totalWeight;
    }

    /** The circles, in the order given. */
    public List<Circle> circles() {
        return circles;
    }

    /** The sum of the circles' counts. */
    public int pieceCount() {
        return pieceCount;
    }

    /**
     * The place of a circle in {@link #circles()}.
     *
     * @throws InvalidInputException if there is no circle with this id
     */
    public int circleIndex(String id) {
        return circleIndex(id, "The plan");
    }

    int circleIndex(String id, String referrer) {
        return Inputs.find(positions, id, "circle", referrer);
    }

    /** Collects the parts of a problem. It needs a bin or a strip, and at least one circle. */
    public static final class Builder {
        private final List<Circle> circles = new ArrayList<>();
        private @Nullable BigDecimal width;
        private @Nullable BigDecimal height;
        private BigDecimal clearance = BigDecimal.ZERO;
        private long payload = NO_PAYLOAD;

        private Builder() {}

        /** Packs into as few bins of this size as possible. */
        public Builder bin(double binWidth, double binHeight) {
            return bin(
                    Lengths.decimal(binWidth, "The width of the bin"),
                    Lengths.decimal(binHeight, "The height of the bin"));
        }

        /** Packs into as few bins of this size as possible. */
        public Builder bin(BigDecimal binWidth, BigDecimal binHeight) {
            if (width != null && height == null) {
                throw bothContainers();
            }
            BigDecimal checkedWidth = Lengths.positive(binWidth, "The width of the bin");
            height = Lengths.positive(binHeight, "The height of the bin");
            width = checkedWidth;
            return this;
        }

        /** Packs into the least height of a strip of this width. */
        public Builder strip(double stripWidth) {
            return strip(Lengths.decimal(stripWidth, "The width of the strip"));
        }

        /** Packs into the least height of a strip of this width. */
        public Builder strip(BigDecimal stripWidth) {
            if (height != null) {
                throw bothContainers();
            }
            width = Lengths.positive(stripWidth, "The width of the strip");
            return this;
        }

        private static InvalidInputException bothContainers() {
            return new InvalidInputException("The problem has both a bin and a strip. Give only one of them.");
        }

        /** Keeps the edges of any two circles at least this far apart. For a margin at the walls, shrink the bin. */
        public Builder clearance(double distance) {
            return clearance(Lengths.decimal(distance, "The clearance"));
        }

        /** Keeps the edges of any two circles at least this far apart. For a margin at the walls, shrink the bin. */
        public Builder clearance(BigDecimal distance) {
            clearance = Lengths.notNegative(distance, "The clearance");
            return this;
        }

        /** Limits the weight in each bin. */
        public Builder payload(double weight) {
            payload = Quantities.scale(weight, "The payload of the bin");
            return this;
        }

        /** Limits the weight in each bin. */
        public Builder payload(BigDecimal weight) {
            payload = Quantities.scale(weight, "The payload of the bin");
            return this;
        }

        /** Adds a circle with its copies. */
        public Builder circle(Circle circle) {
            circles.add(circle);
            return this;
        }

        /**
         * The problem. A circle that fits no bin is no error here: solving explains it.
         *
         * @throws InvalidInputException if a part is missing, an id is repeated, or a limit is passed
         */
        public CirclePacking build() {
            if (width == null) {
                throw new InvalidInputException("The problem has neither a bin nor a strip. Give one of them.");
            }
            if (height == null && payload != NO_PAYLOAD) {
                throw new InvalidInputException("A strip has no payload. Remove the payload, or pack into bins.");
            }
            return new CirclePacking(this, width);
        }
    }
}
