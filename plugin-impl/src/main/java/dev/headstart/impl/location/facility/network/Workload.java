package dev.headstart.impl.location.facility.network;

import dev.headstart.spi.Context;

/** Whether a solve can afford the steps that keep a list of sites for every customer. It can, until told otherwise. */
public final class Workload {
    private boolean allowsAscent = true;
    private boolean allowsSearch = true;

    private Workload() {}

    /** The solve's one verdict. */
    public static Workload of(Context context) {
        return context.shared(Workload.class, Workload::new);
    }

    /** Gives the verdict. */
    public void allow(boolean ascent, boolean search) {
        allowsAscent = ascent;
        allowsSearch = search;
    }

    /** Whether one pass over the pairs that matter is affordable. */
    public boolean allowsAscent() {
        return allowsAscent;
    }

    /** Whether thousands of passes are. */
    public boolean allowsSearch() {
        return allowsSearch;
    }
}
