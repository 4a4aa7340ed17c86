package dev.headstart.files.internal.tables;

import dev.headstart.files.internal.spreadsheet.Column;
import dev.headstart.files.internal.spreadsheet.Row;
import dev.headstart.files.internal.spreadsheet.Table;
import dev.headstart.files.internal.spreadsheet.Tables;
import dev.headstart.files.spi.Phrases;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.replenishment.PeriodCosts;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A cost of each id: one figure in a column of the ids' table, or one for each period in a table of its own. */
public final class VaryingCost {
    /** The column for the cost of placing an order. */
    public static final Column ORDER = Column.number("order cost", "ordering cost", "setup cost", "fixed cost")
            .optional();

    /** The column for the cost of keeping a unit for a period. */
    public static final Column HOLDING =
            Column.number("holding cost", "carrying cost", "storage cost").optional();

    private final Column column;
    private final Ids ids;
    private final Timeline timeline;
    private final Map<Integer, List<BigDecimal>> listed;

    /** Reads the table of that name, if there is one. */
    public VaryingCost(Tables tables, String name, Column id, Column column, Ids ids, Timeline timeline) {
        this.column = column;
        this.ids = ids;
        this.timeline = timeline;
        listed = Series.figures(tables.find(List.of(name), Series.figureGrid(id, ids, column.name())), ids, timeline);
    }

    /** The error for a table without holding costs: with none, the best plan is to order everything at once. */
    public static InvalidInputException noHolding(Table table) {
        return table.error("There is no column \"holding cost\". Maybe add it, with 0 if stock costs nothing.");
    }

    /** The cost of the id at a position, whose row this is; nothing if there is neither such a table nor column. */
    public Optional<PeriodCosts> of(int index, Row row) {
        String what =
                "The " + column.name() + " of " + Phrases.quote(ids.names().get(index));
        List<BigDecimal> figures = listed.get(index);
        if (figures == null) {
            row.stated(column).filter(cell -> column.equals(HOLDING)).ifPresent(timeline::checkUnit);
            return row.stated(column).map(cell -> cell.to(same -> PeriodCosts.of(same.number(), what)));
        } else if (row.find(column).isPresent()) {
            throw row.get(column).error("is given period by period too. Maybe empty this cell.");
        }
        return Optional.of(PeriodCosts.of(Series.costs(figures), what));
    }
}
