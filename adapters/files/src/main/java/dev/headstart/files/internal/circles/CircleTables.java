package dev.headstart.files.internal.circles;

import dev.headstart.files.internal.spreadsheet.Cell;
import dev.headstart.files.internal.spreadsheet.Column;
import dev.headstart.files.internal.spreadsheet.Row;
import dev.headstart.files.internal.spreadsheet.Table;
import dev.headstart.files.internal.spreadsheet.TableMapping;
import dev.headstart.files.internal.spreadsheet.Tables;
import dev.headstart.files.internal.tables.Fields;
import dev.headstart.files.internal.tables.Ids;
import dev.headstart.files.internal.tables.Settings;
import dev.headstart.files.table.Sheet;
import dev.headstart.packing.circles.Circle;
import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.Layout;
import dev.headstart.packing.circles.Placement;
import dev.headstart.problem.ProblemType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The tables of {@code circle-packing}. */
public final class CircleTables implements TableMapping<CirclePacking, Layout> {
    private static final List<String> CIRCLES = List.of("circles", "circle", "discs");
    private static final Column CIRCLE = Column.text("circle", "id", "item", "disc", "name");
    private static final Column RADIUS = Column.number("radius").optional();
    private static final Column DIAMETER = Column.number("diameter").optional();
    private static final Column WIDTH = Column.number("bin width", "width");
    private static final Column HEIGHT = Column.number("bin height", "height", "bin length", "length");
    private static final Column STRIP = Column.number("strip width");
    private static final Column PAYLOAD = Column.number("payload", "bin payload");
    private static final Column CLEARANCE = Column.number("clearance");
    private static final Fields<Circle> FIELDS = Fields.of(CIRCLE, Circle::id)
            .filled(
                    Column.number("count", "quantity", "qty", "pieces").optional(),
                    (circle, cell) -> circle.count(cell.integer()),
                    Circle::count)
            .sparse(
                    Column.number("weight"),
                    (circle, cell) -> circle.weight(cell.decimal()),
                    circle -> circle.scaledWeight() == 0 ? null : circle.weight());

    @Override
    public ProblemType<CirclePacking, Layout> problemType() {
        return CirclePacking.TYPE;
    }

    @Override
    public boolean recognises(Tables tables) {
        return tables.has(CIRCLES);
    }

    @Override
    public CirclePacking readProblem(Tables tables) {
        Settings settings = new Settings(tables, WIDTH, HEIGHT, STRIP, PAYLOAD, CLEARANCE);
        Table circles = tables.get(CIRCLES, FIELDS.columns(RADIUS, DIAMETER));
        CirclePacking.Builder builder = CirclePacking.builder();
        if (settings.find(STRIP).isEmpty()
                || settings.find(WIDTH).isPresent()
                || settings.find(HEIGHT).isPresent()) {
            String why = ", and a bin needs it; a strip needs \"strip width\" alone";
            builder.bin(
                    settings.get(WIDTH, why).decimal(),
                    settings.get(HEIGHT, why).decimal());
        }
        settings.apply(STRIP, cell -> builder.strip(cell.decimal()));
        settings.apply(PAYLOAD, cell -> builder.payload(cell.decimal()));
        settings.apply(CLEARANCE, cell -> builder.clearance(cell.decimal()));
        if (!circles.has(RADIUS) && !circles.has(DIAMETER)) {
            throw circles.error("There is no column \"radius\" and no column \"diameter\". Maybe add one of them.");
        }
        Ids ids = new Ids("circle");
        circles.forEach(row -> {
            String id = ids.add(row.get(CIRCLE));
            builder.circle(FIELDS.read(row, Circle.named(id).radius(radius(row, circles.has(RADIUS)))));
        });
        return builder.build();
    }

    private static BigDecimal radius(Row row, boolean hasRadius) {
        if (hasRadius && row.find(DIAMETER).isEmpty()) {
            return row.get(RADIUS).decimal();
        }
        BigDecimal half = row.get(DIAMETER).decimal().multiply(new BigDecimal("0.5"));
        if (row.find(RADIUS)
                .filter(radius -> radius.decimal().compareTo(half) != 0)
                .isPresent()) {
            throw row.get(RADIUS).error("is not half of the diameter. Maybe keep one of the two columns.");
        }
        return half;
    }

    @Override
    public List<Sheet> writeProblem(CirclePacking problem) {
        Sheet settings = Settings.sheet();
        if (problem.isStrip()) {
            settings.row(STRIP.name(), problem.width(), "The strip is made as short as possible");
        } else {
            settings.row(
                            WIDTH.name(),
                            problem.width(),
                            "For a strip of any length write strip width here and delete bin height")
                    .row(HEIGHT.name(), problem.height(), "In the same unit as the radii")
                    .row(PAYLOAD.name(), problem.payload(), "The most weight in one bin. Empty for no limit");
        }
        settings.row(CLEARANCE.name(), problem.clearance(), "The least gap between two circles");
        return List.of(
                settings,
                FIELDS.write("circles", problem.circles(), List.of(RADIUS.name()), circle -> List.of(circle.radius())));
    }

    @Override
    public List<Sheet> template() {
        return writeProblem(CirclePacking.builder()
                .bin(1200, 800)
                .payload(1000)
                .clearance(2.5)
                .circle(Circle.named("cable drum").radius(290).count(3).weight(210))
                .circle(Circle.named("barrel Ø375").radius(187.5).count(7).weight(64.5))
                .circle(Circle.named("paint tin").radius(95).count(16).weight(11))
                .build());
    }

    @Override
    public List<Sheet> writePlan(CirclePacking problem, Layout plan) {
        Sheet sheet = Sheet.named("placements", "bin", "circle", "x", "y", "radius");
        plan.placements()
                .forEach(at -> sheet.row(
                        at.bin(),
                        at.circle(),
                        at.x(),
                        at.y(),
                        problem.circles().get(problem.circleIndex(at.circle())).radius()));
        return List.of(sheet);
    }

    @Override
    public Layout readPlan(CirclePacking problem, Tables tables) {
        Ids ids = Ids.of("circle", problem.circles(), Circle::id);
        Column bin = problem.isStrip() ? Column.number("bin").optional() : Column.number("bin");
        Column x = Column.number("x");
        Column y = Column.number("y");
        List<Placement> placements = new ArrayList<>();
        tables.get(List.of("placements", "plan"), List.of(CIRCLE, bin, x, y))
                .ignoring("radius")
                .forEach(row -> placements.add(new Placement(
                        ids.id(row.get(CIRCLE)),
                        row.stated(bin).map(Cell::integer).orElse(1),
                        row.get(x).decimal(),
                        row.get(y).decimal())));
        return Layout.of(placements);
    }
}
