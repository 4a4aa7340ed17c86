package dev.headstart.files.spi;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** A parsed piece of JSON. It does not know its place, which {@link Value} works out on the way down. */
sealed interface Node {
    Node NULL = new Literal("null");

    /** True, false or null. */
    record Literal(String word) implements Node {}

    record Text(String text) implements Node {}

    record Decimal(BigDecimal value) implements Node {}

    /** A number that no double holds. It is refused when it is used, for only then can its owner be named. */
    record OutOfRange(String text) implements Node {}

    record Numbers(PackedNumbers numbers, long line) implements Node {}

    record Array(List<Node> elements, long line) implements Node {}

    /** An object, with the names that it had more than once. */
    record Struct(Map<String, Node> members, List<String> repeated, long line) implements Node {}
}
