package dev.headstart.erp;

import dev.headstart.erp.spi.Server;
import dev.headstart.files.spi.Phrases;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Which ERP to plan for, and what it does not hold. Costs are in the company's currency. Immutable. */
public final class Settings {
    final String system;
    final Server server;
    final double orderCost;
    final double lineCost;
    final double holdingRate;
    final int periodDays;
    final int periods;
    final int releaseWindow;
    final int historyDays;
    final int consumptionDays;
    final int safetyDays;
    final @Nullable Integer leadTimeDays;
    final Forecast forecast;
    final List<String> warehouses;
    final Map<String, BigDecimal> exchangeRates;
    final Map<String, Double> orderCosts;
    final Map<String, Double> lineCosts;
    final Map<String, Double> minOrderValues;
    final Map<String, String> itemSuppliers;
    final Map<String, BigDecimal> safetyStocks;
    final Map<String, BigDecimal> multiples;
    final Map<String, BigDecimal> minOrderQuantities;
    final Map<String, Integer> leadTimes;
    private final List<Path> files;

    private Settings(Builder builder) {
        system = builder.system;
        server = builder.server;
        orderCost = builder.orderCost;
        lineCost = builder.lineCost;
        holdingRate = builder.holdingRate;
        periodDays = builder.periodDays;
        periods = builder.periods;
        releaseWindow = builder.releaseWindow;
        historyDays = builder.historyDays;
        consumptionDays = builder.consumptionDays;
        safetyDays = builder.safetyDays;
        leadTimeDays = builder.leadTimeDays;
        forecast = builder.forecast;
        warehouses = List.copyOf(builder.warehouses);
        exchangeRates = Map.copyOf(builder.exchangeRates);
        orderCosts = Map.copyOf(builder.orderCosts);
        lineCosts = Map.copyOf(builder.lineCosts);
        minOrderValues = Map.copyOf(builder.minOrderValues);
        itemSuppliers = Map.copyOf(builder.itemSuppliers);
        safetyStocks = Map.copyOf(builder.safetyStocks);
        multiples = Map.copyOf(builder.multiples);
        minOrderQuantities = Map.copyOf(builder.minOrderQuantities);
        leadTimes = Map.copyOf(builder.leadTimes);
        files = List.copyOf(builder.files);
    }

    /** Settings for a {@code system} such as {@code tryton}. The order cost and the holding rate must be set. */
    public static Builder builder(String system, Server server) {
        return new Builder(system, server);
    }

    /** Reads a settings file, and the forecast table that it names. */
    public static Settings read(Path file) {
        return SettingsFile.read(file, null);
    }

    /** The same, with a format such as {@code tables:decimal=comma} that settles what the table leaves open. */
    public static Settings read(Path file, String tableFormat) {
        return SettingsFile.read(file, tableFormat);
    }

    /** The settings file and the files that it names; none for settings made in code. */
    public List<Path> files() {
        return files;
    }

    Set<String> namedSuppliers() {
        return keys(List.of(orderCosts, lineCosts, minOrderValues));
    }

    Set<String> namedItems() {
        return keys(List.of(itemSuppliers, safetyStocks, multiples, minOrderQuantities, leadTimes));
    }

    private static Set<String> keys(List<Map<String, ?>> maps) {
        Set<String> keys = new TreeSet<>();
        maps.forEach(map -> keys.addAll(map.keySet()));
        return keys;
    }

    /** Collects settings. Suppliers and warehouses go by their names, and items by their codes. */
    public static final class Builder {
        private static final int MOST_DAYS = 3660;

        private final String system;
        private final Server server;
        private double orderCost = Double.NaN;
        private double lineCost;
        private double holdingRate = Double.NaN;
        private int periodDays = 7;
        private int periods = 26;
        private int releaseWindow = 1;
        private int historyDays = 182;
        private int consumptionDays = 14;
        private int safetyDays;
        private @Nullable Integer leadTimeDays;
        private Forecast forecast = Forecast.builder().build();
        private final List<String> warehouses = new ArrayList<>();
        private final Map<String, BigDecimal> exchangeRates = new HashMap<>();
        private final Map<String, Double> orderCosts = new HashMap<>();
        private final Map<String, Double> lineCosts = new HashMap<>();
        private final Map<String, Double> minOrderValues = new HashMap<>();
        private final Map<String, String> itemSuppliers = new HashMap<>();
        private final Map<String, BigDecimal> safetyStocks = new HashMap<>();
        private final Map<String, BigDecimal> multiples = new HashMap<>();
        private final Map<String, BigDecimal> minOrderQuantities = new HashMap<>();
        private final Map<String, Integer> leadTimes = new HashMap<>();
        private final List<Path> files = new ArrayList<>();

        private Builder(String system, Server server) {
            this.system = system;
            this.server = server;
        }

        /** The cost of an order, whatever is on it. */
        public Builder orderCost(double cost) {
            orderCost = cost(cost, "orderCost");
            return this;
        }

        /** The cost of an order from one supplier. */
        public Builder orderCost(String supplier, double cost) {
            orderCosts.put(supplier, cost(cost, of("orderCost", supplier)));
            return this;
        }

        /** The cost of each line of an order; 0 by default. */
        public Builder lineCost(double cost) {
            lineCost = cost(cost, "lineCost");
            return this;
        }

        /** The cost of each line of an order from one supplier. */
        public Builder lineCost(String supplier, double cost) {
            lineCosts.put(supplier, cost(cost, of("lineCost", supplier)));
            return this;
        }

