package dev.headstart.files.internal.rounding;

import dev.headstart.files.internal.ids.Numbering;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Value;
import dev.headstart.replenishment.joint.CaseTree;
import dev.headstart.replenishment.joint.FlowCovers;
import java.util.Arrays;

/** The JSON of a tree of cases, and of flow covers. */
public final class RoundingWitnessJson {
    private RoundingWitnessJson() {}

    /** Reads the members of a {@link CaseTree}. */
    public static CaseTree readTree(Numbering items, Value json) {
        return CaseTree.of(json.object("nodes").get("nodes").elements().stream()
                .map(node -> node(items, node))
                .toList());
    }

    private static CaseTree.Node node(Numbering items, Value json) {
        if (!json.openObject().has("count")) {
            Members leaf = json.object("requestPrices", "groupPrices", "splitPrices");
            return CaseTree.Leaf.of(
                    leaf.get("requestPrices").numbers(),
                    leaf.get("groupPrices").numbers(),
                    leaf.get("splitPrices").numbers());
        }
        Members split = json.openObject();
        String what = split.get("count").choice("joint-orders", "item-orders", "dear-services", "rejection");
        return new CaseTree.Split(
                count(items, what, json.without("count", "atMost")),
                split.get("atMost").integer());
    }

    private static CaseTree.Count count(Numbering items, String what, Value json) {
        return switch (what) {
            case "joint-orders" -> {
                Members range = json.object("from", "to");
                yield new CaseTree.JointOrders(
                        range.get("from").integer(), range.get("to").integer());
            }
            case "item-orders" -> {
                Members range = json.object("item", "from", "to");
                yield new CaseTree.ItemOrders(
                        items.number(range.get("item")),
                        range.get("from").integer(),
                        range.get("to").integer());
            }
            case "dear-services" ->
                new CaseTree.DearServices(json.object("above").get("above").number());
            default ->
                new CaseTree.Rejection(json.object("request").get("request").integer());
        };
    }

    /** Writes the members of a {@link CaseTree}. */
    public static void write(Numbering items, CaseTree tree, JsonOutput out) {
        out.objects("nodes", tree.nodes(), node -> {
            if (node instanceof CaseTree.Split split) {
                write(items, split.count(), out);
                out.put("atMost", split.atMost());
            } else if (node instanceof CaseTree.Leaf leaf) {
                out.put("requestPrices", leaf.requestPrices());
                out.put("groupPrices", leaf.groupPrices()).put("splitPrices", leaf.splitPrices());
            }
        });
    }

    private static void write(Numbering items, CaseTree.Count count, JsonOutput out) {
        if (count instanceof CaseTree.JointOrders orders) {
            out.put("count", "joint-orders").put("from", orders.from()).put("to", orders.to());
        } else if (count instanceof CaseTree.ItemOrders orders) {
            out.put("count", "item-orders")
                    .put("item", items.id(orders.item()))
                    .put("from", orders.from())
                    .put("to", orders.to());
        } else if (count instanceof CaseTree.DearServices services) {
            out.put("count", "dear-services").put("above", services.above());
        } else if (count instanceof CaseTree.Rejection rejection) {
            out.put("count", "rejection").put("request", rejection.request());
        }
    }

    /** Reads the members of {@link FlowCovers}. */
    public static FlowCovers readCovers(Value json) {
        Members members = json.object("capacityPrices", "covers");
        return FlowCovers.of(
                members.get("capacityPrices").numbers(),
                members.list("covers").stream().map(RoundingWitnessJson::cover).toList());
    }

    private static FlowCovers.Cover cover(Value json) {
        Members cover = json.object("from", "to", "requests", "price");
        return new FlowCovers.Cover(
                cover.get("from").integer(),
                cover.get("to").integer(),
                Arrays.stream(cover.get("requests").integers()).boxed().toList(),
                cover.get("price").number());
    }

    /** Writes the members of {@link FlowCovers}. */
    public static void write(FlowCovers covers, JsonOutput out) {
        out.put("capacityPrices", covers.capacityPrices()).objects("covers", covers.covers(), cover -> {
            out.put("from", cover.from()).put("to", cover.to());
            out.put(
                    "requests",
                    cover.requests().stream().mapToInt(Integer::intValue).toArray());
            out.put("price", cover.price());
        });
    }
}
