package dev.headstart.replenishment.joint;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.PeriodQuantities;
import dev.headstart.replenishment.internal.Horizon;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something to buy, with its demand, its stock and the supplier's terms for it. Immutable: each setter returns a
 * changed copy. Periods count from 1.
 */
public final class Item {
    private final String id;
    private final Terms terms;

    /** Written only before the item that holds it is made. */
    private static final class Terms {
        @Nullable
        String family;

        PeriodCosts orderCost = PeriodCosts.ZERO;
        PeriodCosts holdingCost = PeriodCosts.ZERO;
        PeriodQuantities demand = PeriodQuantities.ZERO;
        PeriodQuantities safetyStock = PeriodQuantities.ZERO;
        List<Receipt> receipts = List.of();
        List<PriceBreak> priceBreaks = List.of();
        OptionalDouble price = OptionalDouble.empty();
        long initialStock;
        long closingStock;
        long packSize;
        long minOrderQuantity;
        int leadTime;
    }

    private Item(String id, Terms terms) {
        this.id = id;
        this.terms = terms;
    }

    /** An item with no demand, stock, costs or terms. */
    public static Item named(String id) {
        return new Item(Inputs.id(id, "stock item"), new Terms());
    }

    private Item with(Consumer<Terms> change) {
        Terms copy = new Terms();
        copy.family = terms.family;
        copy.orderCost = terms.orderCost;
        copy.holdingCost = terms.holdingCost;
        copy.demand = terms.demand;
        copy.safetyStock = terms.safetyStock;
        copy.receipts = terms.receipts;
        copy.priceBreaks = terms.priceBreaks;
        copy.price = terms.price;
        copy.initialStock = terms.initialStock;
        copy.closingStock = terms.closingStock;
        copy.packSize = terms.packSize;
        copy.minOrderQuantity = terms.minOrderQuantity;
        copy.leadTime = terms.leadTime;
        change.accept(copy);
        return new Item(id, copy);
    }

    String member(String name) {
        return "The " + name + " of " + this;
    }

    /** Its name. */
    public String id() {
        return id;
    }

    /** The same as a member of this family, whose order cost is paid whenever the item is ordered. */
    public Item family(String familyId) {
        return with(copy -> copy.family = familyId);
    }

    /** The family that it belongs to. */
    public Optional<String> family() {
        return Optional.ofNullable(terms.family);
    }

    /** The same with this cost for each period in which it is ordered. */
    public Item orderCost(double cost) {
        return with(copy -> copy.orderCost = PeriodCosts.of(cost, member("orderCost")));
    }

    /** The same with an order cost for each period. */
    public Item orderCost(double... costs) {
        return with(copy -> copy.orderCost = PeriodCosts.of(costs, member("orderCost")));
    }

    /** The same with these order costs. */
    public Item orderCost(PeriodCosts costs) {
        return with(copy -> copy.orderCost = costs);
    }

    /** The cost of ordering it, by the period in which the order is placed. */
    public PeriodCosts orderCost() {
        return terms.orderCost;
    }

    /** The same with this cost for each unit in stock at a period's end. */
    public Item holdingCost(double cost) {
        return with(copy -> copy.holdingCost = PeriodCosts.of(cost, member("holdingCost")));
    }

    /** The same with a holding cost for each period. */
    public Item holdingCost(double... costs) {
        return with(copy -> copy.holdingCost = PeriodCosts.of(costs, member("holdingCost")));
    }

    /** The same with these holding costs. */
    public Item holdingCost(PeriodCosts costs) {
        return with(copy -> copy.holdingCost = costs);
    }

    /** The cost of each unit in stock at a period's end. */
    public PeriodCosts holdingCost() {
        return terms.holdingCost;
    }

    /** The same with this demand, one quantity for each period. */
    public Item demand(double... units) {
        return with(copy -> copy.demand = PeriodQuantities.of(units, member("demand")));
    }

    /** The same with this demand, one quantity for each period. */
    public Item demand(List<BigDecimal> units) {
        return with(copy -> copy.demand = PeriodQuantities.of(units, member("demand")));
    }

    /** Its row of the table of demand. Single {@link Demand}s come on top. */
    public PeriodQuantities demand() {
        return terms.demand;
    }

    /** The same with this stock at the start of period 1. */
    public Item initialStock(double units) {
        return initialStock(Amounts.decimal(units, member("initialStock")));
    }

