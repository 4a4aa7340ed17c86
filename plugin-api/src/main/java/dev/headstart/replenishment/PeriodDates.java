package dev.headstart.replenishment;

import dev.headstart.problem.InvalidInputException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Period;

/** The dates of a horizon: the first day of period 1, and the length of every period. Immutable. */
public final class PeriodDates {
    private final LocalDate startDate;
    private final Period periodLength;

    private PeriodDates(LocalDate startDate, Period periodLength) {
        this.startDate = startDate;
        this.periodLength = periodLength;
    }

    /** Periods of this length, such as a week or a month, from this day on. */
    public static PeriodDates of(LocalDate startDate, Period periodLength) {
        if (periodLength.isZero() || periodLength.isNegative()) {
            throw new InvalidInputException("The periodLength is " + periodLength + ", but must be at least a day.");
        }
        return new PeriodDates(startDate, periodLength);
    }

    /** The first day of period 1. */
    public LocalDate startDate() {
        return startDate;
    }

    /** The length of a period. */
    public Period periodLength() {
        return periodLength;
    }

    /** The first day of a period, counted from 1. */
    public LocalDate startOf(int period) {
        try {
            return startDate.plus(periodLength.multipliedBy(period - 1));
        } catch (ArithmeticException | DateTimeException tooFar) {
            throw new InvalidInputException(
                    "With the startDate " + startDate + " and the periodLength " + periodLength + ", period " + period
                            + " is past the limit of the calendar.",
                    tooFar);
        }
    }

    /** The period that holds a date: 1 for a date before the start, and {@code periods + 1} for one after the end. */
    public int periodOf(LocalDate date, int periods) {
        int period = 1;
        while (period <= periods && !startOf(period + 1).isAfter(date)) {
            period++;
        }
        return period;
    }
}