        /** The least value of an order from one supplier. */
        public Builder minOrderValue(String supplier, double value) {
            minOrderValues.put(supplier, cost(value, of("minOrderValue", supplier)));
            return this;
        }

        /** What a year in stock costs, as a share of the price: 0.2 for 20%. */
        public Builder holdingRate(double share) {
            if (!(share > 0 && share <= 2)) {
                throw new InvalidInputException("The holdingRate is " + share + ", but must be above 0 and at most 2."
                        + " It is a share of the price for a year: write 0.2 for 20%.");
            }
            holdingRate = share;
            return this;
        }

        /** The days in a period; 7 by default. Orders are placed on a period's first day. */
        public Builder periodDays(int days) {
            periodDays = within(days, 1, 366, "periodDays");
            return this;
        }

        /** The periods to plan; 26 by default. */
        public Builder periods(int count) {
            periods = within(count, 1, 1000, "number of periods");
            return this;
        }

        /** The periods whose orders are due now; 1 by default. */
        public Builder releaseWindow(int count) {
            releaseWindow = within(count, 1, 1000, "releaseWindow");
            return this;
        }

        /** The days of past deliveries whose mean is the forecast; 182 by default. With 0 there is no such forecast. */
        public Builder historyDays(int days) {
            historyDays = within(days, 0, MOST_DAYS, "historyDays");
            return this;
        }

        /** How far before and after its period a sales order may consume the forecast; 14 days by default. */
        public Builder consumptionDays(int days) {
            consumptionDays = within(days, 0, MOST_DAYS, "consumptionDays");
            return this;
        }

        /** Raises each safety stock to this many days of the mean forecast; 0 by default. */
        public Builder safetyDays(int days) {
            safetyDays = within(days, 0, MOST_DAYS, "safetyDays");
            return this;
        }

        /** The lead time where the ERP has none. Without it such an item is not planned. */
        public Builder leadTimeDays(int days) {
            leadTimeDays = within(days, 0, MOST_DAYS, "leadTimeDays");
            return this;
        }

        /** The lead time of one item, in place of the ERP's. */
        public Builder leadTimeDays(String item, int days) {
            leadTimes.put(item, within(days, 0, MOST_DAYS, of("leadTimeDays", item)));
            return this;
        }

        /** A forecast that takes the place of past deliveries for the items in it. */
        public Builder forecast(Forecast given) {
            forecast = given;
            return this;
        }

        /** Adds a warehouse to plan. By default all are planned. */
        public Builder warehouse(String name) {
            warehouses.add(name);
            return this;
        }

        /** What one unit of a currency, by its ISO code, costs in the company's. */
        public Builder exchangeRate(String currency, double rate) {
            if (!(rate > 0 && Double.isFinite(rate))) {
                throw new InvalidInputException(
                        "The " + of("exchange rate", currency) + " is " + rate + ", but must be positive.");
            }
            exchangeRates.put(currency, BigDecimal.valueOf(rate));
            return this;
        }

        /** Buys an item from this one of its suppliers, in place of the ERP's first. */
        public Builder supplier(String item, String supplier) {
            itemSuppliers.put(item, supplier);
            return this;
        }

        /** An item's safety stock in each warehouse that keeps it, in stock units, in place of any other. */
        public Builder safetyStock(String item, double stockUnits) {
            safetyStocks.put(item, quantity(stockUnits, of("safetyStock", item)));
            return this;
        }

        /** The number of purchase units of which each order of an item is a multiple. */
        public Builder multiple(String item, double purchaseUnits) {
            BigDecimal multiple = quantity(purchaseUnits, of("multiple", item));
            if (multiple.signum() == 0) {
                throw new InvalidInputException("The " + of("multiple", item) + " is 0, but must be positive.");
            }
            multiples.put(item, multiple);
            return this;
        }

        /** The least order of an item in stock units, where it is above the ERP's. */
        public Builder minOrderQuantity(String item, double stockUnits) {
            minOrderQuantities.put(item, quantity(stockUnits, of("minOrderQuantity", item)));
            return this;
        }

        Builder readFrom(List<Path> sources) {
            files.addAll(sources);
            return this;
        }

        /** Checks the settings as a whole. */
        public Settings build() {
            if (Double.isNaN(orderCost) || Double.isNaN(holdingRate)) {
                throw new InvalidInputException("The settings need an orderCost and a holdingRate, which ERPs do not"
                        + " hold. Maybe start with 50 and 0.2.");
            } else if (releaseWindow > periods) {
                throw new InvalidInputException(
                        "The releaseWindow of " + releaseWindow + " periods is past the horizon of " + periods + ".");
            }
            return new Settings(this);
        }

        private static String of(String setting, String owner) {
            return setting + " of " + Phrases.quote(owner);
        }

        private static double cost(double value, String setting) {
            if (!(value >= 0 && value <= 1e15)) {
                throw new InvalidInputException("The " + setting + " is " + value + ", but must be from 0 to 1e15.");
            }
            return value;
        }

        private static BigDecimal quantity(double value, String setting) {
            return Quantities.toDecimal(Quantities.scale(value, "The " + setting));
        }

        private static int within(int value, int least, int most, String setting) {
            if (value < least || value > most) {
                throw new InvalidInputException(
                        "The " + setting + " is " + value + ", but must be from " + least + " to " + most + ".");
            }
            return value;
        }
    }
}
