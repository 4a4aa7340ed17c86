package dev.headstart.benchmark.loops;

import dev.headstart.benchmark.Table;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/** The benchmark {@code loops}: runs JMH, and repeats its results as a table. */
public final class Main {
    private Main() {}

    /** Takes JMH's own arguments, such as {@code Reading -prof gc}. */
    public static void main(String[] arguments) throws RunnerException, CommandLineOptionException {
        Iterable<RunResult> runs = new Runner(new CommandLineOptions(arguments)).run();
        Table table = Table.titled("Hot loops", "benchmark", "time", "error at 99.9%");
        for (RunResult run : runs) {
            Result<?> result = run.getPrimaryResult();
            String parameters = run.getParams().getParamsKeys().stream()
                    .map(key -> " " + run.getParams().getParam(key))
                    .reduce("", String::concat);
            table.row(
                    "`" + result.getLabel() + parameters + "`",
                    Table.decimal(result.getScore(), 2) + " " + result.getScoreUnit(),
                    Table.decimal(result.getScoreError(), 2));
        }
    }
}
