package dev.headstart.files.internal.packing.bins;

import dev.headstart.files.spi.Reading;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.TextFormat;
import dev.headstart.files.spi.Tokens;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Item;
import java.util.List;

/** Vector packing: the number of dimensions, the capacities, the number of items, then each one's sizes and count. */
public final class VectorFormat implements TextFormat {
    @Override
    public String name() {
        return "vbp";
    }

    @Override
    public String description() {
        return "Vector bin packing (.vbp): equal bins in several dimensions";
    }

    @Override
    public Match detect(TextFile file) {
        List<List<String>> lines = file.firstLines();
        int dimensions = Lines.loneCount(lines, 0);
        int items = Lines.loneCount(lines, 2);
        if (dimensions < 1
                || items < 1
                || lines.get(1).size() != dimensions
                || !Lines.haveWidth(lines, 3, dimensions + 1)) {
            return file.name().endsWith(".vbp") ? Match.POSSIBLE : Match.NO;
        }
        return Lines.hasWords(file, 2 + dimensions + (dimensions + 1L) * items) ? Match.CERTAIN : Match.POSSIBLE;
    }

    @Override
    public BinPacking read(TextFile file, Reading reading) {
        Tokens tokens = file.tokens();
        int dimensions = tokens.nextCount("the number of dimensions");
        BinPacking.Builder builder = BinPacking.builder()
                .bin(BinType.named("bin").capacity(Lines.measure(tokens, dimensions, "a capacity")));
        int items = tokens.nextCount("the number of items");
        for (int number = 1; number <= items; number++) {
            builder.item(Item.named(Integer.toString(number))
                    .size(Lines.measure(tokens, dimensions, "a size of item " + number))
                    .count(tokens.nextCount("the count of item " + number)));
        }
        tokens.finish(reading);
        return builder.build();
    }
}
