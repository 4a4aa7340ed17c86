package dev.headstart.benchmark.replenishment;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** The complete monthly series of one file of real demand. */
public record Histories(String name, List<double[]> series) {
    /** Reads {@code hospital} or {@code carparts} from the data folder. */
    public static Histories read(Path data, String name) {
        Path file = data.resolve("demand").resolve(name + ".csv.gz");
        try (var reader =
                new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), StandardCharsets.UTF_8)) {
            List<double[]> series = new ArrayList<>();
            for (CSVRecord row : CSVFormat.DEFAULT.parse(reader)) {
                if (row.getRecordNumber() > 1 && row.stream().noneMatch(String::isEmpty)) {
                    series.add(row.stream()
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray());
                }
            }
            return new Histories(name, series);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Series drawn at random, each with some demand, and repeated where the horizon is longer than they are. */
    double[][] draw(int items, int periods, SplittableRandom random) {
        double[][] demand = new double[items][periods];
        for (double[] row : demand) {
            while (Arrays.stream(row).sum() == 0) {
                double[] drawn = series.get(random.nextInt(series.size()));
                Arrays.setAll(row, index -> drawn[index % drawn.length]);
            }
        }
        return demand;
    }
}
