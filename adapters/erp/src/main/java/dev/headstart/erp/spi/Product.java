package dev.headstart.erp.spi;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Something that is kept in stock. The adapter fills it in; each setter changes and returns this object. */
public final class Product {
    private final String key;
    private final String code;
    private final String unit;
    private final List<Offer> offers = new ArrayList<>();
    private BigDecimal cost = BigDecimal.ZERO;
    private @Nullable LocalDate created;
    private @Nullable String notBought;
    private @Nullable String warehouse;
    private OptionalInt shelfLifeDays = OptionalInt.empty();

    private Product(String key, String code, String unit) {
        this.key = key;
        this.code = code;
        this.unit = unit;
    }

    /** A product with the ERP's key, the code that people know it by, and the name of its stock unit. */
    public static Product of(String key, String code, String stockUnit) {
        return new Product(key, code, stockUnit);
    }

    /** What the ERP's interface knows it by. */
    public String key() {
        return key;
    }

    /** What settings, forecasts and results call it. */
    public String code() {
        return code;
    }

    /** The unit of its stock, demand and supply. */
    public String stockUnit() {
        return unit;
    }

    /** Adds a supplier's terms. The first are the preferred ones. */
    public Product offer(Offer offer) {
        offers.add(offer);
        return this;
    }

    /** The suppliers' terms, the preferred first. */
    public List<Offer> offers() {
        return List.copyOf(offers);
    }

    /** Sets the cost of a stock unit in the company's currency, which stands in where an offer has no price. */
    public Product cost(BigDecimal perStockUnit) {
        cost = perStockUnit;
        return this;
    }

    /** The cost of a stock unit; 0 if it is unknown. */
    public BigDecimal cost() {
        return cost;
    }

    /** Sets the day it was entered, so that the time before does not count as time without sales. */
    public Product created(@Nullable LocalDate day) {
        created = day;
        return this;
    }

    /** The day it was entered. */
    public Optional<LocalDate> created() {
        return Optional.ofNullable(created);
    }

    /** Sets the key of the warehouse in which it is kept by default. That gets a forecast until there are sales. */
    public Product warehouse(String warehouseKey) {
        warehouse = warehouseKey;
        return this;
    }

    /** The key of the warehouse in which it is kept by default. */
    public Optional<String> warehouse() {
        return Optional.ofNullable(warehouse);
    }

    /** Sets the days for which it keeps. The plan does not obey them, but a note tells of a lot that lasts longer. */
    public Product shelfLifeDays(int days) {
        shelfLifeDays = OptionalInt.of(days);
        return this;
    }

    /** The days for which it keeps. */
    public OptionalInt shelfLifeDays() {
        return shelfLifeDays;
    }

    /** Says in a sentence why it is not bought at all. It is then listed as unplanned only if it is needed. */
    public Product notBought(String reason) {
        notBought = reason;
        return this;
    }

    /** Why it is not bought at all. */
    public Optional<String> notBought() {
        return Optional.ofNullable(notBought);
    }
}
