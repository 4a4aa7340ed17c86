package dev.headstart.internal;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The checks that every builder makes, so that the same slip gets the same message in every problem type. */
public final class Inputs {
    /** The largest cost. Sums and products of costs, quantities and distances then stay finite. */
    public static final double COST_LIMIT = 1e100;

    private Inputs() {}

    /** Whether {@link #cost} accepts the value; lets a loop build the message only when it is needed. */
    public static boolean isCost(double value) {
        return value >= 0 && value <= COST_LIMIT;
    }

    /** A cost, rate or length, where {@code what} starts the message: {@code The penalty of customer "c1"}. */
    public static double cost(double value, String what) {
        if (isCost(value)) {
            return value + 0.0; // no negative zero
        }
        String rule = !Double.isFinite(value)
                ? "but must be a finite number"
                : value < 0 ? "but must not be negative" : "past the limit of 1e100";
        throw new InvalidInputException(what + " is " + Wording.number(value) + ", " + rule + ".");
    }

    /** A count of at least {@code least}. */
    public static int atLeast(int least, int value, String what) {
        if (value < least) {
            throw new InvalidInputException(what + " is " + value + ", but must be at least " + least + ".");
        }
        return value;
    }

    /** An id that is not blank, for a {@code noun} such as "site". */
    public static String id(String id, String noun) {
        if (id.isBlank()) {
            throw new InvalidInputException("The id of a " + noun + " is empty. Give every " + noun + " a name.");
        }
        return id;
    }

    /** Each element's position by its id, refusing an id that is used twice. */
    public static <T> Map<String, Integer> index(List<T> elements, Function<T, String> id, String noun) {
        Map<String, Integer> positions = new HashMap<>(elements.size() * 2);
        for (int position = 0; position < elements.size(); position++) {
            String name = id.apply(elements.get(position));
            Integer earlier = positions.put(name, position);
            if (earlier != null) {
                throw new InvalidInputException("The " + noun + " id " + Wording.quote(name) + " is repeated: it names "
                        + noun + " number " + (earlier + 1) + " and number " + (position + 1)
                        + ". Give each its own id.");
            }
        }
        return positions;
    }

    /** The position of an id that {@code referrer}, such as "A lane", speaks of. */
    public static int find(Map<String, Integer> positions, String id, String noun, String referrer) {
        Integer position = positions.get(id);
        if (position == null) {
            throw new InvalidInputException(
                    referrer + " names the " + noun + " " + Wording.quote(id) + ", which the problem does not have.");
        }
        return position;
    }

    /** The sum of two scaled quantities, refusing a total past the limit. */
    public static long total(long total, long more, String what) {
        if (more > Quantities.LIMIT - total) {
            throw new InvalidInputException(what + " is past the limit of 1e12. Maybe use a larger unit.");
        }
        return total + more;
    }
}
