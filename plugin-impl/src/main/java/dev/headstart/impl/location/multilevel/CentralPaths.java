package dev.headstart.impl.location.multilevel;

import dev.headstart.location.multilevel.MultilevelLocation;
import dev.headstart.location.multilevel.Routing;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/** An algorithm that opens the central paths of the {@link Ascent}, and gives each customer its best open route. */
abstract class CentralPaths extends MultilevelAlgorithm {
    CentralPaths(String id, String description) {
        super(id, Role.byDefault(Stage.CONSTRUCT, 10), description);
    }

    @Override
    public void run(MultilevelLocation problem, Run<Routing> run) {
        Network network = Network.of(problem, run);
        // The promise comes first, since an offer that meets the gap would cut its check short.
        Promise promise = ascent(network, run).isComplete() ? promise(problem, run) : CUT_SHORT;
        offerAscent(network, run, promise);
    }
}
