package dev.headstart.benchmark;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Runs instances one to a core. Give each solve one thread, so that its time limit means one core's time. */
public final class SideBySide {
    private SideBySide() {}

    /** The results, in the order of the instances. */
    public static <T, R> List<R> run(List<T> instances, Function<T, R> solve) {
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<CompletableFuture<R>> results = instances.stream()
                    .map(instance -> CompletableFuture.supplyAsync(() -> solve.apply(instance), cores))
                    .toList();
            return results.stream().map(CompletableFuture::join).toList();
        } finally {
            cores.shutdownNow();
        }
    }
}
