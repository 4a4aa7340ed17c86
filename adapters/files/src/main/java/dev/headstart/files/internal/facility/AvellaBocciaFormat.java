package dev.headstart.files.internal.facility;

import dev.headstart.files.spi.Reading;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.TextFormat;
import dev.headstart.files.spi.Tokens;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Sourcing;
import java.util.List;
import java.util.stream.IntStream;

/** The files of Avella and Boccia (2009): demands, capacities, opening costs, and costs per unit by site. */
public final class AvellaBocciaFormat implements TextFormat {
    @Override
    public String name() {
        return "avella-boccia";
    }

    @Override
    public String description() {
        return "Avella and Boccia: capacitated, split demand, costs per unit";
    }

    @Override
    public List<String> parameters() {
        return List.of(NumberedNetwork.SOURCING);
    }

    @Override
    public Match detect(TextFile file) {
        return Outline.of(file)
                .filter(outline -> outline.holds(NumberedNetwork.words(outline.second, outline.first, 2, 1))
                        || outline.holds(NumberedNetwork.words(outline.first, outline.second, 2, 1)))
                .map(outline -> file.name().endsWith(".plc") ? Match.CERTAIN : Match.POSSIBLE)
                .orElse(Match.NO);
    }

    @Override
    public FacilityLocation read(TextFile file, Reading reading) {
        Sourcing sourcing = NumberedNetwork.sourcing(reading, Sourcing.SPLIT);
        Tokens tokens = file.tokens();
        int first = tokens.nextCount("the first size");
        int second = tokens.nextCount("the second size");
        // Where the sizes differ, only one of them as the number of sites accounts for the length of the file.
        boolean sitesFirst = tokens.remaining() == NumberedNetwork.words(first, second, 2, 1);
        if (!sitesFirst && first != second && tokens.remaining() != NumberedNetwork.words(second, first, 2, 1)) {
            throw tokens.error("the " + tokens.remaining() + " values that follow fit neither " + first + " sites and "
                    + second + " customers, nor the reverse.");
        }
        NumberedNetwork tables =
                new NumberedNetwork(tokens, sitesFirst ? first : second, sitesFirst ? second : first, 2, 1);
        IntStream.range(0, tables.customers).forEach(tables::readDemand);
        IntStream.range(0, tables.sites).forEach(tables::readCapacity);
        IntStream.range(0, tables.sites).forEach(tables::readOpeningCost);
        IntStream.range(0, tables.sites).forEach(tables::readCostsOfSite);
        for (int customer = 0; customer < tables.customers; customer++) {
            double demand = tables.demands[customer].doubleValue();
            for (int site = 0; site < tables.sites; site++) {
                tables.costs[customer][site] *= demand;
            }
        }
        tokens.finish(reading);
        reading.note("Read with the file's capacities and " + NumberedNetwork.explain(sourcing) + ".");
        return tables.build(sourcing);
    }
}
