package dev.headstart.location.facility;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import java.util.OptionalDouble;

/** A kind of goods with its own transport rate. All commodities share the sites' capacity. Immutable. */
public final class Commodity {
    private final String id;
    private final OptionalDouble rate;

    private Commodity(String id, OptionalDouble rate) {
        this.id = id;
        this.rate = rate;
    }

    /** A commodity that is carried at the rate of the problem's distance. */
    public static Commodity named(String id) {
        return new Commodity(Inputs.id(id, "commodity"), OptionalDouble.empty());
    }

    /** The same at its own cost per unit of demand and unit of distance. */
    public Commodity atRate(double costPerUnit) {
        return new Commodity(id, OptionalDouble.of(Inputs.cost(costPerUnit, "The rate of " + this)));
    }

    /** Its name. */
    public String id() {
        return id;
    }

    /** Its own rate. */
    public OptionalDouble rate() {
        return rate;
    }

    @Override
    public String toString() {
        return "commodity " + Wording.quote(id);
    }
}
