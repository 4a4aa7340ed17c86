package dev.headstart.erp;

import dev.headstart.erp.spi.Offer;
import dev.headstart.erp.spi.Product;
import dev.headstart.erp.spi.PurchaseOrder;
import dev.headstart.erp.spi.Reference;
import dev.headstart.files.spi.Phrases;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.replenishment.joint.Item;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * The terms on which an item is bought. It turns purchase units and the supplier's currency into the problem's stock
 * units and company currency, and an order back. Both ways go through whole packs, so no rounding reaches an order.
 */
final class Source {
    private static final double DAYS_A_YEAR = 365;
    private static final double MOST_PACK_ERROR = 1e-4;
    private static final MathContext NOISE = new MathContext(9);

    final Offer offer;
    final BigDecimal exchangeRate;
    final OptionalInt shelfLifeDays;
    final String stockUnit;
    /** Whether the product's cost stands in for a price. */
    final boolean isAtCost;

    private final Reference product;
    private final Settings settings;
    private final int leadTimeDays;
    private final BigDecimal multiple;
    /** In stock units, rounded up to the problem's six decimals so that twelve twelfths make one. */
    private final BigDecimal pack;
    /** The price of a purchase unit, by the packs from which it holds. The first key is the least order. */
    private final NavigableMap<BigDecimal, BigDecimal> prices = new TreeMap<>();

    /** Throws an {@link InvalidInputException} whose message says why the item cannot be bought. */
    Source(String id, Product product, String companyCurrency, Settings settings) {
        this.product = Reference.of(product.key(), id);
        this.settings = settings;
        stockUnit = product.stockUnit();
        shelfLifeDays = product.shelfLifeDays();
        offer = choose(product, settings.itemSuppliers.getOrDefault(id, ""));
        exchangeRate = offer.currency().equals(companyCurrency)
                ? BigDecimal.ONE
                : settings.exchangeRates.getOrDefault(offer.currency(), BigDecimal.ZERO);
        require(
                exchangeRate.signum() > 0,
                "Its price is in " + offer.currency() + ", which is not among the settings' exchangeRates.");
        require(
                offer.stockUnits().signum() > 0,
                "The ERP cannot convert its purchase unit "
                        + Phrases.quote(offer.purchaseUnit().name()) + " to its stock unit "
                        + Phrases.quote(product.stockUnit()) + ".");
        int fallback = settings.leadTimeDays == null ? -1 : settings.leadTimeDays;
        leadTimeDays = settings.leadTimes.getOrDefault(id, offer.leadTimeDays().orElse(fallback));
        require(leadTimeDays >= 0, "It has no lead time. Enter one in the ERP, or set leadTimeDays.");
        multiple = settings.multiples.getOrDefault(id, offer.multiple());
        BigDecimal exactPack = multiple.multiply(offer.stockUnits());
        pack = exactPack.setScale(6, RoundingMode.CEILING);
        require(
                pack.signum() > 0 && pack.doubleValue() <= exactPack.doubleValue() * (1 + MOST_PACK_ERROR),
                "Its purchase unit is too small a part of its stock unit. Maybe set a multiple for it.");
        BigDecimal minimum =
                offer.minOrderQuantity().max(settings.minOrderQuantities.getOrDefault(id, BigDecimal.ZERO));
        BigDecimal leastPacks = packs(minimum, exactPack).max(BigDecimal.ONE);
        // A price of 0 is one that nobody has entered.
        isAtCost = offer.prices().values().stream().allMatch(price -> price.signum() <= 0);
        offer.prices().entrySet().stream()
                .filter(tier -> isAtCost || tier.getValue().signum() > 0)
                .forEach(tier -> prices.put(packs(tier.getKey(), multiple).max(leastPacks), tier.getValue()));
        if (isAtCost) {
            require(product.cost().signum() > 0, "It has neither a price nor a cost, so its stock cannot be valued.");
            BigDecimal price = product.cost().multiply(offer.stockUnits()).divide(exchangeRate, 4, RoundingMode.UP);
            BigDecimal from = prices.isEmpty() ? leastPacks : prices.firstKey();
            prices.clear();
            prices.put(from, price);
        }
    }

    private static Offer choose(Product product, String supplier) {
        product.notBought().ifPresent(reason -> require(false, reason));
        List<Offer> offers = product.offers();
        require(!offers.isEmpty(), "It has no supplier in the ERP.");
        return offers.stream()
                .filter(offer -> supplier.isEmpty() || offer.supplier().name().equals(supplier))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("The settings buy it from " + Phrases.quote(supplier)
                        + ", but the ERP has terms only from "
                        + Phrases.list(offers.stream()
                                .map(offer -> offer.supplier().name())
                                .toList()) + "."));
    }

    private static void require(boolean condition, String reason) {
        if (!condition) {
            throw new InvalidInputException(reason);
        }
    }

    private static BigDecimal packs(BigDecimal quantity, BigDecimal perPack) {
        return quantity.divide(perPack, NOISE).setScale(0, RoundingMode.CEILING);
    }

    /** The item with these terms. */
    Item addTerms(Item quantities, Horizon horizon) {
        int leadTime = horizon.periodsFor(leadTimeDays);
        require(
                leadTime < horizon.periods(),
                "Its lead time of " + leadTimeDays + " days reaches past the horizon. Maybe plan more periods.");
        double price = perStockUnit(prices.firstEntry().getValue());
        Item item = quantities
                .leadTime(leadTime)
                .orderCost(settings.lineCosts.getOrDefault(offer.supplier().name(), settings.lineCost))
                .holdingCost(price * settings.holdingRate * horizon.periodDays() / DAYS_A_YEAR)
                .packSize(pack)
                .minOrderQuantity(prices.firstKey().multiply(pack))
                .price(price);
        for (Map.Entry<BigDecimal, BigDecimal> tier :
                prices.tailMap(prices.firstKey(), false).entrySet()) {
            item = item.priceBreak(tier.getKey().multiply(pack), perStockUnit(tier.getValue()));
        }
        return item;
    }

    private double perStockUnit(BigDecimal price) {
        return price.doubleValue()
                * exchangeRate.doubleValue()
                / offer.stockUnits().doubleValue();
    }

    /** The line for a quantity of the plan, ordered on a day. */
    PurchaseOrder.Line line(BigDecimal planned, LocalDate day) {
        BigDecimal packs = planned.divide(pack, 0, RoundingMode.UNNECESSARY);
        return PurchaseOrder.Line.of(
                product,
                new BigDecimal(packs.multiply(multiple).stripTrailingZeros().toPlainString()),
                offer.purchaseUnit(),
                offer.stockUnits(),
                prices.floorEntry(packs).getValue(),
                day.plusDays(leadTimeDays));
    }
}
