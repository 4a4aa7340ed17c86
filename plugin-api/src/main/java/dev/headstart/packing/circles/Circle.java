package dev.headstart.packing.circles;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;

/** One or more equal circles to pack. Immutable: each setter returns a changed copy. */
public final class Circle {
    private final String id;
    private final BigDecimal radius;
    private final int count;
    private final long weight;

    private Circle(String id, BigDecimal radius, int count, long weight) {
        this.id = id;
        this.radius = radius;
        this.count = count;
        this.weight = weight;
    }

    /** One circle that weighs nothing. It needs a radius. */
    public static Circle named(String id) {
        return new Circle(Inputs.id(id, "circle"), BigDecimal.ZERO, 1, 0);
    }

    /** The same with this radius: the decimal that the double prints as. */
    public Circle radius(double length) {
        return radius(Lengths.decimal(length, "The radius of " + this));
    }

    /** The same with this radius. Every digit counts. */
    public Circle radius(BigDecimal length) {
        return new Circle(id, Lengths.positive(length, "The radius of " + this), count, weight);
    }

    /** Its radius, exactly as given; 0 until it is. */
    public BigDecimal radius() {
        return radius;
    }

    /** The same, this many times. */
    public Circle count(int copies) {
        return new Circle(id, radius, Inputs.atLeast(0, copies, "The count of " + this), weight);
    }

    /** How many there are. */
    public int count() {
        return count;
    }

    /** The same with this weight for each copy, which counts towards a bin's payload. */
    public Circle weight(double each) {
        return new Circle(id, radius, count, Quantities.scale(each, "The weight of " + this));
    }

    /** The same with this weight for each copy, which counts towards a bin's payload. */
    public Circle weight(BigDecimal each) {
        return new Circle(id, radius, count, Quantities.scale(each, "The weight of " + this));
    }

    /** The weight of one copy. */
    public BigDecimal weight() {
        return Quantities.toDecimal(weight);
    }

    /** The weight of one copy, in the form of {@link Quantities}. */
    public long scaledWeight() {
        return weight;
    }

    /** Its name. */
    public String id() {
        return id;
    }

    static String label(String id) {
        return "circle " + Wording.quote(id);
    }

    @Override
    public String toString() {
        return label(id);
    }
}
