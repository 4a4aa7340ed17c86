package dev.headstart.erp.spi;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;

/** Takes secrets out of text that came from an ERP, which may repeat a request in its error. */
final class Secrets {
    private static final int LONGEST_MESSAGE = 1000;

    private final Set<String> spellings =
            new TreeSet<>(Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()));

    void add(String secret) {
        if (secret.isEmpty()) {
            return;
        }
        String slashed = secret.replace("\\", "\\\\");
        StringBuilder ascii = new StringBuilder();
        slashed.replace("\"", "\\\"")
                .chars()
                .forEach(next -> ascii.append(next < 127 ? Character.toString(next) : "\\u%04x".formatted(next)));
        spellings.add(secret);
        spellings.add(slashed);
        spellings.add(slashed.replace("\"", "\\\""));
        spellings.add(slashed.replace("'", "\\'"));
        spellings.add(ascii.toString());
        spellings.add(URLEncoder.encode(secret, StandardCharsets.UTF_8));
        spellings.add(secret.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
    }

    String hide(String text) {
        String hidden = text;
        for (String spelling : spellings) {
            hidden = hidden.replace(spelling, "***");
        }
        return hidden;
    }

    /** One short line without markup. Secrets go first, since a cut or a lost tag would leave a part of one. */
    String message(String text) {
        String line = hide(text)
                .replaceAll("</?[a-zA-Z!][^<>]{0,500}>", " ")
                .replaceAll("\\s+", " ")
                .strip();
        return line.length() > LONGEST_MESSAGE ? line.substring(0, LONGEST_MESSAGE) + "..." : line;
    }
}
