package dev.headstart.cli;

import java.io.InputStream;
import java.io.Writer;

/** Opens the command to the tests of this module. */
public final class InProcess {
    private InProcess() {}

    /** Runs it without input, and gives its status. */
    public static int run(Writer output, String... arguments) {
        return Main.run(InputStream.nullInputStream(), output, output, arguments);
    }
}
