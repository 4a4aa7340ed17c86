package dev.headstart.files;

import dev.headstart.Claim;
import dev.headstart.Verification;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Value;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A check of a whole solution file: whether it fits the problem, its {@link Verification}, and its extra figures. */
public final class Audit {
    private final List<String> objections = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final Problem<?> problem;
    private @Nullable Claim<?> read;
    private @Nullable Verification verification;

    <L extends Plan> Audit(Problem<L> problem, Binding<L> binding, Value document) {
        this.problem = problem;
        if (!document.isObject()) {
            throw document.error("must be an object, to be a solution.");
        }
        try {
            Members solution = document.openObject();
            Claim<L> claim = binding.readClaim(document);
            Verification checked = Verification.of(problem, claim);
            read = claim;
            verification = checked;
            objections.addAll(checked.objections());
            remarks.addAll(checked.remarks());
            if (claim.plan().isEmpty() && solution.has("breakdown")) {
                objections.add("There is a breakdown of the cost, but no plan.");
            }
            if (checked.isValid()) {
                objections.addAll(binding.checkExtras(claim, solution));
            }
            if (solution.has("start")) {
                remarks.add("What is said of the start plan is not checked: that plan is not in the file.");
            }
        } catch (InvalidInputException misfit) {
            objections.add(String.valueOf(misfit.getMessage()));
        }
    }

    /** Whether plan and witness support everything in the file. */
    public boolean isValid() {
        return objections.isEmpty();
    }

    /** What does not fit the problem, the rules that the plan breaks, and the claims that are not supported. */
    public List<String> objections() {
        return List.copyOf(objections);
    }

    /** What was accepted on trust. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    /**
     * What the file claims, which holds only if {@link #isValid()}; empty if the file does not fit the problem.
     *
     * @throws IllegalArgumentException if this is not the problem that the file was checked against
     */
    @SuppressWarnings({"unchecked", "ReferenceEquality"}) // the claim was read for this very problem
    public <L extends Plan> Optional<Claim<L>> claim(Problem<L> checked) {
        if (checked != problem) {
            throw new IllegalArgumentException("The solution was checked against another problem.");
        }
        return Optional.ofNullable((Claim<L>) read);
    }

    /** The cost, bound and gap as worked out afresh; empty if the file does not fit the problem. */
    public Optional<Verification> verification() {
        return Optional.ofNullable(verification);
    }
}
