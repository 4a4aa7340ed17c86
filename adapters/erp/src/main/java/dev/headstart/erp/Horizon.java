package dev.headstart.erp;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** Periods of equal length from today on, by their index from 0. */
record Horizon(LocalDate today, int periodDays, int periods) {
    /** The period that holds a day: the first for a past or unknown day, and {@code periods} for one past the end. */
    int indexOf(@Nullable LocalDate day) {
        return day == null ? 0 : (int) Math.min(periods, Math.max(0, daysTo(day)) / periodDays);
    }

    long daysTo(LocalDate day) {
        return ChronoUnit.DAYS.between(today, day);
    }

    LocalDate startOf(int index) {
        return today.plusDays((long) index * periodDays);
    }

    /** The whole periods that cover so many days. */
    int periodsFor(int days) {
        return (days + periodDays - 1) / periodDays;
    }
}
