package dev.headstart.benchmark;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/**
 * The published value of a public instance: a row of the data folder's {@code best-known.csv}.
 *
 * @param family the instance's folder
 * @param file its file
 * @param problem the variant, such as {@code capacitated-split}
 * @param parameter what the file leaves open, such as {@code capacity=8000}; may be empty
 * @param value the cost of the best published plan
 * @param optimal whether that plan is published as optimal
 */
public record BestKnown(String family, Path file, String problem, String parameter, double value, boolean optimal) {
    /** The rows of one family, in the order of the file. */
    public static List<BestKnown> of(Path data, String family) {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (Reader reader = Files.newBufferedReader(data.resolve("best-known.csv"))) {
            return format.parse(reader).stream()
                    .filter(row -> row.get("family").equals(family))
                    .map(row -> new BestKnown(
                            family,
                            data.resolve(family).resolve(row.get("file")),
                            row.get("problem"),
                            row.get("parameter"),
                            Double.parseDouble(row.get("value")),
                            row.get("status").equals("optimal")))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The file's name with the parameter. */
    public String name() {
        return file.getFileName() + (parameter.isEmpty() ? "" : " " + parameter);
    }

    /** The name of a format, with the parameter added to its settings. */
    public String withParameter(String format) {
        return format + (parameter.isEmpty() ? "" : (format.contains(":") ? "," : ":") + parameter);
    }

    /** How far a cost lies above the published value, as a share of it. */
    public double excess(double cost) {
        return (cost - value) / value;
    }

    /** Whether a lower bound is above the published value by more than that value's rounding, and so false. */
    public boolean refutes(double bound) {
        return bound > value + Math.max(0.01, 1e-6 * value);
    }
}
