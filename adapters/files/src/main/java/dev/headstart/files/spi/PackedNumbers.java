package dev.headstart.files.spi;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The exact decimals and nulls of a JSON array, in nine bytes each. */
final class PackedNumbers {
    private static final byte NULL = Byte.MIN_VALUE;
    private static final int MOST_DIGITS = 18;

    private long[] digits = new long[8];
    private byte[] scales = new byte[8];
    private int size;

    /** Adds a number in plain notation with up to 18 digits, which is nearly every number; false for any other. */
    boolean addPlain(String text) {
        boolean negative = text.charAt(0) == '-';
        long value = 0;
        int significant = 0;
        int point = -1;
        for (int index = negative ? 1 : 0; index < text.length(); index++) {
            char next = text.charAt(index);
            if (next == '.') {
                point = index;
            } else if (next < '0' || next > '9' || significant == MOST_DIGITS || index > Byte.MAX_VALUE) {
                return false;
            } else {
                value = 10 * value + (next - '0');
                significant += value == 0 ? 0 : 1;
            }
        }
        add(negative ? -value : value, (byte) (point < 0 ? 0 : text.length() - 1 - point));
        return true;
    }

    /** Adds a number if it fits. */
    boolean add(BigDecimal value) {
        if (value.precision() > MOST_DIGITS || Math.abs(value.scale()) > Byte.MAX_VALUE) {
            return false;
        }
        add(value.unscaledValue().longValue(), (byte) value.scale());
        return true;
    }

    private void add(long value, byte scale) {
        if (size == digits.length) {
            resize(2 * size);
        }
        digits[size] = value;
        scales[size++] = scale;
    }

    void addNull() {
        add(0, NULL);
    }

    void trim() {
        resize(size);
    }

    private void resize(int length) {
        digits = Arrays.copyOf(digits, length);
        scales = Arrays.copyOf(scales, length);
    }

    int size() {
        return size;
    }

    boolean isNull(int index) {
        return scales[index] == NULL;
    }

    double number(int index) {
        return Decimals.toDouble(digits[index], scales[index]);
    }

    @Nullable
    BigDecimal decimal(int index) {
        return isNull(index) ? null : BigDecimal.valueOf(digits[index], scales[index]);
    }
}
