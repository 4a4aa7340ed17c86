package dev.headstart.files.spi;

import jakarta.json.stream.JsonParsingException;
import org.jspecify.annotations.Nullable;

/** A parser's complaint that gathers its path, and the nearest id, on its way out of the document. */
final class BrokenJson extends JsonParsingException {
    private static final long serialVersionUID = 1;

    private String path = "";
    private @Nullable String owner;

    private BrokenJson(JsonParsingException cause) {
        super(cause.getMessage(), cause, cause.getLocation());
    }

    /**
     * The complaint, one level further out.
     *
     * @param step {@code .member} or {@code [index]}
     * @param id what was read so far as the {@code id} of the object at that level
     */
    static BrokenJson within(JsonParsingException complaint, String step, @Nullable Node id) {
        BrokenJson broken = complaint instanceof BrokenJson known ? known : new BrokenJson(complaint);
        broken.path = step + broken.path;
        if (broken.owner == null && id instanceof Node.Text text) {
            broken.owner = text.text();
        }
        return broken;
    }

    /** The place as a remark in brackets. */
    String place() {
        return "(at " + path.substring(path.startsWith(".") ? 1 : 0)
                + (owner == null ? "" : " of " + Phrases.quote(owner)) + ")";
    }
}
