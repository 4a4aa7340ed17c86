package dev.headstart.files.internal.joint;

import dev.headstart.files.internal.ids.Numbering;
import dev.headstart.files.internal.rounding.RoundingWitnessJson;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Value;
import dev.headstart.problem.Witness;
import dev.headstart.replenishment.joint.CaseTree;
import dev.headstart.replenishment.joint.FlowCovers;
import dev.headstart.replenishment.joint.OrderPrices;
import dev.headstart.replenishment.joint.PeriodTree;
import dev.headstart.replenishment.joint.Shortage;
import java.util.List;

/** The witnesses of joint replenishment as JSON. */
final class WitnessJson {
    private WitnessJson() {}

    static Witness read(Numbering items, Value kind, Value json) {
        String name = kind.choice(OrderPrices.KIND, Shortage.KIND, CaseTree.KIND, FlowCovers.KIND, PeriodTree.KIND);
        if (name.equals(PeriodTree.KIND)) {
            List<PeriodTree.Node> nodes = json.object("nodes").get("nodes").elements().stream()
                    .map(node -> readNode(items, node))
                    .toList();
            return json.locate(() -> PeriodTree.of(nodes));
        }
        if (name.equals(CaseTree.KIND)) {
            return RoundingWitnessJson.readTree(items, json);
        }
        if (name.equals(FlowCovers.KIND)) {
            return RoundingWitnessJson.readCovers(json);
        }
        if (name.equals(Shortage.KIND)) {
            json.object();
            return Shortage.ofAnyItem();
        }
        return readPrices(json);
    }

    static void write(Numbering items, Witness witness, JsonOutput out) {
        if (witness instanceof OrderPrices prices) {
            writePrices(prices, out);
        } else if (witness instanceof PeriodTree tree) {
            out.objects("nodes", tree.nodes(), node -> writeNode(items, node, out));
        } else if (witness instanceof CaseTree tree) {
            RoundingWitnessJson.write(items, tree, out);
        } else if (witness instanceof FlowCovers covers) {
            RoundingWitnessJson.write(covers, out);
        }
    }

    private static PeriodTree.Node readNode(Numbering items, Value json) {
        if (!json.openObject().has("period")) {
            return new PeriodTree.Leaf(readPrices(json));
        }
        Members split = json.object("period", "item");
        int period = split.get("period").integer();
        return split.has("item")
                ? new PeriodTree.ItemSplit(period, items.number(split.get("item")))
                : new PeriodTree.Split(period);
    }

    private static void writeNode(Numbering items, PeriodTree.Node node, JsonOutput out) {
        if (node instanceof PeriodTree.Split split) {
            out.put("period", split.period());
        } else if (node instanceof PeriodTree.ItemSplit split) {
            out.put("period", split.period()).put("item", items.id(split.item()));
        } else if (node instanceof PeriodTree.Leaf leaf) {
            writePrices(leaf.prices(), out);
        }
    }

    private static OrderPrices readPrices(Value json) {
        Members prices =
                json.object("shares", "capacityPrices", "aheadPrices", "valuePrices", "groupPrices", "stockPrices");
        return json.locate(() -> OrderPrices.of(table(prices, "shares"))
                .capacityPrices(row(prices, "capacityPrices"))
                .aheadPrices(row(prices, "aheadPrices"))
                .valuePrices(row(prices, "valuePrices"))
                .groupPrices(row(prices, "groupPrices"))
                .stockPrices(table(prices, "stockPrices")));
    }

    private static double[] row(Members prices, String name) {
        return prices.find(name).map(Value::numbers).orElse(new double[0]);
    }

    private static double[][] table(Members prices, String name) {
        return prices.list(name).stream().map(Value::numbers).toArray(double[][]::new);
    }

    private static void writePrices(OrderPrices prices, JsonOutput out) {
        out.array("shares", List.of(prices.shares()), out::add);
        putUnlessEmpty("capacityPrices", prices.capacityPrices(), out);
        putUnlessEmpty("aheadPrices", prices.aheadPrices(), out);
        putUnlessEmpty("valuePrices", prices.valuePrices(), out);
        putUnlessEmpty("groupPrices", prices.groupPrices(), out);
        if (prices.stockPrices().length > 0) {
            out.array("stockPrices", List.of(prices.stockPrices()), out::add);
        }
    }

    private static void putUnlessEmpty(String name, double[] row, JsonOutput out) {
        if (row.length > 0) {
            out.put(name, row);
        }
    }
}
