package dev.headstart.files.internal.layers;

import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Value;
import dev.headstart.location.SiteTree;
import dev.headstart.problem.Witness;
import java.util.function.Consumer;
import java.util.function.Function;

/** A {@link SiteTree} in JSON: each of its nodes has a site's number, or the members of a leaf's witness. */
public final class SiteTreeJson {
    private SiteTreeJson() {}

    /** Reads a tree. */
    public static SiteTree read(Value json, Function<Value, Witness> leaf) {
        return SiteTree.of(json.object("nodes").get("nodes").elements().stream()
                .<SiteTree.Node>map(node -> node.openObject().has("site")
                        ? new SiteTree.Split(node.object("site").get("site").integer())
                        : new SiteTree.Leaf(leaf.apply(node)))
                .toList());
    }

    /** Writes a tree. */
    public static void write(SiteTree tree, JsonOutput out, Consumer<Witness> leaf) {
        out.objects("nodes", tree.nodes(), node -> {
            if (node instanceof SiteTree.Split split) {
                out.put("site", split.site());
            } else {
                leaf.accept(((SiteTree.Leaf) node).prices());
            }
        });
    }
}
