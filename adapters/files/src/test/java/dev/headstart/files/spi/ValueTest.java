package dev.headstart.files.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.files.ProblemFiles;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Sense;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueTest {
    private static Value parse(String json) {
        return TextFile.of("test.json", json).json();
    }

    private static String print(Consumer<JsonOutput> document) {
        StringWriter text = new StringWriter();
        ProblemFiles.print(text, document);
        return new String(text.toString().getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
    }

    @Test
    void decimalsStayExactAndDoublesAreTheNearest() {
        Random random = new Random(1);
        for (int round = 0; round < 400; round++) {
            List<String> typed = new ArrayList<>();
            for (int index = 0; index < 20; index++) {
                BigInteger digits = new BigInteger(1 + random.nextInt(round % 2 == 0 ? 59 : 80), random);
                BigDecimal value =
                        new BigDecimal(random.nextBoolean() ? digits : digits.negate(), random.nextInt(40) - 8);
                typed.add(random.nextBoolean() ? value.toString() : value.toPlainString());
            }
            Value array = parse(typed.toString());
            Tokens words = TextFile.of("words", String.join(" ", typed)).tokens();
            for (int index = 0; index < typed.size(); index++) {
                double nearest = Double.parseDouble(typed.get(index));
                assertThat(array.decimals().get(index)).isEqualByComparingTo(typed.get(index));
                assertThat(array.numbers()[index]).isEqualTo(nearest);
                assertThat(array.elements().get(index).number()).isEqualTo(nearest);
                assertThat(words.nextNumber("a number")).isEqualTo(nearest);
            }
        }
    }

    @Test
    void longNumbersRoundAsTheJdkDoesEvenAtTies() {
        Random random = new Random(3);
        for (int round = 0; round < 200_000; round++) {
            boolean nearTie = round % 2 == 0;
            long tie = ((1L << 53) + random.nextInt(1 << 30) | 1) * (round % 4 == 0 ? 5 : 25);
            long digits = nearTie ? tie + random.nextInt(3) - 1 : random.nextLong() % 1_000_000_000_000_000_000L;
            int scale = nearTie ? (round % 4 == 0 ? 1 : 2) : random.nextInt(25);
            assertThat(Decimals.toDouble(digits, scale)).isEqualTo(Double.parseDouble(digits + "E-" + scale));
        }
    }

    @Test
    void everyDoubleReadsBackToTheLastBit() {
        Random random = new Random(2);
        double[] values = random.longs(4000)
                .mapToDouble(bits -> bits % 2 == 0 ? Double.longBitsToDouble(bits) : (double) bits / 3e12)
                .filter(Double::isFinite)
                .toArray();
        values[0] = Double.MAX_VALUE;
        values[1] = Double.MIN_VALUE;
        assertThat(parse(print(out -> out.add(values))).numbers()).containsExactly(values);
    }

    @Test
    void anyTextReadsBackAndNoControlCharacterIsWritten() {
        String text =
                "a\"[{,:\\" + "\u001b[2J\u009b\u202e\n" + "Łódź \ud83d\ude9a" + (char) 0xd800 + "x" + (char) 0xdc00;
        String json =
                print(out -> out.startObject().put(text, text + (char) 0xd800).end());
        assertThat(parse(json).openObject().get(text).text()).isEqualTo(text + (char) 0xd800);
        assertThat(json)
                .contains("Łódź \ud83d\ude9a")
                .doesNotContain("\u001b", "\u009b", "\u202e")
                .hasLineCount(3);
    }

    @Test
    void eachRecordGetsOneLine() {
        Value document = parse("{\"a\":{\"b\":[],\"c\":[1,2.50]},\"d\":[{\"e\":[[1],{}]},[null,true]]}");
        assertThat(print(out -> out.add(document))).isEqualTo("""
                {
                  "a": {
                    "b": [],
                    "c": [1, 2.50]
                  },
                  "d": [
                    {"e": [[1], {}]},
                    [null, true]
                  ]
                }
                """);
    }

    @Test
    void anErrorNamesTheMemberTheIdThePathAndTheLine() {
        Value second = parse("{\"items\": [\n{\"id\": \"a\"},\n{\"size\": \"big\", \"id\": \"b\"}]}")
                .object("items")
                .list("items")
                .get(1);
        assertThatThrownBy(() -> second.object("id", "size").get("size").number())
                .hasMessage("The member \"size\" of \"b\" (at items[1].size, line 3) is the string \"big\", but must be"
                        + " a number.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1e999]                 | finite
            [1e-999999999]          | limits
            [1e99999999999999]      | finite
            [1.5]                   | whole number
            [3000000000]            | limit
            [1, NaN]                | finite
            [1, Infinity]           | finite
            [[1], [2, 3, NaN]]      | (at [1][2]): a number must be finite
            {"all": [{}, {"id": "c2", "x": [-Infinity]}]} | (at all[1].x[0] of "c2")
            [1, 2                   | ends too early
            ["ab                    | ends too early
            [1, 2,]                 | Found ']'
            [1, $]                  | character '$'
            [1] [2]                 | JSON
            ''                      | empty
            """)
    void refuses(String json, String cause) {
        assertThatThrownBy(() -> parse(json).integers())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void readsADocumentOfTwentyMillionCharacters() {
        assertThat(parse("[1," + " ".repeat(20_000_000) + "2]").integers()).containsExactly(1, 2);
    }

    @Test
    void refusesDeepNestingWithoutOverflowingTheStack() {
        assertThatThrownBy(() -> parse("[".repeat(100_000)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("limit");
    }

    @Test
    void aGapIsNeverRoundedDownAndABoundNeverStrengthened() {
        assertThat(Phrases.gap(0.0100001)).isEqualTo("1.01%");
        assertThat(Phrases.gap(0.01)).isEqualTo("1%");
        assertThat(Phrases.gap(1e-15)).isEqualTo("under 0.0001%");
        assertThat(Phrases.gap(0)).isEqualTo("0%");
        assertThat(Phrases.bound(1.99999999999, Sense.MINIMISE)).isEqualTo("1.999999999");
        assertThat(Phrases.bound(1.00000000001, Sense.MAXIMISE)).isEqualTo("1.000000001");
    }
}
