package dev.headstart.impl.arrays;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeySortTest {
    @Test
    void agreesWithAStableSortWhollyAndInPart() {
        SplittableRandom random = new SplittableRandom(5);
        for (int length = 0; length < 300; length++) {
            double[] keys = random.ints(length, 0, length % 2 == 0 ? 5 : 1000)
                    .asDoubleStream()
                    .toArray();
            int[] expected = IntStream.range(0, length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(item -> keys[item]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            assertThat(KeySort.order(keys)).isEqualTo(expected);
            int[] items = IntStream.range(0, length).toArray();
            int first = random.nextInt(length + 1);
            KeySort.sortFirst(keys.clone(), items, 0, length, first);
            assertThat(Arrays.copyOf(items, first)).isEqualTo(Arrays.copyOf(expected, first));
        }
    }
}
