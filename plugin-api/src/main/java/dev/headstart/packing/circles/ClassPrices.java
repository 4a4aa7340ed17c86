package dev.headstart.packing.circles;

import dev.headstart.internal.Inputs;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import dev.headstart.problem.Witness;
import java.math.BigDecimal;
import java.util.List;

/**
 * Evidence for a bound on bins: prices for classes of circles.
 *
 * <p>A circle is worth the highest price among the classes that are no larger and no heavier than it. The bound is the
 * worth of all circles over the most that one bin could hold. The checker finds that by trying every mix of classes
 * that no {@link RuleBound.Rule} excludes, whether or not a layout for it is known. So any prices give a valid bound.
 */
public final class ClassPrices implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "class-prices";

    /** The most classes that a witness may have. */
    public static final int MOST_CLASSES = 24;

    /**
     * One class.
     *
     * @param radius the least radius of its circles
     * @param weight their least weight
     * @param price what each is worth, in any unit
     */
    public record Entry(BigDecimal radius, BigDecimal weight, int price) {
        /** Refuses a radius that is not positive, and a negative weight or price. */
        public Entry {
            radius = Lengths.positive(radius, "The radius of a class in the witness");
            weight = Quantities.toDecimal(Quantities.scale(weight, "The weight of a class in the witness"));
            price = Inputs.atLeast(0, price, "The price of a class in the witness");
        }
    }

    private final List<Entry> classes;

    private ClassPrices(List<Entry> classes) {
        this.classes = List.copyOf(classes);
    }

    /**
     * The prices of these classes.
     *
     * @throws InvalidInputException if there are more than {@link #MOST_CLASSES}
     */
    public static ClassPrices of(List<Entry> classes) {
        if (classes.size() > MOST_CLASSES) {
            throw new InvalidInputException(
                    "The witness has " + classes.size() + " classes, past the limit of " + MOST_CLASSES + ".");
        }
        return new ClassPrices(classes);
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The classes with their prices. */
    public List<Entry> classes() {
        return classes;
    }
}
