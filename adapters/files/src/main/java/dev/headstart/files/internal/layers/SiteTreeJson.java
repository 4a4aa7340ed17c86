package dev.headstart.files.internal.layers;

import dev.headstart.files.internal.ids.Numbering;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Value;
import dev.headstart.location.SiteTree;
import dev.headstart.problem.Witness;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** A {@link SiteTree} in JSON: each of its nodes has the id of a site or hub, or the members of a leaf's witness. */
public final class SiteTreeJson {
    private final Numbering hubs;
    private final Numbering sites;

    /** For a problem with these hubs, which a tree numbers first, and these sites. */
    public SiteTreeJson(List<String> hubs, List<String> sites) {
        this.hubs = new Numbering("hub", hubs, id -> id);
        this.sites = new Numbering("site", sites, id -> id);
    }

    /** Reads a tree. */
    public SiteTree read(Value json, Function<Value, Witness> leaf) {
        return SiteTree.of(json.object("nodes").get("nodes").elements().stream()
                .map(node -> node(node, leaf))
                .toList());
    }

    private SiteTree.Node node(Value json, Function<Value, Witness> leaf) {
        if (json.openObject().has("hub")) {
            return new SiteTree.Split(hubs.number(json.object("hub").get("hub")));
        }
        return json.openObject().has("site")
                ? new SiteTree.Split(
                        hubs.count() + sites.number(json.object("site").get("site")))
                : new SiteTree.Leaf(leaf.apply(json));
    }

    /** Writes a tree. */
    public void write(SiteTree tree, JsonOutput out, Consumer<Witness> leaf) {
        out.objects("nodes", tree.nodes(), node -> {
            if (!(node instanceof SiteTree.Split split)) {
                leaf.accept(((SiteTree.Leaf) node).prices());
            } else if (split.site() < hubs.count()) {
                out.put("hub", hubs.id(split.site()));
            } else {
                out.put("site", sites.id(split.site() - hubs.count()));
            }
        });
    }
}
