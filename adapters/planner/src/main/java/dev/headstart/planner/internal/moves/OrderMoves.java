package dev.headstart.planner.internal.moves;

import static dev.headstart.planner.internal.moves.Board.NONE;

import dev.headstart.binding.ReplenishmentBinding;
import dev.headstart.planner.internal.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Merges, shifts or splits a whole order, or one line of it: all that is ordered of one item in one period. */
final class OrderMoves<S> implements Neighbourhood {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final int LONGEST_SHIFT = 2;

    private final Board board;
    private final int[] numbers;
    /** The periods by rising number. */
    private final int[] calendar;

    private final int[] placeInCalendar;
    private final List<Article> articles = new ArrayList<>();
    private final Article[] articleOf;
    /** The number of the last period in which each demand can be ordered. */
    private final long[] latest;

    private final double[] penalties;

    /** An item, with its demands and its order cost by period. */
    private static final class Article {
        final int[] demands;
        final double holdingCost;
        final double[] orderCosts;

        Article(int[] demands, double holdingCost, double[] orderCosts) {
            this.demands = demands;
            this.holdingCost = holdingCost;
            this.orderCosts = orderCosts;
        }
    }

    OrderMoves(S solution, Variable variable, ReplenishmentBinding<S, Object, Object, Object> binding) {
        board = new Board(variable, demand -> new double[] {binding.quantity(solution, demand)}, period ->
                new double[] {binding.capacity(solution, period).orElse(NEVER)});
        int periods = board.valueCount();
        numbers = new int[periods];
        Arrays.setAll(numbers, period -> binding.number(solution, board.value(period)));
        calendar = IntStream.range(0, periods)
                .boxed()
                .sorted(Comparator.comparingInt(period -> numbers[period]))
                .mapToInt(Integer::intValue)
                .toArray();
        placeInCalendar = new int[periods];
        IntStream.range(0, periods).forEach(place -> placeInCalendar[calendar[place]] = place);
        articleOf = new Article[board.entityCount()];
        latest = new long[articleOf.length];
        penalties = new double[articleOf.length];
        Map<Object, List<Integer>> byItem = new LinkedHashMap<>();
        for (int demand = 0; demand < articleOf.length; demand++) {
            Object item = binding.item(solution, board.entity(demand));
            byItem.computeIfAbsent(item, key -> new ArrayList<>()).add(demand);
            latest[demand] = (long) binding.deadline(solution, board.entity(demand)) - binding.leadTime(solution, item);
            penalties[demand] = binding.penalty(solution, board.entity(demand)).orElse(NEVER);
        }
        byItem.forEach((item, demands) -> {
            double[] costs = new double[periods];
            Arrays.setAll(costs, period -> binding.itemOrderCost(solution, item, board.value(period)));
            demands.sort(Comparator.comparingLong(demand -> latest[demand]));
            Article article = new Article(
                    demands.stream().mapToInt(Integer::intValue).toArray(), binding.holdingCost(solution, item), costs);
            articles.add(article);
            demands.forEach(demand -> articleOf[demand] = article);
        });
    }

    @Override
    public Board board() {
        return board;
    }

    @Override
    public List<Kind> kinds() {
        return List.of(
                new Kind("merge order", random -> merge(articles, board.anyValue(board::isUsed, random))),
                new Kind("shift order", this::shiftOrder),
                new Kind("split order", this::splitOrder),
                new Kind("merge line", random -> changeLine(random, false)),
                new Kind("shift line", random -> changeLine(random, true)),
                new Kind("split line", this::splitLine));
    }

    private boolean shiftOrder(RandomGenerator random) {
        int old = board.anyValue(board::isUsed, random);
        return old != NONE && shift(articles, old, neighbour(old, random, false));
    }

    private boolean splitOrder(RandomGenerator random) {
        int period = board.anyValue(value -> !board.isUsed(value), random);
        if (period != NONE) {
            articles.forEach(article -> attract(article, period, article.orderCosts[period]));
        }
        return period != NONE;
    }

