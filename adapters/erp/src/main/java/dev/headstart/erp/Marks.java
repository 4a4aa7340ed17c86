package dev.headstart.erp;

import dev.headstart.erp.spi.Draft;
import dev.headstart.erp.spi.PurchaseOrder;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The text by which Headstart knows its drafts, so that it needs no state outside the ERP. The first digest is of what
 * the ERP gives back, and stops matching when that is changed. The second is of prices and units, which ERPs round.
 */
final class Marks {
    private static final String PREFIX = "Headstart ";
    private static final int DIGEST_BYTES = 6;

    private Marks() {}

    static String of(PurchaseOrder order) {
        List<Draft.Line> lines = order.lines().stream()
                .map(line -> Draft.Line.of(
                                line.product().key(), order.warehouse().key(), line.quantity(), line.stockUnits())
                        .due(line.due()))
                .toList();
        Stream<String> terms = order.lines().stream()
                .map(line -> String.join(
                        "\t",
                        line.product().key(),
                        line.unit().key(),
                        plain(line.price()),
                        order.currency(),
                        plain(order.exchangeRate())));
        return content(order.supplier().key(), order.date(), lines) + digest(terms);
    }

    static boolean isUntouched(Draft draft) {
        return !draft.isEdited()
                && draft.mark()
                        .startsWith(content(draft.supplier(), draft.date().orElse(null), draft.lines()));
    }

    private static String content(String supplier, @Nullable LocalDate date, List<Draft.Line> lines) {
        Stream<String> rows = lines.stream()
                .map(line -> String.join(
                        "\t",
                        line.product(),
                        line.warehouse(),
                        String.valueOf(line.due().orElse(null)),
                        plain(line.quantity())));
        return PREFIX + digest(Stream.concat(Stream.of(supplier + "\t" + date), rows)) + "-";
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    private static String digest(Stream<String> rows) {
        try {
            byte[] text = String.join("\n", rows.sorted().toList()).getBytes(StandardCharsets.UTF_8);
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text), 0, DIGEST_BYTES);
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("Every Java platform has SHA-256.", missing);
        }
    }
}
