package dev.headstart.files.internal.packing.bins;

import dev.headstart.files.internal.spreadsheet.Cell;
import dev.headstart.files.internal.spreadsheet.Column;
import dev.headstart.files.internal.spreadsheet.Row;
import dev.headstart.files.internal.spreadsheet.Table;
import dev.headstart.files.internal.spreadsheet.TableMapping;
import dev.headstart.files.internal.spreadsheet.Tables;
import dev.headstart.files.internal.tables.Fields;
import dev.headstart.files.internal.tables.Ids;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.table.Sheet;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Item;
import dev.headstart.packing.bins.Packing;
import dev.headstart.packing.bins.Pattern;
import dev.headstart.problem.ProblemType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The tables of {@code bin-packing}. */
public final class BinTables implements TableMapping<BinPacking, Packing> {
    /** The names of the table that makes a problem one of bin packing. */
    public static final List<String> BINS = List.of("bins", "bin", "bin types", "containers", "vehicles");

    private static final List<String> MEASURES = List.of("length", "volume", "weight");
    private static final Column ITEM = Column.text("item", "item id", "id", "sku", "product", "part", "name");
    private static final Column COUNT =
            Column.number("count", "quantity", "qty", "pieces").optional();
    private static final Column COST = Column.number("cost", "price").optional();
    private static final Fields<BinType> BIN_FIELDS = Fields.of(
                    Column.text("bin", "bin type", "id", "type", "container", "vehicle", "name"), BinType::id)
            .filled(COST, (bin, cell) -> bin.cost(cell.number()), BinType::cost)
            .sparse(
                    Column.number("count", "available", "max count", "quantity", "qty"),
                    (bin, cell) -> bin.count(cell.integer()),
                    BinType::count);
    private static final Fields<Item> ITEM_FIELDS =
            Fields.of(ITEM, Item::id).filled(COUNT, (item, cell) -> item.count(cell.integer()), Item::count);

    @Override
    public ProblemType<BinPacking, Packing> problemType() {
        return BinPacking.TYPE;
    }

    @Override
    public boolean recognises(Tables tables) {
        return tables.has(BINS);
    }

    @Override
    public BinPacking readProblem(Tables tables) {
        Table bins = tables.get(BINS, BIN_FIELDS.columns());
        Table items = tables.get(List.of("items", "item", "products", "pieces"), ITEM_FIELDS.columns());
        List<Column> capacities = capacities(bins, items);
        List<Column> sizes = sizes(items, bins, capacities);
        BinPacking.Builder builder = BinPacking.builder();
        Ids binIds = new Ids("bin");
        Ids itemIds = new Ids("item");
        bins.forEach(row -> builder.bin(BIN_FIELDS.read(
                row, BinType.named(binIds.add(row.get(BIN_FIELDS.id()))).capacity(measure(row, capacities)))));
        items.forEach(row -> builder.item(
                ITEM_FIELDS.read(row, Item.named(itemIds.add(row.get(ITEM))).size(measure(row, sizes)))));
        if (binIds.size() == 0 || itemIds.size() == 0) {
            throw (binIds.size() == 0 ? bins : items).empty();
        } else if (!items.has(COUNT)) {
            items.note("There is no column \"count\", so there is one of each item.");
        }
        return builder.build();
    }

    /** Beside a payload, a bin's volume is a limit too; but its weight may be its own. */
    private static List<Column> capacities(Table bins, Table items) {
        List<Column> stated = new ArrayList<>(bins.numbersStartingWith("capacity", "max", "payload"));
        List<String> measured =
                stated.stream().flatMap(column -> bins.measure(column).stream()).toList();
        if (!stated.isEmpty() && !measured.contains("volume") && items.hasSpare("volume")) {
            bins.numbersNamed("volume").ifPresent(stated::add);
        }
        if (!measured.isEmpty()
                && !measured.contains("weight")
                && bins.hasSpare("weight")
                && items.hasSpare("weight")) {
            throw bins.error(
                    "The column \"weight\" could be a limit or the bin's own weight. Maybe rename it to \"max weight\" or \"tare\".");
        }
        return dimensions(bins, stated, "capacity");
    }

    /** The columns of the dimensions, in the order of their names, so that the order of the columns does not count. */
    private static List<Column> dimensions(Table table, List<Column> stated, String word) {
        List<Column> columns = new ArrayList<>(stated);
        if (columns.isEmpty()) {
            // The lengths of boxes do not add up.
            boolean isBox = table.hasSpare("width") && (table.hasSpare("volume") || word.equals("capacity"));
            MEASURES.stream()
                    .filter(name -> !isBox || !name.equals("length"))
                    .forEach(name -> table.numbersNamed(name).ifPresent(columns::add));
        }
        if (columns.isEmpty()) {
            throw table.error("There is no column " + Phrases.quote(word) + ". Maybe add it, or one for each"
                    + " dimension: \"" + word + " weight\", \"" + word + " volume\".");
        } else if (columns.stream().map(Column::name).distinct().count() < columns.size()) {
            throw table.error("Two columns give the same " + word + ". Maybe name the dimension of each.");
        }
        columns.sort(
                Comparator.comparing((Column column) -> column.name().length()).thenComparing(Column::name));
        return columns;
    }

