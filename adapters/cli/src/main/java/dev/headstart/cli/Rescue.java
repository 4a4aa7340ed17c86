package dev.headstart.cli;

import dev.headstart.files.spi.Result;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps the plan of an interrupted run that was given no file for it. */
final class Rescue {
    private Rescue() {}

    /** Saves it under a new name in the working directory, or else in the temporary one, and says where. */
    static void save(CommandContext context, Result<?> result) {
        Path file = reserve();
        context.files().write(result, file);
        context.terminal()
                .message("Interrupted. The best plan so far is in " + file + "; go on from it with --start " + file
                        + ".");
    }

    private static Path reserve() {
        int number = 1;
        while (true) {
            try {
                return Files.createFile(Path.of("headstart-plan" + (number == 1 ? "" : "-" + number) + ".json"));
            } catch (FileAlreadyExistsException taken) {
                number++;
            } catch (IOException readOnly) {
                return temporary();
            }
        }
    }

    private static Path temporary() {
        try {
            return Files.createTempFile("headstart-plan-", ".json");
        } catch (IOException failure) {
            throw new UncheckedIOException(
                    "Cannot save the plan in the working or the temporary directory: " + failure.getMessage() + ".",
                    failure);
        }
    }
}
