package dev.headstart.erp;

import dev.headstart.erp.spi.Books;
import dev.headstart.erp.spi.Reference;
import dev.headstart.replenishment.joint.Item;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One product at one warehouse: what is there, and what comes and goes in each period, in stock units. */
final class Position {
    private static final int DECIMALS = 6;

    final Reference warehouse;
    private final Horizon horizon;
    private final int consumptionDays;
    private final BigDecimal[] sales;
    private final BigDecimal[] issues;
    private final BigDecimal[] supply;
    private final double[] forecast;
    private boolean hasGivenForecast;
    private BigDecimal stock = BigDecimal.ZERO;
    private BigDecimal safetyStock = BigDecimal.ZERO;
    /** The part of the first period's sales that has been overdue for too long to consume any forecast. */
    private double backlog;

    private double delivered;
    private double deliveredToday;
    private @Nullable LocalDate firstDelivery;

    Position(Reference warehouse, Horizon horizon, int consumptionDays) {
        this.consumptionDays = consumptionDays;
        this.warehouse = warehouse;
        this.horizon = horizon;
        sales = zeros();
        issues = zeros();
        supply = zeros();
        forecast = new double[horizon.periods()];
    }

    /** One more than there are periods, for what lies past the horizon. */
    private BigDecimal[] zeros() {
        BigDecimal[] zeros = new BigDecimal[horizon.periods() + 1];
        Arrays.fill(zeros, BigDecimal.ZERO);
        return zeros;
    }

    void add(Books.Kind kind, @Nullable LocalDate date, BigDecimal quantity) {
        switch (kind) {
            case STOCK -> stock = stock.add(quantity);
            case SAFETY_STOCK -> safetyStock = safetyStock.add(quantity.max(BigDecimal.ZERO));
            case SALE -> sell(date, quantity);
            case ISSUE -> book(issues, supply, date, quantity);
            case SUPPLY -> book(supply, issues, date, quantity);
            case DELIVERY -> deliver(date, quantity.doubleValue());
        }
    }

    private void sell(@Nullable LocalDate date, BigDecimal quantity) {
        book(sales, supply, date, quantity);
        if (date != null && -horizon.daysTo(date) > consumptionDays) {
            backlog += Math.max(0, quantity.doubleValue());
        }
    }

    private void book(BigDecimal[] side, BigDecimal[] opposite, @Nullable LocalDate date, BigDecimal quantity) {
        BigDecimal[] row = quantity.signum() < 0 ? opposite : side;
        int index = horizon.indexOf(date);
        row[index] = row[index].add(quantity.abs());
    }

    private void deliver(@Nullable LocalDate date, double quantity) {
        if (date != null && date.isBefore(horizon.today())) {
            delivered += quantity;
            firstDelivery = firstDelivery == null || date.isBefore(firstDelivery) ? date : firstDelivery;
        } else if (horizon.today().equals(date)) {
            deliveredToday += quantity;
        }
    }

    double delivered() {
        return Math.max(0, delivered);
    }

    /** Past and open sales, by which a product's main warehouse is chosen. */
    double turnover() {
        return delivered()
                + Arrays.stream(sales).mapToDouble(BigDecimal::doubleValue).sum();
    }

    BigDecimal stock() {
        return stock;
    }

    void expect(Forecast.Entry entry, double share) {
        hasGivenForecast = true;
        long start = horizon.daysTo(entry.start());
        long end = horizon.daysTo(entry.end());
        long length = horizon.periodDays();
        for (int index = horizon.indexOf(entry.start()); index < forecast.length && index * length < end; index++) {
            long days = Math.min(end, (index + 1) * length) - Math.max(start, index * length);
            forecast[index] += share * entry.quantity() * days / (end - start);
        }
    }

    /**
     * Completes forecast and safety stock once everything is added. The mean of the deliveries is over the days on
     * which the product existed, and over one period at least.
     */
    void settle(Settings settings, @Nullable LocalDate created, @Nullable BigDecimal givenSafetyStock) {
        if (!hasGivenForecast && firstDelivery != null) {
            long age = created == null
                    ? Long.MAX_VALUE
                    : -Math.min(horizon.daysTo(created), horizon.daysTo(firstDelivery));
            long days = Math.min(settings.historyDays, Math.max(age, horizon.periodDays()));
            Arrays.fill(forecast, days == 0 ? 0 : delivered() / days * horizon.periodDays());
        }
        double daily = Arrays.stream(forecast).sum() / forecast.length / horizon.periodDays();
        safetyStock = givenSafetyStock != null
                ? givenSafetyStock
                : rounded(safetyStock.max(BigDecimal.valueOf(daily * settings.safetyDays)));
    }

    /** Sales, issues and what the sales leave of the forecast. Totals are rounded, so that no error piles up. */
    List<BigDecimal> demand() {
        double[] left = unconsumed(consumptionDays / horizon.periodDays());
        List<BigDecimal> demand = new ArrayList<>();
        BigDecimal total = stock.negate().max(BigDecimal.ZERO);
        BigDecimal before = BigDecimal.ZERO;
        for (int index = 0; index < left.length; index++) {
            total = total.add(sales[index]).add(issues[index]).add(BigDecimal.valueOf(left[index]));
            demand.add(rounded(total).subtract(before));
            before = rounded(total);
        }
        return demand;
    }

    /** Sales consume their own period's forecast, then the periods before it and then those after, nearest first. */
    private double[] unconsumed(int reach) {
        double[] left = forecast.clone();
        double[] open = new double[left.length];
        Arrays.setAll(
                open, index -> sales[index].doubleValue() + (index == 0 ? Math.max(0, deliveredToday) - backlog : 0));
        int span = Math.min(reach, left.length);
        for (int step = 0; step <= 2 * span; step++) {
            int shift = step <= span ? -step : step - span;
            for (int index = Math.max(0, -shift); index < Math.min(left.length, left.length - shift); index++) {
                double taken = Math.min(Math.max(0, open[index]), left[index + shift]);
                open[index] -= taken;
                left[index + shift] -= taken;
            }
        }
        return left;
    }

    /** The most by which stock and supply fall short of demand and safety stock at the end of any period. */
    BigDecimal lack() {
        List<BigDecimal> demand = demand();
        BigDecimal lack = safetyStock.subtract(initialStock());
        BigDecimal most = BigDecimal.ZERO;
        for (int index = 0; index < demand.size(); index++) {
            lack = lack.add(demand.get(index)).subtract(rounded(supply[index]));
            most = most.max(lack);
        }
        return most;
    }

    /** What is on order and arrives after the period with this index, past the horizon too. */
    BigDecimal supplyAfter(int index) {
        return Arrays.stream(supply).skip(index + 1L).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** An item with these quantities and no terms. */
    Item toItem(String id) {
        Item item = Item.named(id).demand(demand()).initialStock(initialStock()).safetyStock(safetyStock);
        for (int index = 0; index < forecast.length; index++) {
            BigDecimal arriving = rounded(supply[index]);
            item = arriving.signum() > 0 ? item.receipt(index + 1, arriving) : item;
        }
        return item;
    }

    private BigDecimal initialStock() {
        return rounded(stock.max(BigDecimal.ZERO));
    }

    private static BigDecimal rounded(BigDecimal quantity) {
        return quantity.setScale(DECIMALS, RoundingMode.HALF_UP);
    }
}