    private boolean changeLine(RandomGenerator random, boolean shifts) {
        int demand = random.nextInt(board.entityCount());
        int old = board.valueOf(demand);
        List<Article> one = List.of(articleOf[demand]);
        return old != NONE && (shifts ? shift(one, old, neighbour(old, random, true)) : merge(one, old));
    }

    private boolean splitLine(RandomGenerator random) {
        int period = board.anyValue(board::isUsed, random);
        if (period != NONE) {
            attract(articleOf[random.nextInt(board.entityCount())], period, 0);
        }
        return period != NONE;
    }

    /** A period or an order shortly before or after another; {@link Board#NONE} past the horizon. */
    private int neighbour(int period, RandomGenerator random, boolean amongOrders) {
        int direction = random.nextBoolean() ? 1 : -1;
        int place = placeInCalendar[period] + direction * (amongOrders ? 1 : 1 + random.nextInt(LONGEST_SHIFT));
        for (; place >= 0 && place < calendar.length; place += direction) {
            if (!amongOrders || board.isUsed(calendar[place])) {
                return calendar[place];
            }
        }
        return NONE;
    }

    private boolean merge(List<Article> lines, int old) {
        return old != NONE && lines.stream().allMatch(article -> evacuate(article, old, NONE));
    }

    private boolean shift(List<Article> lines, int old, int successor) {
        if (successor == NONE || !lines.stream().allMatch(article -> evacuate(article, old, successor))) {
            return false;
        }
        lines.forEach(article -> attract(article, successor, isOrdered(article, successor) ? 0 : NEVER));
        return true;
    }

    /**
     * Sends each demand of a line to the cheapest other order that has room and comes in time, or rejects it if that is
     * cheaper. It pays for a new line, except in the successor, which need not be an order yet.
     */
    private boolean evacuate(Article article, int old, int successor) {
        boolean[] hasLine = new boolean[calendar.length];
        for (int demand : article.demands) {
            if (board.valueOf(demand) != NONE) {
                hasLine[board.valueOf(demand)] = true;
            }
        }
        for (int demand : article.demands) {
            if (board.valueOf(demand) != old) {
                continue;
            }
            int best = NONE;
            double least = board.mayTake(demand, NONE) ? penalties[demand] : NEVER;
            for (int period = 0; period < calendar.length; period++) {
                if (board.isUsed(period) || period == successor) {
                    double total = holding(demand, period)
                            + (hasLine[period] || period == successor ? 0 : article.orderCosts[period]);
                    if (total < least && board.fits(demand, period)) {
                        best = period;
                        least = total;
                    }
                }
            }
            if (least == NEVER) {
                return false;
            }
            board.move(demand, best);
            if (best != NONE) {
                hasLine[best] = true;
            }
        }
        return true;
    }

    /** Brings in an item's demands that cost less in this period, if together they save more than a threshold. */
    private void attract(Article article, int period, double threshold) {
        double total = 0;
        for (int demand : article.demands) {
            total += saving(demand, period);
        }
        if (total > threshold) {
            for (int demand : article.demands) {
                if (saving(demand, period) > 0) {
                    board.move(demand, period);
                }
            }
        }
    }

    /** A demand in a period after its last is the solver's to repair. */
    private double saving(int demand, int period) {
        int now = board.valueOf(demand);
        if (numbers[period] > latest[demand] || (now != NONE && numbers[now] > latest[demand])) {
            return 0;
        }
        double saving = (now == NONE ? penalties[demand] : holding(demand, now)) - holding(demand, period);
        return saving > 0 && board.fits(demand, period) ? saving : 0;
    }

    private boolean isOrdered(Article article, int period) {
        return Arrays.stream(article.demands).anyMatch(demand -> board.valueOf(demand) == period);
    }

    private double holding(int demand, int period) {
        long wait = latest[demand] - numbers[period];
        return wait < 0 ? NEVER : (double) wait * board.size(demand)[0] * articleOf[demand].holdingCost;
    }
}
