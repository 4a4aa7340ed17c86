package dev.headstart.files.internal.packing.bins;

import dev.headstart.files.spi.Reading;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.TextFormat;
import dev.headstart.files.spi.Tokens;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Item;
import java.util.List;

/**
 * The files of BPPLIB (Delorme, Iori and Martello): the number of items, the capacity, then a size for each item. In
 * its cutting-stock files each size is followed by a count.
 */
public final class BppLibFormat implements TextFormat {
    @Override
    public String name() {
        return "bpplib";
    }

    @Override
    public String description() {
        return "BPPLIB: bin packing or cutting stock in one dimension";
    }

    @Override
    public Match detect(TextFile file) {
        List<List<String>> lines = file.firstLines();
        int items = Lines.loneCount(lines, 0);
        int width = hasCounts(lines) ? 2 : 1;
        if (items < 1 || Lines.loneCount(lines, 1) < 0 || !Lines.haveWidth(lines, 2, width)) {
            return Match.NO;
        }
        return Lines.hasWords(file, 2 + (long) items * width) ? Match.CERTAIN : Match.POSSIBLE;
    }

    private static boolean hasCounts(List<List<String>> lines) {
        return Lines.haveWidth(lines, 2, 2);
    }

    @Override
    public BinPacking read(TextFile file, Reading reading) {
        Tokens tokens = file.tokens();
        int items = tokens.nextCount("the number of items");
        BinPacking.Builder builder =
                BinPacking.builder().bin(BinType.named("bin").capacity(Lines.measure(tokens, 1, "the capacity")));
        boolean counted = hasCounts(file.firstLines()) && tokens.remaining() != items;
        for (int number = 1; number <= items; number++) {
            Item item =
                    Item.named(Integer.toString(number)).size(Lines.measure(tokens, 1, "the size of item " + number));
            builder.item(counted ? item.count(tokens.nextCount("the count of item " + number)) : item);
        }
        tokens.finish(reading);
        return builder.build();
    }
}