    /** The same with this stock at the start of period 1. */
    public Item initialStock(BigDecimal units) {
        return with(copy -> copy.initialStock = Quantities.scale(units, member("initialStock")));
    }

    /** The stock at the start of period 1. */
    public BigDecimal initialStock() {
        return Quantities.toDecimal(terms.initialStock);
    }

    /** The same with one more delivery that is already on order. One that is due after the horizon is of no use. */
    public Item receipt(int period, double units) {
        return receipt(period, Amounts.decimal(units, member("quantity of a receipt")));
    }

    /** The same with one more delivery that is already on order. One that is due after the horizon is of no use. */
    public Item receipt(int period, BigDecimal units) {
        Inputs.atLeast(1, period, member("period of a receipt"));
        return plus(new Receipt(period, null, Quantities.scale(units, member("quantity of a receipt"))));
    }

    /** The same with one more delivery, in the period that holds this date. An overdue one counts in period 1. */
    public Item receipt(LocalDate date, double units) {
        return receipt(date, Amounts.decimal(units, member("quantity of a receipt")));
    }

    /** The same with one more delivery, in the period that holds this date. An overdue one counts in period 1. */
    public Item receipt(LocalDate date, BigDecimal units) {
        return plus(new Receipt(0, date, Quantities.scale(units, member("quantity of a receipt"))));
    }

    private Item plus(Receipt receipt) {
        return with(copy -> copy.receipts =
                Stream.concat(terms.receipts.stream(), Stream.of(receipt)).toList());
    }

    /** The deliveries that are already on order. */
    public List<Receipt> receipts() {
        return terms.receipts;
    }

    /** The same where an order placed in period p can meet demand from period p plus this many. */
    public Item leadTime(int periods) {
        return with(copy -> copy.leadTime = Inputs.atLeast(0, periods, member("leadTime")));
    }

    /** The periods between an order and its arrival. */
    public int leadTime() {
        return terms.leadTime;
    }

    /** The same with this least stock at every period's end. */
    public Item safetyStock(double units) {
        return safetyStock(Amounts.decimal(units, member("safetyStock")));
    }

    /** The same with this least stock at every period's end. */
    public Item safetyStock(BigDecimal units) {
        return with(copy -> copy.safetyStock = PeriodQuantities.of(units, member("safetyStock")));
    }

    /** The same with a least stock for each period's end. */
    public Item safetyStock(double... units) {
        return with(copy -> copy.safetyStock = PeriodQuantities.of(units, member("safetyStock")));
    }

    /** The same with a least stock for each period's end. */
    public Item safetyStock(List<BigDecimal> units) {
        return with(copy -> copy.safetyStock = PeriodQuantities.of(units, member("safetyStock")));
    }

    /** The least stock at each period's end. */
    public PeriodQuantities safetyStock() {
        return terms.safetyStock;
    }

    /** The same with this least stock at the end of the last period. Safety stock counts towards it. */
    public Item closingStock(double units) {
        return closingStock(Amounts.decimal(units, member("closingStock")));
    }

    /** The same with this least stock at the end of the last period. Safety stock counts towards it. */
    public Item closingStock(BigDecimal units) {
        return with(copy -> copy.closingStock = Quantities.scale(units, member("closingStock")));
    }

    /** The least stock at the end of the last period. */
    public BigDecimal closingStock() {
        return Quantities.toDecimal(terms.closingStock);
    }

    /** The same, ordered only in multiples of this quantity. */
    public Item packSize(double units) {
        return packSize(Amounts.decimal(units, member("packSize")));
    }

    /** The same, ordered only in multiples of this quantity. */
    public Item packSize(BigDecimal units) {
        return with(copy -> copy.packSize = Amounts.positive(units, member("packSize")));
    }

    /** What every order is a multiple of. */
    public Optional<BigDecimal> packSize() {
        return terms.packSize == 0 ? Optional.empty() : Optional.of(Quantities.toDecimal(terms.packSize));
    }

    /** The same, where an order is for at least this quantity. */
    public Item minOrderQuantity(double units) {
        return minOrderQuantity(Amounts.decimal(units, member("minOrderQuantity")));
    }

    /** The same, where an order is for at least this quantity. */
    public Item minOrderQuantity(BigDecimal units) {
        return with(copy -> copy.minOrderQuantity = Quantities.scale(units, member("minOrderQuantity")));
    }

