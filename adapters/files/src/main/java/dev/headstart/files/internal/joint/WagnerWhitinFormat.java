package dev.headstart.files.internal.joint;

import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Reading;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.TextFormat;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.replenishment.Periods;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** One item as CSV, with a row for each period and the columns setup_cost, inventory_cost and demand. */
public final class WagnerWhitinFormat implements TextFormat {
    private static final List<String> COLUMNS = List.of("setup_cost", "inventory_cost", "demand");

    @Override
    public String name() {
        return "wagner-whitin";
    }

    @Override
    public String description() {
        return "one item as CSV: a row for each period, with setup_cost, inventory_cost and demand";
    }

    @Override
    public Match detect(TextFile file) {
        String header = file.head().lines().findFirst().orElse("");
        return COLUMNS.stream().allMatch(header::contains) && header.contains(",") ? Match.CERTAIN : Match.NO;
    }

    @Override
    public JointReplenishment read(TextFile file, Reading reading) {
        List<CSVRecord> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(file.text(), CSVFormat.DEFAULT)) {
            Iterator<CSVRecord> records = parser.iterator();
            while (records.hasNext() && rows.size() <= Periods.LIMIT) {
                rows.add(records.next());
            }
            if (records.hasNext()) {
                throw new InvalidInputException(
                        "The table has more rows than the limit of " + Periods.LIMIT + " periods.");
            }
        } catch (IOException | UncheckedIOException wrong) {
            Throwable cause = wrong.getCause() == null ? wrong : wrong.getCause();
            throw new InvalidInputException("The file is not valid CSV: " + cause.getMessage(), wrong);
        }
        if (rows.size() < 2) {
            throw new InvalidInputException("The table is empty. It needs a header and a row for each period.");
        }
        List<String> header = rows.get(0).stream().map(String::strip).toList();
        List<String> ignored = header.stream()
                .filter(name -> !name.isEmpty() && !COLUMNS.contains(name))
                .toList();
        reading.note("Read as one item, named \"item\", with the rows as periods 1 to " + (rows.size() - 1)
                + (ignored.isEmpty() ? "." : ". Ignored the columns " + Phrases.list(ignored) + "."));
        Item item = Item.named("item")
                .holdingCost(column(rows, header, "inventory_cost"))
                .demand(column(rows, header, "demand"));
        return JointReplenishment.builder(rows.size() - 1)
                .orderCost(column(rows, header, "setup_cost"))
                .item(item)
                .build();
    }

    private static double[] column(List<CSVRecord> rows, List<String> header, String name) {
        int column = header.indexOf(name);
        if (column < 0) {
            throw new InvalidInputException("The header lacks the column " + Phrases.quote(name) + ".");
        }
        double[] values = new double[rows.size() - 1];
        for (int period = 1; period < rows.size(); period++) {
            CSVRecord row = rows.get(period);
            if (row.size() != header.size()) {
                throw new InvalidInputException("The row of period " + period + " has "
                        + Phrases.count(row.size(), "value") + ", but the header has " + header.size() + ".");
            }
            try {
                values[period - 1] = new BigDecimal(row.get(column).strip()).doubleValue();
            } catch (NumberFormatException wrong) {
                throw new InvalidInputException(
                        "The " + name + " of period " + period + " is " + Phrases.quote(row.get(column))
                                + ", but must be a number.",
                        wrong);
            }
        }
        return values;
    }
}
