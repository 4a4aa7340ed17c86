package dev.headstart.files.internal.echelon;

import dev.headstart.files.internal.ids.Numbering;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Value;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Witness;
import dev.headstart.replenishment.echelon.DemandPrices;
import dev.headstart.replenishment.echelon.OrderTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JSON of the prices of demands, and of a tree of them. */
public final class PriceJson {
    /** Null where there is one warehouse, which has no id. */
    private final @Nullable Numbering warehouses;

    /** For a problem with one warehouse. */
    public PriceJson() {
        warehouses = null;
    }

    /** For a problem with these warehouses. */
    public PriceJson(Numbering warehouses) {
        this.warehouses = warehouses;
    }

    /** Reads a witness whose kind is one of the two. */
    public Witness read(String kind, Value json) {
        if (kind.equals(DemandPrices.KIND)) {
            return prices(json);
        }
        return OrderTree.of(json.object("nodes").get("nodes").elements().stream()
                .map(this::node)
                .toList());
    }

    private OrderTree.Node node(Value json) {
        if (json.openObject().has("prices")) {
            return new OrderTree.Leaf(prices(json));
        }
        Members split = warehouses == null ? json.object("period") : json.object("warehouse", "period");
        return new OrderTree.Split(
                warehouses == null ? 0 : warehouses.number(split.get("warehouse")),
                split.get("period").integer());
    }

    private static DemandPrices prices(Value json) {
        List<Value> rows = json.object("prices").get("prices").elements();
        return DemandPrices.of(rows.stream().map(Value::numbers).toArray(double[][]::new));
    }

    /** Writes a witness of either kind. */
    public void write(Witness witness, JsonOutput out) {
        if (witness instanceof DemandPrices prices) {
            write(new OrderTree.Leaf(prices), out);
        } else if (witness instanceof OrderTree tree) {
            out.objects("nodes", tree.nodes(), node -> write(node, out));
        } else {
            throw new InvalidInputException(
                    "A witness of the kind " + Phrases.quote(witness.kind()) + " cannot be written.");
        }
    }

    private void write(OrderTree.Node node, JsonOutput out) {
        if (node instanceof OrderTree.Split split) {
            if (warehouses != null) {
                out.put("warehouse", warehouses.id(split.warehouse()));
            }
            out.put("period", split.period());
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