    /** The least quantity of an order. */
    public BigDecimal minOrderQuantity() {
        return Quantities.toDecimal(terms.minOrderQuantity);
    }

    /** The same with this price for a unit, where no price break applies. */
    public Item price(double unitPrice) {
        return with(copy -> copy.price = OptionalDouble.of(Inputs.cost(unitPrice, member("price"))));
    }

    /** The price of a unit where no price break applies. */
    public OptionalDouble price() {
        return terms.price;
    }

    /** The same where an order of at least this quantity pays this price for all its units. */
    public Item priceBreak(double fromUnits, double unitPrice) {
        return priceBreak(Amounts.decimal(fromUnits, member("quantity of a price break")), unitPrice);
    }

    /** The same where an order of at least this quantity pays this price for all its units. */
    public Item priceBreak(BigDecimal fromUnits, double unitPrice) {
        PriceBreak added = new PriceBreak(
                Amounts.positive(fromUnits, member("quantity of a price break")),
                Inputs.cost(unitPrice, member("price of a price break")));
        return with(copy -> copy.priceBreaks = Stream.concat(terms.priceBreaks.stream(), Stream.of(added))
                .sorted(Comparator.comparingLong(PriceBreak::scaledQuantity))
                .toList());
    }

    /** The price breaks, by rising quantity. */
    public List<PriceBreak> priceBreaks() {
        return terms.priceBreaks;
    }

    /** The price of each unit in an order of this scaled quantity; 0 if the item has no price. */
    public double priceOfScaled(long quantity) {
        double price = terms.price.orElse(0);
        for (int tier = 0; tier < terms.priceBreaks.size(); tier++) {
            PriceBreak priceBreak = terms.priceBreaks.get(tier);
            price = quantity >= priceBreak.scaledQuantity() ? priceBreak.price() : price;
        }
        return price;
    }

    /** The price of a unit in the largest orders; 0 if the item has no price. */
    public double lowestPrice() {
        return priceOfScaled(Long.MAX_VALUE);
    }

    /** The pack size in the form of {@link Quantities}; without packs 1, the smallest quantity that there is. */
    public long scaledPackSize() {
        return Math.max(1, terms.packSize);
    }

    /** The smallest order that the pack size and the minimum allow, in the form of {@link Quantities}. */
    public long scaledSmallestOrder() {
        return inPacks(Math.max(1, terms.minOrderQuantity));
    }

    /** The least whole number of packs that holds a scaled quantity, as a scaled quantity. */
    long inPacks(long quantity) {
        return (quantity + scaledPackSize() - 1) / scaledPackSize() * scaledPackSize();
    }

    long scaledInitialStock() {
        return terms.initialStock;
    }

    long scaledClosingStock() {
        return terms.closingStock;
    }

    long scaledMinimum() {
        return terms.minOrderQuantity;
    }

    /** Refuses what does not fit the horizon, and prices that rise with the quantity. */
    void validate(int periods) {
        Horizon.requireFit(terms.orderCost, periods, member("orderCost"));
        Horizon.requireFit(terms.holdingCost, periods, member("holdingCost"));
        Horizon.requireFit(terms.demand, periods, member("demand"));
        Horizon.requireFit(terms.safetyStock, periods, member("safetyStock"));
        if (!terms.priceBreaks.isEmpty() && terms.price.isEmpty()) {
            throw new InvalidInputException(
                    member("price") + " is missing, but it has priceBreaks. Give the price of small orders too.");
        }
        long from = 0;
        double price = terms.price.orElse(0);
        for (PriceBreak next : terms.priceBreaks) {
            if (next.scaledQuantity() == from) {
                throw new InvalidInputException(
                        member("priceBreaks") + " name the quantity " + Quantities.format(from) + " twice.");
            }
            if (next.price() > price) {
                throw new InvalidInputException(member("priceBreaks") + " raise the price from "
                        + Wording.number(price) + " to " + Wording.number(next.price()) + " at the quantity "
                        + Quantities.format(next.scaledQuantity()) + ", but a larger order must not pay more a unit.");
            }
            from = next.scaledQuantity();
            price = next.price();
        }
    }

    @Override
    public String toString() {
        return "item " + Wording.quote(id);
    }
}
