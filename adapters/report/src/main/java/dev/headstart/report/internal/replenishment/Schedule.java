package dev.headstart.report.internal.replenishment;

import dev.headstart.replenishment.PeriodDates;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A plan of any replenishment problem: what each item or place orders, receives and gives out, by the period's index.
 *
 * @param noun what a line is: "item" or "place"
 */
record Schedule(String noun, int periods, Optional<PeriodDates> dates, List<Line> lines) {

    /** One item or place. Goods arrive at a period's start, and leave during it. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Line(String name, double[] ordered, double[] arriving, double[] leaving, double[] floor) {
        static Line empty(String name, int periods) {
            return new Line(name, new double[periods], new double[periods], new double[periods], new double[periods]);
        }

        /** Orders a quantity that arrives at once. */
        void receive(int period, double quantity) {
            ordered[period - 1] += quantity;
            arriving[period - 1] += quantity;
        }

        /** The stock at each period's end. */
        double[] stock() {
            double[] stock = new double[ordered.length];
            double noise = 1e-12 * Arrays.stream(arriving).sum();
            for (int index = 0; index < stock.length; index++) {
                double level = (index == 0 ? 0 : stock[index - 1]) + arriving[index] - leaving[index];
                stock[index] = Math.abs(level) <= noise ? 0 : level;
            }
            return stock;
        }

        long orderCount() {
            return Arrays.stream(ordered).filter(quantity -> quantity > 0).count();
        }
    }

    /** A period in a table: its number, and its first day if that is known. */
    String period(int index) {
        return (index + 1)
                + dates.map(days -> " (" + days.startOf(index + 1) + ")").orElse("");
    }
}
