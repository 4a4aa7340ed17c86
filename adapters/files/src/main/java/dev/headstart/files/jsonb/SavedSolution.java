package dev.headstart.files.jsonb;

import dev.headstart.Claim;
import dev.headstart.files.Audit;
import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.Value;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;

/** A solution that was read from a document. It takes its problem to make sense of it. */
public final class SavedSolution {
    private final ProblemFiles files;
    private final Value json;

    SavedSolution(ProblemFiles files, Value json) {
        this.files = files;
        this.json = json;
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
