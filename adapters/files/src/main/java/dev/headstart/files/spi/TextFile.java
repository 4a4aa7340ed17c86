package dev.headstart.files.spi;

import dev.headstart.problem.InvalidInputException;
import jakarta.json.JsonException;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonLocation;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import jakarta.json.stream.JsonParsingException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file being read, already unzipped and without its byte-order mark. It is read once, so it may be a pipe. */
public final class TextFile {
    private static final int HEAD = 1 << 18;
    private static final int GZIP = 0x1f8b;
    /** Parsson stops at 15 million characters by default, which a matrix of 200 by 5,000 costs passes. */
    private static final Map<String, Integer> LIMITS = Map.of("org.eclipse.parsson.maxParsingLimit", Integer.MAX_VALUE);

    /** Finding the provider takes longer than parsing a small problem. */
    private static final JsonParserFactory PARSERS = JsonProvider.provider().createParserFactory(LIMITS);

    private final String name;
    private byte[] bytes;
    private @Nullable InputStream rest;
    private @Nullable List<List<String>> firstLines;
    private @Nullable Value json;

    private TextFile(String name, byte[] bytes, @Nullable InputStream rest) {
        this.name = name;
        this.bytes = bytes;
        this.rest = rest;
    }

    /** Starts to read a stream, which the caller closes when the file has been read. */
    public static TextFile of(String name, InputStream stream) throws IOException {
        PushbackInputStream peeked = new PushbackInputStream(stream, 2);
        byte[] magic = peeked.readNBytes(2);
        peeked.unread(magic);
        InputStream plain = firstTwo(magic) == GZIP ? new Unzipped(peeked) : peeked;
        byte[] head = plain.readNBytes(HEAD);
        TextFile file = new TextFile(name, head, head.length < HEAD ? null : plain);
        if (firstTwo(head) == 0xfffe || firstTwo(head) == 0xfeff) {
            file.bytes = new String(file.all(), StandardCharsets.UTF_16).getBytes(StandardCharsets.UTF_8);
        } else if (firstTwo(head) == 0xefbb && head.length > 2) {
            file.bytes = Arrays.copyOfRange(head, 3, head.length);
        }
        return file;
    }

    /** A file with this content. */
    public static TextFile of(String name, String content) {
        String text = content.startsWith("\ufeff") ? content.substring(1) : content;
        return new TextFile(name, text.getBytes(StandardCharsets.UTF_8), null);
    }

    private static int firstTwo(byte[] start) {
        return start.length < 2 ? 0 : (start[0] & 0xff) << 8 | (start[1] & 0xff);
    }

    /** The file's name, without its folders and without {@code .gz}. */
    public String name() {
        return name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    }

    /** The first quarter of a megabyte. */
    public String head() {
        return new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.UTF_8);
    }

    /** The words on each line of {@link #head()} that is not blank. The last line may be cut short. */
    public List<List<String>> firstLines() {
        if (firstLines == null) {
            List<List<String>> lines = new ArrayList<>();
            Tokens words = new Tokens(bytes, Math.min(bytes.length, HEAD));
            while (words.hasNext()) {
                lines.add(words.nextLine("a line"));
            }
            firstLines = List.copyOf(lines);
        }
        return firstLines;
    }

    /** The whole file as words, from its start. Each call starts afresh. */
    public Tokens tokens() {
        byte[] whole = all();
        return new Tokens(whole, whole.length);
    }

    /** The whole file as text, for a CSV parser or the like. */
    public String text() {
        return new String(all(), StandardCharsets.UTF_8);
    }

    private byte[] all() {
        if (json != null && bytes.length == 0) {
            throw new InvalidInputException("The file is JSON.");
        }
        if (rest != null) {
            try {
                byte[] more = rest.readAllBytes();
                int known = bytes.length;
                bytes = Arrays.copyOf(bytes, known + more.length);
                System.arraycopy(more, 0, bytes, known, more.length);
                rest = null;
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return bytes;
    }

    /** The whole file as JSON. A large file is streamed, and cannot be read as text afterwards. */
    public Value json() {
        if (json == null) {
            InputStream stream = new ByteArrayInputStream(bytes);
            json = parse(new InputStreamReader(
                    rest == null ? stream : new SequenceInputStream(stream, rest),
                    StandardCharsets.UTF_8.newDecoder()));
            bytes = rest == null ? bytes : new byte[0];
        }
        return json;
    }

    private static Value parse(Reader reader) {
        try (JsonParser parser = PARSERS.createParser(new ShortTokens(reader))) {
            Value document = Value.read(parser, parser.next());
            if (parser.hasNext()) {
                throw new InvalidInputException("There is more text after the end of the JSON document.");
            }
            return document;
        } catch (JsonParsingException broken) {
            throw new InvalidInputException(explain(broken), broken);
        } catch (NoSuchElementException cutShort) {
            throw new InvalidInputException("The JSON is empty or ends too early.", cutShort);
        } catch (JsonException failure) {
            if (failure.getCause() instanceof CharacterCodingException) {
                throw new InvalidInputException("The text is not valid UTF-8. Save it in that encoding.", failure);
            }
            throw failure.getCause() instanceof IOException cause ? new UncheckedIOException(cause) : failure;
        }
    }

    private static String explain(JsonParsingException broken) {
        JsonLocation place = broken.getLocation();
        String detail = String.valueOf(broken.getMessage());
        if (detail.contains("token=EOF") || detail.contains("char -1") || detail.contains("char=-1")) {
            return "The JSON is empty or ends too early, at line " + place.getLineNumber() + ".";
        }
        boolean isNotFinite = detail.startsWith("Unexpected char 78 ") || detail.startsWith("Unexpected char 73 ");
        return "This is not valid JSON at line " + place.getLineNumber() + ", column " + place.getColumnNumber()
                + (broken instanceof BrokenJson located ? " " + located.place() : "") + ": "
                + (isNotFinite
                        ? "a number must be finite, as JSON has no NaN or Infinity, and a string needs quotes."
                        : plainly(detail));
    }

    /** The parser's message with characters in place of their codes and token names. */
    private static String plainly(String detail) {
        String text = Pattern.compile("char ([0-9]{1,5})")
                .matcher(detail.replaceAll(" at \\(line no=[^)]*\\)", ""))
                .replaceAll(
                        code -> Matcher.quoteReplacement("character '" + (char) Integer.parseInt(code.group(1)) + "'"));
        return text.replace("Invalid token=", "Found ")
                .replace("CURLYOPEN", "'{'")
                .replace("CURLYCLOSE", "'}'")
                .replace("SQUAREOPEN", "'['")
                .replace("SQUARECLOSE", "']'");
    }
}
