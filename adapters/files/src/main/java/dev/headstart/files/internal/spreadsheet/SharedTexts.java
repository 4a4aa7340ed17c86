package dev.headstart.files.internal.spreadsheet;

/**
 * Finds a cell that refers to a text which its workbook does not have. The parser would make up empty texts as far as
 * that number, which can fill any heap.
 */
final class SharedTexts {
    private static final int TEXT_TAG = 's' << 16 | 'i' << 8 | '>';
    private static final int EMPTY_TEXT_TAG = 's' << 24 | 'i' << 16 | '/' << 8 | '>';
    private static final int SHARED_TYPE = '=' << 24 | '"' << 16 | 's' << 8 | '"';
    private static final long BEYOND_ALL = Integer.MAX_VALUE;

    /** Opening and closing tags both count, so there are no more texts than this. */
    private long textTags;

    private long highest = -1;
    private long reference;
    private boolean isShared;
    private boolean isInReference;
    private int lastFour;

    /** Takes the next bytes of any part. */
    void scan(byte[] bytes, int length) {
        for (int index = 0; index < length; index++) {
            int next = bytes[index] == '\'' ? '"' : bytes[index] & 0xff;
            if (next > ' ') {
                take(next);
            }
        }
    }

    private void take(int next) {
        int previous = lastFour & 0xff;
        boolean isType = lastFour >>> 24 == 't';
        lastFour = lastFour << 8 | next;
        if (next == '<') {
            isInReference = false;
        } else if (next == '>') {
            textTags += (lastFour & 0xffffff) == TEXT_TAG || lastFour == EMPTY_TEXT_TAG ? 1 : 0;
            isInReference = isShared && previous == 'v';
            isShared &= previous != 'v' && previous != 'c' && previous != '/';
            reference = 0;
        } else if (isInReference) {
            reference = next >= '0' && next <= '9' ? Math.min(BEYOND_ALL, 10 * reference + next - '0') : BEYOND_ALL;
            highest = Math.max(highest, reference);
        } else if (isType && lastFour == SHARED_TYPE) {
            isShared = true;
        }
    }

    /** Whether a text is missing, once all parts are scanned. */
    boolean lacksOne() {
        return highest >= textTags;
    }
}
