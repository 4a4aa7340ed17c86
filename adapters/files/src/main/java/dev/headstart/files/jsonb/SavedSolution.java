package dev.headstart.files.jsonb;

import dev.headstart.Claim;
import dev.headstart.Outcome;
import dev.headstart.files.Audit;
import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.Value;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;

/** A solution as part of a document. Nothing in it counts as checked until it is verified against its problem. */
public final class SavedSolution {
    private final ProblemFiles files;
    private final Value json;

    SavedSolution(ProblemFiles files, Value json) {
        this.files = files;
        this.json = json;
    }

    /** An outcome, ready to be written. */
    public static <L extends Plan> SavedSolution of(Problem<L> problem, Outcome<L> outcome) {
        return of(ProblemFiles.load(), problem, outcome);
    }

    /** The same, with the problem types that these files know. */
    public static <L extends Plan> SavedSolution of(ProblemFiles files, Problem<L> problem, Outcome<L> outcome) {
        return new SavedSolution(
                files, TextFile.of("", files.toJson(problem, outcome)).json());
    }

    /** Its plan, witness and figures, unchecked. */
    public <L extends Plan> Claim<L> claim(Problem<L> problem) {
        return files.readClaim(problem, json);
    }

    /** Checks everything in it from scratch. */
    public <L extends Plan> Audit verify(Problem<L> problem) {
        return files.verify(problem, json);
    }

    Value json() {
        return json;
    }
}
