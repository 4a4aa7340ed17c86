package dev.headstart.impl.location.facility.search;

import dev.headstart.impl.location.facility.network.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A few good layouts that differ from each other. A newcomer replaces the most similar of those that it beats. */
final class ElitePool {
    private static final int SIZE = 12;
    private static final int LEAST_DISTANCE = 4;

    private final List<Layout> members = new ArrayList<>();

    void add(Layout layout) {
        int replaced = -1;
        int nearest = Integer.MAX_VALUE;
        for (int place = 0; place < members.size(); place++) {
            int distance = layout.distanceTo(members.get(place));
            if (members.get(place).cost <= layout.cost) {
                if (distance < LEAST_DISTANCE) {
                    return;
                }
            } else if (distance < nearest) {
                nearest = distance;
                replaced = place;
            }
        }
        if (members.size() < SIZE && nearest >= LEAST_DISTANCE) {
            members.add(layout);
        } else if (replaced >= 0) {
            members.set(replaced, layout);
        }
    }

    int size() {
        return members.size();
    }

    Layout pick(SplittableRandom random) {
        return members.get(random.nextInt(members.size()));
    }
}
