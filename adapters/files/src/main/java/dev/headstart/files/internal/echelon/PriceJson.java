package dev.headstart.files.internal.echelon;

import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Value;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Witness;
import dev.headstart.replenishment.echelon.DemandPrices;
import dev.headstart.replenishment.echelon.OrderTree;
import java.util.List;

/** The JSON of the prices of demands, and of a tree of them. */
public final class PriceJson {
    private PriceJson() {}

    /** Reads a witness whose kind is one of the two. */
    public static Witness read(String kind, Value json) {
        if (kind.equals(DemandPrices.KIND)) {
            return prices(json);
        }
        return OrderTree.of(json.object("nodes").get("nodes").elements().stream()
                .map(PriceJson::node)
                .toList());
    }

    private static OrderTree.Node node(Value json) {
        if (json.openObject().has("prices")) {
            return new OrderTree.Leaf(prices(json));
        }
        Members split = json.object("warehouse", "period");
        return new OrderTree.Split(
                split.get("warehouse").integer(), split.get("period").integer());
    }

    private static DemandPrices prices(Value json) {
        List<Value> rows = json.object("prices").get("prices").elements();
        return DemandPrices.of(rows.stream().map(Value::numbers).toArray(double[][]::new));
    }

    /** Writes a witness of either kind. */
    public static void write(Witness witness, JsonOutput out) {
        if (witness instanceof DemandPrices prices) {
            write(new OrderTree.Leaf(prices), out);
        } else if (witness instanceof OrderTree tree) {
            out.objects("nodes", tree.nodes(), node -> write(node, out));
        } else {
            throw new InvalidInputException(
                    "A witness of the kind " + Phrases.quote(witness.kind()) + " cannot be written.");
        }
    }

    private static void write(OrderTree.Node node, JsonOutput out) {
        if (node instanceof OrderTree.Split split) {
            out.put("warehouse", split.warehouse()).put("period", split.period());
        } else if (node instanceof OrderTree.Leaf leaf) {
            DemandPrices prices = leaf.prices();
            out.startArray("prices");
            for (int retailer = 0; retailer < prices.retailerCount(); retailer++) {
                out.add(prices.row(retailer));
            }
            out.end();
        }
    }
}
