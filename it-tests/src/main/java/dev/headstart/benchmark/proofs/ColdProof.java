package dev.headstart.benchmark.proofs;

import dev.headstart.Options;
import java.nio.file.Path;

/** One proof in a JVM of its own. */
public final class ColdProof {
    private ColdProof() {}

    /** Prints the seconds and whether it is a proof. Takes the data folder, a family, a place in it and the threads. */
    public static void main(String[] arguments) {
        Family family = Family.all(Path.of(arguments[0])).stream()
                .filter(candidate -> candidate.name().equals(arguments[1]))
                .findFirst()
                .orElseThrow();
        Attempt attempt = Attempt.on(
                family.instances().get(Integer.parseInt(arguments[2])),
                family.seconds(),
                Options.defaults().threads(Integer.parseInt(arguments[3])));
        System.out.println(attempt.seconds() + " " + attempt.isProof());
    }
}
