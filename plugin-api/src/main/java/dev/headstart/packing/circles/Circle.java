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

    /** One circle that weighs nothing. Its radius is the decimal that the double prints as. */
    public static Circle of(String id, double radius) {
        return of(id, Lengths.decimal(radius, "The radius of " + label(id)));
    }

    /** One circle that weighs nothing. Every digit of its radius counts. */
    public static Circle of(String id, BigDecimal radius) {
        return new Circle(Inputs.id(id, "circle"), Lengths.positive(radius, "The radius of " + label(id)), 1, 0);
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

    /** Its radius, exactly as given. */
    public BigDecimal radius() {
        return radius;
    }

    static String label(String id) {
        return "circle " + Wording.quote(id);
    }

    @Override
    public String toString() {
        return label(id);
    }
}
