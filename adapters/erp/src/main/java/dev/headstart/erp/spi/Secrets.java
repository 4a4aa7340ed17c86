package dev.headstart.erp.spi;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes secrets out of text that came from an ERP, which may repeat a request in its error. */
final class Secrets {
    private static final int LONGEST_MESSAGE = 1000;
    /** Text that is quoted three times over has up to seven backslashes before a character. */
    private static final String SLASHES = "\\\\{0,7}";

    /** The longest first, since one secret may be part of another. */
    private final Map<String, Pattern> patterns =
            new TreeMap<>(Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()));

    void add(String secret) {
        if (!secret.isEmpty()) {
            patterns.put(
                    secret,
                    Pattern.compile(
                            secret.codePoints().mapToObj(Secrets::spellings).collect(Collectors.joining())));
        }
    }

    /** One character as itself, or as JSON, Python, a URL or HTML escapes it. */
    private static String spellings(int point) {
        String text = Character.toString(point);
        if (text.matches("[a-zA-Z0-9]")) {
            return text;
        }
        List<String> escapes = new ArrayList<>();
        escapes.add(
                text.chars().mapToObj(half -> SLASHES + "u%04x".formatted(half)).collect(Collectors.joining()));
        for (String prefix : List.of("%", SLASHES + "x")) {
            escapes.add(HexFormat.of().withPrefix(prefix).formatHex(text.getBytes(StandardCharsets.UTF_8)));
        }
        escapes.add(point == ' ' ? "\\+" : "&#?\\w{2,8};");
        return "(?:(?i:" + String.join("|", escapes) + ")|" + SLASHES + Pattern.quote(text) + ")";
    }

    /** One short line without markup. Secrets go first, since a cut or a lost tag would leave a part of one. */
    String message(String text) {
        String hidden = text;
        for (Pattern pattern : patterns.values()) {
            hidden = pattern.matcher(hidden).replaceAll("***");
        }
        String line = hidden.replaceAll("</?[a-zA-Z!][^<>]{0,500}>", " ")
                .replaceAll("\\s+", " ")
                .strip();
        return line.length() > LONGEST_MESSAGE ? line.substring(0, LONGEST_MESSAGE) + "..." : line;
    }
}
