package dev.headstart.files;

import java.util.Iterator;

/**
 * Hands out lines while those that await their results are within a budget of characters. Past it, there seem to be no
 * more until some are released, so a run of long lines cannot fill the heap.
 */
final class LineWindow implements Iterator<Lines.Line> {
    private final Lines lines;
    private final long budget;
    private long held;

    LineWindow(Lines lines, long budget) {
        this.lines = lines;
        this.budget = budget;
    }

    @Override
    public boolean hasNext() {
        return held < budget && lines.hasNext();
    }

    @Override
    public Lines.Line next() {
        Lines.Line line = lines.next();
        held += line.length();
        return line;
    }

    /** Hears that a line has its result. */
    void release(Lines.Line line) {
        held -= line.length();
    }
}
