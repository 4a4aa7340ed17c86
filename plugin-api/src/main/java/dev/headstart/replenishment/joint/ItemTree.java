package dev.headstart.replenishment.joint;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The families as a tree below the joint order, which has the number {@link JointReplenishment#NONE}. */
final class ItemTree {
    final int[] parents;
    final int[] familyOfItem;

    /** Every family before its parent. */
    final int[] upwards;

    ItemTree(List<Family> families, List<Item> items) {
        Map<String, Integer> positions = Inputs.index(families, Family::id, "family");
        parents = families.stream()
                .mapToInt(family -> find(positions, family.parent(), "The parent of " + family))
                .toArray();
        familyOfItem = items.stream()
                .mapToInt(item -> item.family().isEmpty()
                        ? JointReplenishment.NONE
                        : find(positions, item.family(), item.member("family")))
                .toArray();
        int[] children = new int[parents.length];
        Arrays.stream(parents).filter(parent -> parent >= 0).forEach(parent -> children[parent]++);
        upwards = new int[parents.length];
        int count = 0;
        for (int family = 0; family < parents.length; family++) {
            if (children[family] == 0) {
                upwards[count++] = family;
            }
        }
        for (int next = 0; next < count; next++) {
            int parent = parents[upwards[next]];
            if (parent >= 0 && --children[parent] == 0) {
                upwards[count++] = parent;
            }
        }
        for (int family = 0; family < parents.length; family++) {
            if (children[family] > 0) {
                throw cycle(families, family);
            }
        }
    }

    private static int find(Map<String, Integer> positions, Optional<String> id, String referrer) {
        return id.isEmpty() ? JointReplenishment.NONE : Inputs.find(positions, id.get(), "family", referrer);
    }

    private InvalidInputException cycle(List<Family> families, int start) {
        List<String> ids = new ArrayList<>();
        int family = start;
        do {
            family = parents[family];
            ids.add(families.get(family).id());
        } while (family != start);
        return new InvalidInputException("The item tree has a cycle: from " + families.get(start)
                + ", the member parent leads to " + Wording.list(ids) + ". Remove one of these parents.");
    }
}
