package dev.headstart.erp.spi;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;

/** A supplier's terms for a product. The adapter fills it in; each setter changes and returns this object. */
public final class Offer {
    /** Few enough digits that 1 / 0.083333333333 is 12. */
    private static final MathContext FACTOR = new MathContext(10);

    private final Reference supplier;
    private final String currency;
    private final Reference unit;
    private final BigDecimal stockUnits;
    private final NavigableMap<BigDecimal, BigDecimal> prices = new TreeMap<>();
    private OptionalInt leadTimeDays = OptionalInt.empty();
    private BigDecimal minimum = BigDecimal.ZERO;
    private BigDecimal multiple = BigDecimal.ONE;

    private Offer(Reference supplier, String currency, Reference unit, BigDecimal stockUnits) {
        this.supplier = supplier;
        this.currency = currency;
        this.unit = unit;
        this.stockUnits = stockUnits.round(FACTOR);
    }

    /**
     * Terms in a currency, by its ISO code, and a purchase unit.
     *
     * @param stockUnits the stock units in one purchase unit; 0 if the ERP has no conversion
     */
    public static Offer of(Reference supplier, String currency, Reference purchaseUnit, BigDecimal stockUnits) {
        return new Offer(supplier, currency, purchaseUnit, stockUnits);
    }

    /** Who sells it. */
    public Reference supplier() {
        return supplier;
    }

    /** The currency of the prices. */
    public String currency() {
        return currency;
    }

    /** The unit in which it is ordered and priced. */
    public Reference purchaseUnit() {
        return unit;
    }

    /** The stock units in one purchase unit. */
    public BigDecimal stockUnits() {
        return stockUnits;
    }

    /** Sets the price of every purchase unit in an order of at least so many. Less than the least cannot be bought. */
    public Offer price(BigDecimal fromPurchaseUnits, BigDecimal price) {
        prices.put(fromPurchaseUnits, price);
        return this;
    }

    /** The prices, by the quantity from which they hold. */
    public NavigableMap<BigDecimal, BigDecimal> prices() {
        return Collections.unmodifiableNavigableMap(prices);
    }

    /** Sets the calendar days from order to delivery. */
    public Offer leadTimeDays(int days) {
        leadTimeDays = OptionalInt.of(days);
        return this;
    }

    /** The calendar days from order to delivery. */
    public OptionalInt leadTimeDays() {
        return leadTimeDays;
    }

    /** Sets the least quantity of an order, in stock units. */
    public Offer minOrderQuantity(BigDecimal inStockUnits) {
        minimum = inStockUnits;
        return this;
    }

    /** The least quantity of an order, in stock units. */
    public BigDecimal minOrderQuantity() {
        return minimum;
    }

    /** Sets the number of purchase units of which every order is a multiple; 1 by default. */
    public Offer multiple(BigDecimal purchaseUnits) {
        multiple = purchaseUnits;
        return this;
    }

    /** The number of purchase units of which every order is a multiple. */
    public BigDecimal multiple() {
        return multiple;
    }
}
