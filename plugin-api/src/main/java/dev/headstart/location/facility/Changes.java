package dev.headstart.location.facility;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What differs between two plans for one network, such as today's and the best found. */
public final class Changes {
    /**
     * A customer whose deliveries differ.
     *
     * @param customer its id
     * @param before its deliveries in the first plan
     * @param after its deliveries in the second
     */
    public record Move(String customer, List<Assignment.Delivery> before, List<Assignment.Delivery> after) {}

    private final List<String> opened = new ArrayList<>();
    private final List<String> closed = new ArrayList<>();
    private final List<Move> moves = new ArrayList<>();

    private Changes(FacilityLocation problem, Assignment before, Assignment after) {
        for (int site = 0; site < problem.siteCount(); site++) {
            if (before.isOpen(site) != after.isOpen(site)) {
                (after.isOpen(site) ? opened : closed)
                        .add(problem.sites().get(site).id());
            }
        }
        for (Customer customer : problem.customers()) {
            Move move = new Move(customer.id(), before.deliveriesTo(customer.id()), after.deliveriesTo(customer.id()));
            if (!Set.copyOf(move.before()).equals(Set.copyOf(move.after()))) {
                moves.add(move);
            }
        }
    }

    /** The changes that lead from one plan to another. */
    public static Changes between(FacilityLocation problem, Assignment before, Assignment after) {
        return new Changes(problem, before.on(problem), after.on(problem));
    }

    /** The ids of the sites to open. */
    public List<String> opened() {
        return List.copyOf(opened);
    }

    /** The ids of the sites to close. */
    public List<String> closed() {
        return List.copyOf(closed);
    }

    /** The customers to serve differently. */
    public List<Move> moves() {
        return List.copyOf(moves);
    }
}
