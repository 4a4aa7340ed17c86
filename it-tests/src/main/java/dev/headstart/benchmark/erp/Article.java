package dev.headstart.benchmark.erp;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A product of the generated company, with the company's own count of it, which owes nothing to Headstart. */
final class Article {
    static final int HORIZON_WEEKS = 26;
    static final int HISTORY_WEEKS = 8;
    static final int[] BOXES = {1, 6, 12, 50};

    final String code;
    final int supplier;
    final int box;
    final int leadDays;
    final double price;
    final int rate;
    final List<Integer> sold = new ArrayList<>();
    long product;
    long stock;
    /** In pieces, on confirmed orders and on drafts that people have made or changed. */
    long coming;

    Article(int number, int suppliers, Random random) {
        code = "P" + (1000 + number);
        supplier = number % suppliers;
        box = BOXES[random.nextInt(BOXES.length)];
        leadDays = 3 + random.nextInt(18);
        price = Math.round(100 * Math.exp(4 * random.nextDouble())) / 100.0;
        rate = 10 + random.nextInt(90);
        stock = (long) rate * (leadWeeks() + 1 + random.nextInt(5));
    }

    int leadWeeks() {
        return (leadDays + 6) / 7;
    }

    /** Draws a week's sales, within 30% of the rate. */
    int sell(Random random) {
        int pieces = (int) Math.round(rate * (0.7 + 0.6 * random.nextDouble()));
        sold.add(pieces);
        return pieces;
    }

    /** Whether stock and orders already last for so many weeks of mean sales, and one more of safety stock. */
    boolean lastsFor(long weeks) {
        long recent = sold.subList(sold.size() - HISTORY_WEEKS, sold.size()).stream()
                .mapToLong(Integer::longValue)
                .sum();
        return (stock + coming) * HISTORY_WEEKS >= recent * (weeks + 1);
    }
}
