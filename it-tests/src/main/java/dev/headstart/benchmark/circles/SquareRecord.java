package dev.headstart.benchmark.circles;

import dev.headstart.packing.circles.Circle;
import dev.headstart.packing.circles.CirclePacking;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/**
 * The largest known radius of some equal circles in the unit square.
 *
 * @param count how many circles
 * @param radius their radius, to the digits of the table
 * @param proven whether no larger radius is possible
 */
public record SquareRecord(int count, BigDecimal radius, boolean proven) {
    /** Reads {@code circles-in-square/equal-circles.csv}, with the columns n, radius and proven_optimal. */
    public static List<SquareRecord> read(Path data) {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (Reader reader = Files.newBufferedReader(data.resolve("circles-in-square/equal-circles.csv"))) {
            return format.parse(reader).stream()
                    .map(row -> new SquareRecord(
                            Integer.parseInt(row.get("n")),
                            new BigDecimal(row.get("radius")),
                            Boolean.parseBoolean(row.get("proven_optimal"))))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** So many circles for unit bins, at a share of the record radius such as "0.99". */
    public CirclePacking at(String share) {
        return CirclePacking.builder()
                .bin(1, 1)
                .circle(Circle.named("disc")
                        .radius(radius.multiply(new BigDecimal(share)))
                        .count(count))
                .build();
    }
}
