package dev.headstart.files.internal.facility;

import dev.headstart.files.spi.Reading;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.TextFormat;
import dev.headstart.files.spi.Tokens;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Sourcing;
import java.util.List;
import java.util.stream.IntStream;

/** The files of Delmaire, Díaz, Fernández and Ortega: costs by customer, demands, opening costs, capacities. */
public final class DiazFernandezFormat implements TextFormat {
    @Override
    public String name() {
        return "diaz-fernandez";
    }

    @Override
    public String description() {
        return "Delmaire, Diaz, Fernandez and Ortega: capacitated, single source";
    }

    @Override
    public List<String> parameters() {
        return List.of(NumberedNetwork.SOURCING);
    }

    @Override
    public Match detect(TextFile file) {
        return Outline.of(file)
                .filter(outline -> outline.holds(NumberedNetwork.words(outline.second, outline.first, 2, 1)))
                .map(outline -> Match.POSSIBLE)
                .orElse(Match.NO);
    }

    @Override
    public FacilityLocation read(TextFile file, Reading reading) {
        Sourcing sourcing = NumberedNetwork.sourcing(reading, Sourcing.SINGLE);
        Tokens tokens = file.tokens();
        int customers = tokens.nextCount("the number of customers");
        NumberedNetwork tables = new NumberedNetwork(tokens, tokens.nextCount("the number of sites"), customers, 2, 1);
        IntStream.range(0, customers).forEach(tables::readCostsOfCustomer);
        IntStream.range(0, customers).forEach(tables::readDemand);
        IntStream.range(0, tables.sites).forEach(tables::readOpeningCost);
        IntStream.range(0, tables.sites).forEach(tables::readCapacity);
        tokens.finish(reading);
        reading.note("Read with the file's capacities and " + NumberedNetwork.explain(sourcing) + ".");
        return tables.build(sourcing);
    }
}
