package dev.headstart.files;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;

/**
 * Lays out compact JSON with one record to a line: a site, an order, a row of a matrix. A generator's own pretty
 * printing gives every number a line. Characters that could steer a terminal, or that UTF-8 cannot hold, are escaped.
 */
final class Layout extends Writer {
    private final Writer target;
    private final StringBuilder pending = new StringBuilder();
    /** For each open object or array, whether its parts get their own lines. */
    private final Deque<Boolean> broken = new ArrayDeque<>();

    private int arrays;
    private char opened;
    private char highSurrogate;
    private boolean inString;
    private boolean escaped;

    Layout(Writer target) {
        this.target = target;
    }

    @Override
    public void write(char[] characters, int offset, int length) throws IOException {
        for (int index = offset; index < offset + length; index++) {
            if (inString) {
                text(characters[index]);
            } else {
                structure(characters[index]);
            }
        }
        target.append(pending);
        pending.setLength(0);
    }

    private void text(char next) {
        char high = highSurrogate;
        highSurrogate = Character.isHighSurrogate(next) ? next : 0;
        if (high != 0 && Character.isLowSurrogate(next)) {
            pending.append(high).append(next);
            return;
        } else if (high != 0) {
            escape(high);
        }
        if (Character.isISOControl(next)
                || Character.isLowSurrogate(next)
                || (next > '~' && Character.getType(next) == Character.FORMAT)) {
            escape(next);
        } else if (highSurrogate == 0) {
            pending.append(next);
        }
        inString = escaped || next != '"';
        escaped = !escaped && next == '\\';
    }

    private void escape(char character) {
        pending.append("\\u").append(HexFormat.of().toHexDigits(character));
    }

    private void structure(char next) {
        boolean opens = next == '{' || next == '[';
        boolean closes = next == '}' || next == ']';
        if (opened != 0) {
            broken.push(!closes && (opened == '{' ? arrays == 0 : arrays == 1 && opens));
            opened = 0;
            separate("");
        }
        if (closes && broken.pop()) {
            newLine();
        }
        pending.append(next);
        if (opens) {
            opened = next;
        } else if (next == ',') {
            separate(" ");
        } else if (next == ':') {
            pending.append(' ');
        }
        arrays += next == '[' ? 1 : next == ']' ? -1 : 0;
        inString = next == '"';
    }

    private void separate(String inline) {
        if (broken.getFirst()) {
            newLine();
        } else {
            pending.append(inline);
        }
    }

    private void newLine() {
        pending.append('\n').append("  ".repeat(broken.size()));
    }

    @Override
    public void flush() throws IOException {
        target.flush();
    }

    /** Ends the last line, and leaves the target open. */
    @Override
    public void close() throws IOException {
        target.write('\n');
        target.flush();
    }
}
