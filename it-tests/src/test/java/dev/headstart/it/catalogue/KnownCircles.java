package dev.headstart.it.catalogue;

import dev.headstart.packing.circles.Circle;
import dev.headstart.packing.circles.CirclePacking;
import java.util.SplittableRandom;

/** Circle packings whose optimum follows from proven results. */
final class KnownCircles {
    /** By n − 1: the greatest distance that n points can keep in the unit square. All are proven. */
    private static final double[] SPREADS = {
        Double.POSITIVE_INFINITY,
        Math.sqrt(2),
        Math.sqrt(6) - Math.sqrt(2),
        1,
        Math.sqrt(2) / 2,
        Math.sqrt(13) / 6,
        4 - 2 * Math.sqrt(3),
        (Math.sqrt(6) - Math.sqrt(2)) / 2,
        0.5
    };

    private KnownCircles() {}

    /** Equal circles, of a radius at which a bin holds just so many, or fewer if its payload binds. */
    static Known equalInBins(SplittableRandom random) {
        int fitting = random.nextInt(1, SPREADS.length);
        double radius = radius(fitting + 1) + random.nextDouble(0.05, 0.95) * (radius(fitting) - radius(fitting + 1));
        int count = random.nextInt(1, 25);
        int payload = random.nextInt(1, 30);
        CirclePacking problem = CirclePacking.builder()
                .bin(1, 1)
                .payload(payload)
                .circle(Circle.named("disc").radius(radius).count(count).weight(1))
                .build();
        return Known.exactly(problem, circles -> Math.ceil(count / (double) Math.min(fitting, payload)));
    }

    private static double radius(int count) {
        return 0.5 / (1 + 1 / SPREADS[count - 1]);
    }

    /** No two large circles share a bin, and each leaves its four corners to small ones. */
    static Known largeAndSmall(SplittableRandom random) {
        int large = random.nextInt(1, 6);
        CirclePacking.Builder problem = CirclePacking.builder().bin(1, 1);
        for (int number = 0; number < large; number++) {
            problem.circle(Circle.named("large" + number).radius(random.nextDouble(0.3, 0.5)));
            problem.circle(Circle.named("small" + number)
                    .radius(random.nextDouble(0.01, 0.085))
                    .count(random.nextInt(5)));
        }
        return Known.exactly(problem.build(), circles -> large);
    }

    /** In a strip narrower than 2 + √3 radii, each circle lies at best against the wall opposite the one before. */
    static Known zigzag(SplittableRandom random) {
        double radius = random.nextDouble(0.27, 0.5);
        int count = random.nextInt(1, 8);
        double rise = Math.sqrt(4 * radius - 1);
        CirclePacking problem = CirclePacking.builder()
                .strip(1)
                .circle(Circle.named("disc").radius(radius).count(count))
                .build();
        return Known.exactly(problem, circles -> 2 * radius + (count - 1) * rise);
    }
}
