package dev.headstart.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.files.table.Sheet;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Scanner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailureHalfWayLeavesTheOldFileAndNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, writer -> {
                    new PrintWriter(writer, true).println("half");
                    throw new IllegalStateException("broken");
                }))
                .hasMessage("broken");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("plan.json");
    }

    @Test
    void aKillHalfWayLeavesTheOldFile() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process writing = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), Stalling.class.getName(), file.toString())
                .start();
        try {
            assertThat(writing.inputReader().readLine()).isEqualTo("half written");
        } finally {
            writing.destroyForcibly().waitFor();
        }
        assertThat(file).hasContent("old");
        AtomicFile.write(file, writer -> new PrintWriter(writer).print("new"));
        assertThat(file).hasContent("new");
    }

    /** Writes half of a file, and waits to be killed. */
    static final class Stalling {
        public static void main(String[] arguments) {
            AtomicFile.write(Path.of(arguments[0]), writer -> {
                new PrintWriter(writer, true).println("half");
                System.out.println("half written");
                new Scanner(System.in, StandardCharsets.UTF_8).hasNext();
            });
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsALinkAndThePermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("latest.json"), Path.of("plan.json"));
        AtomicFile.write(link, writer -> new PrintWriter(writer).print("new"));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void theCheckNamesTheCauseAndLeavesNoTrace() {
        AtomicFile.checkWritable(folder.resolve("plan.json"));
        assertThat(folder).isEmptyDirectory();
        assertThatThrownBy(() -> AtomicFile.checkWritable(folder)).hasMessageContaining("is a directory");
        assertThatThrownBy(() -> AtomicFile.checkWritable(folder.resolve("no/plan.json")))
                .hasMessageContaining("directory does not exist");
    }

    @Test
    void aFolderOfTablesChangesWholeOrNotAtAll() throws IOException {
        Path first = Files.writeString(folder.resolve("sites.csv"), "old");
        Files.createDirectory(folder.resolve("customers.csv"));
        List<Sheet> sheets = List.of(Sheet.named("sites", "site"), Sheet.named("customers", "customer"));

        assertThatThrownBy(() -> TableFiles.write(sheets, folder)).hasMessageContaining("customers.csv");

        assertThat(first).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("sites.csv", "customers.csv");
    }
}
