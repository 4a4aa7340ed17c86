package dev.headstart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HelpTest {
    @Test
    void everyExampleIsShownAndUsesOptionsThatItsCommandHas() {
        for (String example : Examples.LINES) {
            List<String> words = List.of(example.split(" "));
            List<String> asked = new ArrayList<>(words.subList(1, words.get(1).equals("erp") ? 3 : 2));
            asked.add("--help");
            String help = Invocation.of(asked.toArray()).out();
            assertThat(help).contains("Examples:", example);
            String options = help.substring(0, help.indexOf("Examples:"));
            assertThat(words.stream().filter(word -> word.startsWith("--")))
                    .allSatisfy(option -> assertThat(options).containsPattern(option + "\\b"));
        }
    }

    @Test
    void bashCompletesCommandsAndOptions(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("script"), Invocation.of("completion").out());
        ProcessBuilder bash = new ProcessBuilder("bash", "-c", """
                source ./script
                ask() { COMP_WORDS=("$@"); COMP_LINE=$*; COMP_CWORD=$(($# - 1)); _complete_headstart; echo "${COMPREPLY[@]}"; }
                ask headstart ver
                ask headstart solve --time""").directory(folder.toFile());
        assertThat(Invocation.Launched.start(bash, folder).finish().out().lines())
                .containsExactly("verify", "--time-limit");
    }
}
