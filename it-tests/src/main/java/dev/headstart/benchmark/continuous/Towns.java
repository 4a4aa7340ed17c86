package dev.headstart.benchmark.continuous;

import dev.headstart.location.Distance;
import dev.headstart.location.continuous.ContinuousLocation;
import dev.headstart.location.continuous.Customer;
import java.util.SplittableRandom;

/** Random problems of any size: half of the customers live around twenty towns, and half anywhere in a cube. */
public final class Towns {
    private static final int TOWNS = 20;
    private static final double SIDE = 1000;

    private Towns() {}

    /** A problem with demands from 1 to 9, and an opening cost at which roughly so many sites pay. */
    public static ContinuousLocation draw(
            SplittableRandom random, int customers, int dimension, double power, int sites) {
        double[][] towns = new double[TOWNS][];
        for (int town = 0; town < TOWNS; town++) {
            towns[town] = random.doubles(dimension, 0, SIDE).toArray();
        }
        ContinuousLocation.Builder builder =
                ContinuousLocation.builder().distance(Distance.euclidean()).power(power);
        for (int index = 0; index < customers; index++) {
            double[] town = towns[random.nextInt(TOWNS)];
            double[] place = random.doubles(dimension, 0, SIDE).toArray();
            for (int axis = 0; index % 2 == 0 && axis < dimension; axis++) {
                place[axis] = town[axis] + (place[axis] - random.nextDouble(SIDE)) / 10;
            }
            builder.customer(Customer.named("c" + index).at(place).demand(1 + random.nextInt(9)));
        }
        double length = SIDE * Math.sqrt(dimension / 16.0) / StrictMath.pow(sites, 1.0 / dimension);
        double service = 5.0 * customers * StrictMath.pow(length, power);
        return builder.openingCost(service * power / dimension / sites).build();
    }
}
