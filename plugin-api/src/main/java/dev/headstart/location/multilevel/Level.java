package dev.headstart.location.multilevel;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The sites of one kind, such as the plants. Immutable: each setter returns a changed copy. */
public final class Level {
    private final String id;
    private final List<Site> sites;
    private final double rate;
    private final double @Nullable [][] transferCosts;

    private Level(String id, List<Site> sites, double rate, double @Nullable [][] transferCosts) {
        this.id = id;
        this.sites = List.copyOf(sites);
        this.rate = rate;
        this.transferCosts = transferCosts;
    }

    /** A level that has no sites yet. */
    public static Level named(String id) {
        return new Level(Inputs.id(id, "level"), List.of(), Double.NaN, null);
    }

    /** The same with one more site. */
    public Level site(Site site) {
        return sites(List.of(site));
    }

    /** The same with these sites added. */
    public Level sites(List<Site> more) {
        List<Site> all = new ArrayList<>(sites);
        all.addAll(more);
        return new Level(id, all, rate, transferCosts);
    }

    /** Its sites. */
    public List<Site> sites() {
        return sites;
    }

    /** The same, with its own cost per unit of demand and unit of distance for the goods that leave it. */
    public Level atRate(double costPerUnit) {
        return new Level(id, sites, Inputs.cost(costPerUnit, "The rate of " + this), transferCosts);
    }

    /** The rate for the goods that leave it; empty for the rate of the distance. */
    public OptionalDouble rate() {
        return Double.isNaN(rate) ? OptionalDouble.empty() : OptionalDouble.of(rate);
    }

    /**
     * The same with the cost of bringing in one unit: a row for each of its sites, a column for each site of the level
     * before it, and {@link MultilevelLocation#FORBIDDEN} where there is no lane. This replaces the distance.
     */
    public Level transferCosts(double[][] rows) {
        return new Level(id, sites, rate, Sizes.copy(rows));
    }

    /** Whether the costs of bringing goods in are listed. */
    public boolean hasTransferCosts() {
        return transferCosts != null;
    }

    double @Nullable [][] listedCosts() {
        return transferCosts;
    }

    /** Its name. */
    public String id() {
        return id;
    }

    @Override
    public String toString() {
        return "level " + Wording.quote(id);
    }
}
