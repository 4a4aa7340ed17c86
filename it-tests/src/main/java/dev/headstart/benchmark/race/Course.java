package dev.headstart.benchmark.race;

import dev.headstart.benchmark.Generated;
import dev.headstart.benchmark.replenishment.Instances;
import dev.headstart.files.ProblemFiles;
import dev.headstart.problem.Problem;
import java.nio.file.Path;

/** The problems of the race. */
enum Course {
    CAPA("capa, uncapacitated"),
    CAPA_SPLIT("capa, split"),
    CAPA_SINGLE("capa, single source"),
    NETWORK("300 sites x 3,000 customers"),
    SUPPLIER("200 items x 48 months"),
    RETAILERS("50 retailers x 30 months");

    final String label;

    Course(String label) {
        this.label = label;
    }

    Problem<?> problem(Path data) {
        return switch (this) {
            case CAPA -> capa(data, "orlib-uncap");
            case CAPA_SPLIT -> capa(data, "orlib-cap:sourcing=split,capacity=10000");
            case CAPA_SINGLE -> capa(data, "orlib-cap:sourcing=single,capacity=10000");
            case NETWORK -> Generated.network(300, 3_000, false);
            case SUPPLIER -> Instances.of(data, Instances.Rules.PLAIN, 200, 48, 101);
            case RETAILERS -> dev.headstart.benchmark.echelon.Generated.warehouse(50, 30, 3, 11);
        };
    }

    private static Problem<?> capa(Path data, String format) {
        return ProblemFiles.load().read(data.resolve("orlib-cap").resolve("capa.txt.gz"), format);
    }
}
