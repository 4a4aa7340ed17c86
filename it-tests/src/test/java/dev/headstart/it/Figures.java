package dev.headstart.it;

import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The numbers of one kind in a problem's JSON, whatever its type. */
public record Figures(Set<String> members) {
    /** All that is counted in the unit of money. */
    public static final Figures MONEY = named("openingCost handlingCost penalty rate hubRate tariff revenue "
            + "serviceCosts transferCosts transportCosts profits orderCost holdingCost price minOrderValue cost");

    private static final JsonProvider JSON = JsonProvider.provider();

    /** Those in the members with these names, which spaces separate. */
    public static Figures named(String members) {
        return new Figures(Set.of(members.split(" ")));
    }

    /** The problem with each such number changed, in the order of the text. */
    public String changed(String json, UnaryOperator<BigDecimal> change) {
        return changed(JSON.createReader(new StringReader(json)).readValue(), change, false)
                .toString();
    }

    private JsonValue changed(JsonValue value, UnaryOperator<BigDecimal> change, boolean isMeant) {
        if (value instanceof JsonObject object) {
            JsonObjectBuilder copy = JSON.createObjectBuilder();
            object.forEach((name, member) -> copy.add(name, changed(member, change, members.contains(name))));
            return copy.build();
        } else if (value instanceof JsonArray array) {
            return JSON.createArrayBuilder(array.stream()
                            .map(element -> changed(element, change, isMeant))
                            .toList())
                    .build();
        }
        return isMeant && value instanceof JsonNumber number
                ? JSON.createValue(change.apply(number.bigDecimalValue()))
                : value;
    }
}
