package dev.headstart.cli;

import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;

/** The commands that the launcher runs once after a build, to learn which classes are worth archiving. */
final class Rehearsal {
    private Rehearsal() {}

    /** Takes a folder to write in, and then the problems. */
    public static void main(String[] arguments) {
        String solution = Path.of(arguments[0], "solution.json").toString();
        for (int index = 1; index < arguments.length; index++) {
            run("solve", arguments[index], "--output", solution, "--gap", "0%", "--time-limit", "1s");
            run("verify", arguments[index], solution, "--json");
        }
    }

    private static void run(String... command) {
        Main.run(InputStream.nullInputStream(), Writer.nullWriter(), Writer.nullWriter(), command);
    }
}
