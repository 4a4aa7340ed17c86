package dev.headstart.files.internal.facility;

import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Value;
import dev.headstart.location.facility.CoverLog;
import dev.headstart.location.facility.CutPrices;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.PriceTree;
import dev.headstart.location.facility.Prices;
import dev.headstart.location.facility.Shortage;
import dev.headstart.problem.Witness;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The JSON of a network's witnesses.
 *
 * <p>A tree is flat. It lists each set of prices once, the root's first, and then its nodes in preorder: a site's id
 * splits on that site, a pair of a customer's and a site's id splits on that pair, and a number is a leaf with the set
 * of prices at that position.
 */
final class WitnessJson {
    private WitnessJson() {}

    static void write(FacilityLocation problem, Witness witness, JsonOutput out) {
        if (witness instanceof Prices prices) {
            writePrices(prices, out);
        } else if (witness instanceof PriceTree tree) {
            writeTree(problem, tree, out);
        } else if (witness instanceof CutPrices cuts) {
            CoverJson.write(problem, cuts, out);
        } else if (witness instanceof CoverLog log) {
            CoverJson.write(problem, log, out);
        } else if (witness instanceof Shortage shortage) {
            out.startArray("customers");
            for (int customer : shortage.customers()) {
                out.add(problem.customers().get(customer).id());
            }
            out.end();
        } else {
            throw new IllegalArgumentException("A network has no witness of the kind " + witness.kind() + ".");
        }
    }

    private static void writePrices(Prices prices, JsonOutput out) {
        out.startArray("prices");
        for (int customer = 0; customer < prices.customerCount(); customer++) {
            out.add(prices.price(customer));
        }
        out.end();
        if (prices.openPrice() != 0) {
            out.put("openPrice", prices.openPrice());
        }
    }

    private static void writeTree(FacilityLocation problem, PriceTree tree, JsonOutput out) {
        List<Prices> sets = new ArrayList<>(List.of(tree.root()));
        IdentityHashMap<Prices, Integer> positions = new IdentityHashMap<>();
        positions.put(tree.root(), 0);
        out.startArray("nodes");
        for (PriceTree.Node node : tree.nodes()) {
            if (node instanceof PriceTree.SiteSplit split) {
                out.add(problem.sites().get(split.site()).id());
            } else if (node instanceof PriceTree.PairSplit pair) {
                out.startArray().add(problem.customers().get(pair.customer()).id());
                out.add(problem.sites().get(pair.site()).id()).end();
            } else if (node instanceof PriceTree.Leaf leaf) {
                Integer position = positions.putIfAbsent(leaf.prices(), sets.size());
                out.add(position == null ? sets.size() : position.intValue());
                if (position == null) {
                    sets.add(leaf.prices());
                }
            }
        }
        out.end().objects("priceSets", sets, prices -> writePrices(prices, out));
    }

    static Witness read(FacilityLocation problem, Value kind, Value json) {
        return switch (kind.choice(Prices.KIND, PriceTree.KIND, CutPrices.KIND, CoverLog.KIND, Shortage.KIND)) {
            case Prices.KIND -> readPrices(json);
            case PriceTree.KIND -> readTree(problem, json.object("nodes", "priceSets"));
            case CutPrices.KIND -> CoverJson.readCutPrices(problem, json);
            case CoverLog.KIND -> CoverJson.readLog(problem, json);
            default ->
                Shortage.of(json.object("customers").get("customers").elements().stream()
                        .mapToInt(id -> PlanJson.customer(problem, id))
                        .toArray());
        };
    }

    private static Prices readPrices(Value json) {
        Members members = json.object("prices", "openPrice");
        return Prices.of(
                members.get("prices").numbers(),
                members.find("openPrice").map(Value::number).orElse(0.0));
    }

    private static PriceTree readTree(FacilityLocation problem, Members tree) {
        List<PriceTree.Leaf> leaves = tree.get("priceSets").elements().stream()
                .map(set -> new PriceTree.Leaf(readPrices(set)))
                .toList();
        if (leaves.isEmpty()) {
            throw tree.get("priceSets").error("is empty, but must start with the prices of the root.");
        }
        List<PriceTree.Node> nodes = new ArrayList<>();
        for (Value node : tree.get("nodes").elements()) {
            if (node.isText()) {
                nodes.add(new PriceTree.SiteSplit(PlanJson.site(problem, node)));
            } else if (node.isArray() && node.elements().size() == 2) {
                List<Value> pair = node.elements();
                nodes.add(new PriceTree.PairSplit(
                        PlanJson.customer(problem, pair.get(0)), PlanJson.site(problem, pair.get(1))));
            } else if (node.isNumber() && node.integer() >= 0 && node.integer() < leaves.size()) {
                nodes.add(leaves.get(node.integer()));
            } else {
                throw node.error("must be a site, a pair of a customer and a site, or the position of a price set,"
                        + " from 0 to " + (leaves.size() - 1) + ".");
            }
        }
        return PriceTree.of(leaves.get(0).prices(), nodes);
    }
}
