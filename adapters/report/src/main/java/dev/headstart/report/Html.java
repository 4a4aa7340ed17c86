package dev.headstart.report;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import dev.headstart.report.spi.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Fills in the templates. They have no unescaped value, so no text can become markup. */
final class Html {
    /** Characters that are not allowed in a page, or that would reverse the text after an id. */
    private static final Pattern UNSHOWABLE = Pattern.compile("[\\p{Cc}\\u202a-\\u202e\\u2066-\\u2069]");

    /** A chapter under its title. Its number is 0 if it has the page to itself. */
    record Part(int number, String name, Chapter<?> chapter) {
        boolean isAlone() {
            return number == 0;
        }
    }

    private Html() {}

    static String page(String title, List<Table> front, List<Part> parts) {
        boolean isCombined = parts.stream().noneMatch(Part::isAlone);
        return Mustache.compiler()
                .emptyStringIsFalse(true)
                .withEscaper(
                        text -> Escapers.HTML.escape(UNSHOWABLE.matcher(text).replaceAll("\ufffd")))
                .withLoader(Html::template)
                .compile(template("page.html"))
                .execute(Map.of("pageTitle", title, "front", front, "parts", parts, "isCombined", isCombined));
    }

    private static Reader template(String name) {
        try (InputStream stream = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new StringReader(new String(stream.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException("Cannot read the report's template " + name + ".", failure);
        }
    }

    static void copy(String html, Writer writer) {
        try {
            writer.write(html);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