    private static List<Column> sizes(Table items, Table bins, List<Column> capacities) {
        boolean isPlain = capacities.size() == 1
                && capacities.get(0).name().isEmpty()
                && bins.measure(capacities.get(0)).isEmpty();
        List<Column> stated = items.numbersStartingWith("size");
        List<Column> spare = new ArrayList<>(isPlain ? dimensions(items, stated, "size") : stated);
        if (capacities.size() == 1
                && spare.size() == 1
                && (isPlain || spare.get(0).name().isEmpty())) {
            return spare;
        }
        List<Column> sizes = new ArrayList<>();
        for (Column capacity : capacities) {
            String name = capacity.name();
            Optional<String> measure = bins.measure(capacity);
            Column size = spare.stream()
                    .filter(column -> column.name().equals(name))
                    .findFirst()
                    .or(() -> items.numbersNamed(name))
                    .or(() -> measure.flatMap(wanted -> spare.stream()
                            .filter(column -> items.measure(column).equals(measure))
                            .findFirst()
                            .or(() -> items.numbersNamed(wanted))))
                    .orElseThrow(() -> items.error("No column is the size that goes with the bins' "
                            + Phrases.quote(("capacity " + name).strip()) + ". Maybe give capacity and size the same"
                            + " ending, such as \"capacity kg\" and \"size kg\". Units are not converted."));
            spare.remove(size);
            sizes.add(size);
        }
        if (!spare.isEmpty()) {
            throw items.error("The bins have no capacity for the size "
                    + Phrases.quote(spare.get(0).name()) + ". Maybe add one, or delete the column.");
        }
        return sizes;
    }

    private static List<BigDecimal> measure(Row row, List<Column> columns) {
        return columns.stream().map(column -> row.get(column).decimal()).toList();
    }

    @Override
    public List<Sheet> writeProblem(BinPacking problem) {
        return write(
                problem,
                IntStream.rangeClosed(1, problem.dimensions())
                        .mapToObj(dimension -> problem.dimensions() == 1 ? "" : " " + dimension)
                        .toList());
    }

    private static List<Sheet> write(BinPacking problem, List<String> endings) {
        return List.of(
                BIN_FIELDS.write(
                        "bins",
                        problem.bins(),
                        endings.stream().map("capacity"::concat).toList(),
                        BinType::capacity),
                ITEM_FIELDS.write(
                        "items",
                        problem.items(),
                        endings.stream().map("size"::concat).toList(),
                        Item::size));
    }

    @Override
    public List<Sheet> template() {
        return write(
                BinPacking.builder()
                        .bin(BinType.named("van").capacity(1200, 9.5).cost(140).count(3))
                        .bin(BinType.named("lorry").capacity(3500, 24).cost(385.5))
                        .item(Item.named("pallet of tiles").size(850, 1.2).count(6))
                        .item(Item.named("insulation").size(45, 2.75).count(14))
                        .item(Item.named("façade panel").size(120.5, 0.8).count(20))
                        .item(Item.named("mixer").size(1100, 3).count(1))
                        .build(),
                List.of(" (kg)", " (m3)"));
    }

    @Override
    public List<Sheet> writePlan(BinPacking problem, Packing plan) {
        Sheet sheet = Sheet.named("packing", "pattern", "bin", "bins packed so", "item", "pieces in each");
        int number = 0;
        for (Pattern pattern : plan.patterns()) {
            number++;
            for (Map.Entry<String, Integer> entry : pattern.items().entrySet()) {
                sheet.row(number, pattern.type(), pattern.count(), entry.getKey(), entry.getValue());
            }
        }
        return List.of(sheet);
    }

    @Override
    public Packing readPlan(BinPacking problem, Tables tables) {
        Ids bins = Ids.of("bin", problem.bins(), BinType::id);
        Ids items = Ids.of("item", problem.items(), Item::id);
        Column pattern = Column.text("pattern", "load");
        Column count = Column.number("bins packed so").optional();
        Column pieces = Column.number("pieces in each", "pieces", "quantity", "count");
        Map<String, Pattern> patterns = new LinkedHashMap<>();
        tables.get(List.of("packing", "plan"), List.of(pattern, BIN_FIELDS.id(), count, ITEM, pieces))
                .forEach(row -> {
                    Pattern part = Pattern.of(
                            bins.id(row.get(BIN_FIELDS.id())),
                            row.stated(count).map(Cell::integer).orElse(1),
                            Map.of(items.id(row.get(ITEM)), row.get(pieces).integer()));
                    patterns.merge(row.get(pattern).text(), part, (before, more) -> {
                        Map<String, Integer> both = new LinkedHashMap<>(before.items());
                        both.putAll(more.items());
                        if (!before.type().equals(more.type())
                                || before.count() != more.count()
                                || both.size() == before.items().size()) {
                            throw row.get(pattern)
                                    .error("has another bin or number of bins, or this item, in an earlier row.");
                        }
                        return Pattern.of(before.type(), before.count(), both);
                    });
                });
        return Packing.of(List.copyOf(patterns.values()));
    }
}
