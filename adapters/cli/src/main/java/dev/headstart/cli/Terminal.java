package dev.headstart.cli;

import dev.headstart.AlgorithmFailure;
import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.JsonOutput;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Standard output for the one result, and standard error for everything else. Nothing else prints. */
final class Terminal {
    private static final int MOST_LISTED = 20;
    private static final String CLEAR_LINE = "\r\033[K";
    private static final String NO_WRAP = "\033[?7l";
    private static final String WRAP = "\033[?7h";

    private final Writer out;
    private final PrintWriter err;
    private final boolean live;
    private boolean hasStatus;
    private boolean json;
    private boolean stackTraces;
    private boolean hasResult;

    Terminal(Writer out, Writer err) {
        this(out, err, false);
    }

    /** With {@code live}, standard error is a screen on which a line can be rewritten. */
    Terminal(Writer out, Writer err, boolean live) {
        this.live = live;
        this.out = out;
        this.err = new PrintWriter(err, true);
    }

    /** Whether this process's standard error is a terminal. Java itself only tells of standard input and output. */
    @SuppressWarnings("SystemConsoleNull") // the two streams are looked at as well
    static boolean isWatched() {
        String kind = System.getenv("TERM");
        if (kind == null || kind.equals("dumb")) {
            return false;
        }
        try {
            Path link = Path.of("/proc/self/fd/2");
            if (Files.isSymbolicLink(link)) {
                String device = Files.readSymbolicLink(link).toString();
                return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
            }
            return System.console() != null && Files.isSameFile(Path.of("/dev/fd/1"), Path.of("/dev/fd/2"));
        } catch (IOException unknown) {
            return false;
        }
    }

    boolean isLive() {
        return live;
    }

    /** Replaces the line of progress, or with an empty text removes it. A narrow screen cuts it off. */
    synchronized void status(String line) {
        if (live && (hasStatus || !line.isEmpty())) {
            err.print(CLEAR_LINE + (line.isEmpty() ? "" : NO_WRAP + harmless(line) + WRAP));
            err.flush();
            hasStatus = !line.isEmpty();
        }
    }

    void configure(boolean wantsJson, boolean wantsStackTraces) {
        json = wantsJson;
        stackTraces = wantsStackTraces;
    }

    boolean wantsJson() {
        return json;
    }

    /** Prints the result in the form that was asked for. */
    void result(Consumer<JsonOutput> document, Supplier<List<String>> lines) {
        if (json) {
            // Made in full first, so that a failure half way leaves room for the error's document.
            StringWriter text = new StringWriter();
            ProblemFiles.print(text, document);
            print(text.toString());
        } else {
            StringBuilder text = new StringBuilder();
            lines.get().forEach(line -> text.append(harmless(line)).append('\n'));
            print(text.toString());
        }
    }

    /** Prints a document that may be too large to hold. */
    void stream(Consumer<JsonOutput> document) {
        hasResult = true;
        ProblemFiles.print(out, document);
    }

    /** Hands over standard output for results that come one by one. The content flushes each. */
    void lines(Consumer<Writer> content) {
        hasResult = true;
        content.accept(out);
    }

    private void print(String text) {
        hasResult = true;
        try {
            out.write(text);
            out.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException("Cannot write to standard output: " + failure.getMessage() + ".", failure);
        }
    }

    synchronized void message(String line) {
        status("");
        err.println(harmless(line));
    }

    /** The first few of many sentences, indented. */
    static List<String> excerpt(List<String> sentences) {
        List<String> lines = new ArrayList<>();
        sentences.stream().limit(MOST_LISTED).forEach(sentence -> lines.add("  " + sentence));
        if (sentences.size() > MOST_LISTED) {
            lines.add("  and " + (sentences.size() - MOST_LISTED) + " more, listed in the JSON");
        }
        return lines;
    }

    void warn(List<AlgorithmFailure> failures) {
        for (AlgorithmFailure failure : failures) {
            message("Warning: " + failure.message());
            failure.cause().ifPresent(this::trace);
        }
    }

    /** Reports a failure, under {@code --json} also as the document unless there has been one, and gives its status. */
    int fail(Exit exit, String status, String reason, Throwable cause) {
        message("headstart: " + reason);
        for (Throwable other : cause.getSuppressed()) {
            if (other instanceof UncheckedIOException) {
                message("headstart: " + other.getMessage());
            }
        }
        trace(cause);
        if (json && !hasResult) {
            try {
                result(
                        error -> error.startObject()
                                .put("status", status)
                                .put("message", reason)
                                .end(),
                        List::of);
            } catch (UncheckedIOException closed) {
                message("headstart: " + closed.getMessage());
            }
        }
        return exit.status();
    }

    private void trace(Throwable cause) {
        if (stackTraces) {
            StringWriter trace = new StringWriter();
            cause.printStackTrace(new PrintWriter(trace));
            trace.toString().lines().forEach(line -> message(line.replace("\t", "    ")));
        }
    }

    /** Spells out the characters with which an id could move the cursor, fake a line or reverse the text after it. */
    private static String harmless(String line) {
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < line.length(); index++) {
            char next = line.charAt(index);
            boolean reorders = (next >= 0x2028 && next <= 0x202e) || (next >= 0x2066 && next <= 0x2069);
            if (Character.isISOControl(next) || reorders) {
                text.append("\\u").append(HexFormat.of().toHexDigits(next));
            } else {
                text.append(next);
            }
        }
        return text.toString();
    }
}
