package dev.headstart.benchmark.tables;

import dev.headstart.files.ProblemFiles;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;

/** Reads tables once, and prints the seconds that it took and what came of it. */
public final class TimedRead {
    private TimedRead() {}

    /** Takes a path, and then a separator if only the library is to split the lines into cells. */
    public static void main(String[] arguments) throws IOException {
        long start = System.nanoTime();
        Path path = Path.of(arguments[0]);
        String result;
        try {
            result = arguments.length > 1
                    ? String.valueOf(split(path, arguments[1]))
                    : checksum(path).toPlainString();
        } catch (InvalidInputException refused) {
            result = refused.getMessage();
        }
        System.out.println((System.nanoTime() - start) / 1e9 + " " + result);
    }

    private static BigDecimal checksum(Path path) {
        JointReplenishment problem = (JointReplenishment) ProblemFiles.load().read(path);
        BigDecimal sum = BigDecimal.ZERO;
        for (int item = 0; item < problem.items().size(); item++) {
            for (int week = 0; week < problem.periods(); week++) {
                sum = sum.add(
                        OrderLines.weighted(problem.items().get(item).demand().at(week), item, week));
            }
        }
        return sum;
    }

    private static long split(Path path, String separator) throws IOException {
        if (Files.isDirectory(path)) {
            try (Reader reader = Files.newBufferedReader(path.resolve("demand.csv"), StandardCharsets.ISO_8859_1)) {
                return CSVFormat.RFC4180.builder().setDelimiter(separator).get().parse(reader).stream()
                        .count();
            }
        }
        try (ReadableWorkbook book = new ReadableWorkbook(path.toFile());
                Stream<Row> rows = book.findSheet("demand").orElseThrow().openStream()) {
            return rows.mapToInt(Row::getCellCount).sum();
        }
    }
}
