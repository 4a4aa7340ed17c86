package dev.headstart.files.internal.facility;

import dev.headstart.files.spi.Reading;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.TextFormat;
import dev.headstart.files.spi.Tokens;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Sourcing;
import java.util.List;
import java.util.stream.IntStream;

/** The files of Holmberg, Rönnqvist and Yuan (1999): sites, then demands, then a row of costs for each site. */
public final class HolmbergFormat implements TextFormat {
    @Override
    public String name() {
        return "holmberg";
    }

    @Override
    public String description() {
        return "Holmberg, Ronnqvist and Yuan: capacitated, single source";
    }

    @Override
    public List<String> parameters() {
        return List.of(NumberedNetwork.SOURCING);
    }

    @Override
    public Match detect(TextFile file) {
        Outline outline = Outline.of(file).filter(Outline::startsWithPairs).orElse(null);
        if (outline == null || outline.hasLoneDemands()) {
            return Match.NO;
        }
        boolean isPlain = outline.hasDemandBlock()
                && !outline.hasCustomerRecords()
                && outline.holds(NumberedNetwork.words(outline.first, outline.second, 2, 1));
        return isPlain ? Match.CERTAIN : Match.POSSIBLE;
    }

    @Override
    public FacilityLocation read(TextFile file, Reading reading) {
        Sourcing sourcing = NumberedNetwork.sourcing(reading, Sourcing.SINGLE);
        Tokens tokens = file.tokens();
        int sites = tokens.nextCount("the number of sites");
        NumberedNetwork tables = new NumberedNetwork(tokens, sites, tokens.nextCount("the number of customers"), 2, 1);
        for (int site = 0; site < sites; site++) {
            tables.readCapacity(site);
            tables.readOpeningCost(site);
        }
        IntStream.range(0, tables.customers).forEach(tables::readDemand);
        IntStream.range(0, sites).forEach(tables::readCostsOfSite);
        tokens.finish(reading);
        reading.note("Read with the file's capacities and " + NumberedNetwork.explain(sourcing) + ".");
        return tables.build(sourcing);
    }
}
