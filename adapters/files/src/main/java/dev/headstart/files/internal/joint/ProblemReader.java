package dev.headstart.files.internal.joint;

import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Value;
import dev.headstart.replenishment.joint.CustomerGroup;
import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.Family;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Period;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/** Reads a joint replenishment problem from JSON. */
final class ProblemReader {
    /** The members for which {@code null} means that there is no such rule. For the others it is an empty cell. */
    private static final Set<String> RULES = Set.of(
            "capacity",
            "minOrderValue",
            "orderPeriods",
            "family",
            "parent",
            "packSize",
            "minOrderQuantity",
            "price",
            "earliest",
            "penalty",
            "group");

    private ProblemReader() {}

    static JointReplenishment read(Value json) {
        Members top = json.object(
                "periods",
                "orderCost",
                "capacity",
                "minOrderValue",
                "orderPeriods",
                "startDate",
                "periodLength",
                "serveLate",
                "items",
                "families",
                "demands",
                "groups");
        JointReplenishment.Builder builder =
                JointReplenishment.builder(top.get("periods").integer());
        costs(builder, top, "orderCost", JointReplenishment.Builder::orderCost, JointReplenishment.Builder::orderCost);
        set(
                builder,
                top,
                "capacity",
                (same, value) -> value.isArray() ? same.capacity(value.decimals()) : same.capacity(value.decimal()));
        set(builder, top, "minOrderValue", (same, value) -> same.minOrderValue(value.number()));
        set(builder, top, "orderPeriods", (same, value) -> same.orderPeriods(value.integers()));
        set(builder, top, "serveLate", (same, value) -> same.serveLate(value.bool()));
        if (top.has("startDate") || top.has("periodLength")) {
            builder.dates(date(top.get("startDate")), length(top.get("periodLength")));
        }
        top.get("items").elements().forEach(item -> builder.item(item.locate(() -> item(item))));
        top.list("families").forEach(family -> builder.family(family.locate(() -> family(family))));
        top.list("demands").forEach(demand -> builder.demand(demand.locate(() -> demand(demand))));
        top.list("groups").forEach(group -> builder.group(group.locate(() -> group(group))));
        return builder.build();
    }

    private static <T> T set(T target, Members members, String name, BiFunction<T, Value, T> setter) {
        Optional<Value> member = RULES.contains(name) ? members.find(name) : members.stated(name);
        return member.map(value -> setter.apply(target, value)).orElse(target);
    }

    private static <T> T costs(
            T target, Members members, String name, BiFunction<T, Double, T> one, BiFunction<T, double[], T> row) {
        return set(
                target,
                members,
                name,
                (same, value) -> value.isArray() ? row.apply(same, value.numbers()) : one.apply(same, value.number()));
    }

    static LocalDate date(Value json) {
        try {
            return LocalDate.parse(json.text());
        } catch (DateTimeParseException wrong) {
            throw json.error("is " + Phrases.quote(json.text()) + ", but must be a date such as \"2026-03-31\".");
        }
    }

    private static Period length(Value json) {
        try {
            return switch (json.text()) {
                case "day" -> Period.ofDays(1);
                case "week" -> Period.ofWeeks(1);
                case "month" -> Period.ofMonths(1);
                default -> Period.parse(json.text());
            };
        } catch (DateTimeParseException | ArithmeticException wrong) {
            throw json.error("is " + Phrases.quote(json.text())
                    + ", but must be \"day\", \"week\", \"month\" or an ISO 8601 period such as \"P14D\".");
        }
    }

    private static Item item(Value json) {
        Members members = json.object(
                "id",
                "family",
                "orderCost",
                "holdingCost",
                "demand",
                "initialStock",
                "receipts",
                "leadTime",
                "safetyStock",
                "closingStock",
                "packSize",
                "minOrderQuantity",
                "price",
                "priceBreaks");
        Item item = Item.named(members.get("id").text());
        item = set(item, members, "family", (same, value) -> same.family(value.text()));
        item = costs(item, members, "orderCost", Item::orderCost, Item::orderCost);
        item = costs(item, members, "holdingCost", Item::holdingCost, Item::holdingCost);
        item = set(item, members, "demand", ProblemReader::withDemand);
        item = set(item, members, "initialStock", (same, value) -> same.initialStock(value.decimal()));
        item = set(item, members, "leadTime", (same, value) -> same.leadTime(value.integer()));
        item = set(
                item,
                members,
                "safetyStock",
                (same, value) ->
                        value.isArray() ? same.safetyStock(value.decimals()) : same.safetyStock(value.decimal()));
        item = set(item, members, "closingStock", (same, value) -> same.closingStock(value.decimal()));
        item = set(item, members, "packSize", (same, value) -> same.packSize(value.decimal()));
        item = set(item, members, "minOrderQuantity", (same, value) -> same.minOrderQuantity(value.decimal()));
        item = set(item, members, "price", (same, value) -> same.price(value.number()));
        for (Value entry : members.list("priceBreaks")) {
            Members tier = entry.object("quantity", "price");
            item = item.priceBreak(
                    tier.get("quantity").decimal(), tier.get("price").number());
        }
        for (Value entry : members.list("receipts")) {
            Members receipt = entry.object("period", "date", "quantity");
            if (receipt.has("period") == receipt.has("date")) {
                throw entry.error("must have either a \"period\" or a \"date\".");
            }
            BigDecimal quantity = receipt.get("quantity").decimal();
            item = receipt.has("date")
                    ? item.receipt(date(receipt.get("date")), quantity)
                    : item.receipt(receipt.get("period").integer(), quantity);
        }
        return item;
    }

    /** Under a billion, a double holds all six decimals, and is much quicker to read. */
    private static Item withDemand(Item item, Value row) {
        double[] numbers = row.numbers();
        for (double number : numbers) {
            if (number >= 1e9) {
                return item.demand(row.decimals());
            }
        }
        return item.demand(numbers);
    }

    private static Family family(Value json) {
        Members members = json.object("id", "parent", "orderCost");
        Family family = set(
                Family.named(members.get("id").text()), members, "parent", (same, value) -> same.parent(value.text()));
        return costs(family, members, "orderCost", Family::orderCost, Family::orderCost);
    }

    private static Demand demand(Value json) {
        Members members = json.object("id", "item", "deadline", "earliest", "quantity", "penalty", "group", "weight");
        Demand demand = Demand.named(members.get("id").text())
                .item(members.get("item").text())
                .deadline(members.get("deadline").integer());
        demand = set(demand, members, "earliest", (same, value) -> same.earliest(value.integer()));
        demand = set(demand, members, "quantity", (same, value) -> same.quantity(value.decimal()));
        demand = set(demand, members, "penalty", (same, value) -> same.penalty(value.number()));
        demand = set(demand, members, "group", (same, value) -> same.group(value.text()));
        return set(demand, members, "weight", (same, value) -> same.weight(value.decimal()));
    }

    private static CustomerGroup group(Value json) {
        Members members = json.object("id", "rejectionBudget");
        return CustomerGroup.named(members.get("id").text())
                .rejectionBudget(members.get("rejectionBudget").decimal());
    }
}
