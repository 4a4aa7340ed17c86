package dev.headstart.files.internal.facility;

import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Reading;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.TextFormat;
import dev.headstart.files.spi.Tokens;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Sourcing;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** OR-Library's warehouse location files (Beasley 1988), with the capacities that they state. */
public final class OrLibraryFormat implements TextFormat {
    private static final String CAPACITY = "capacity";

    @Override
    public String name() {
        return "orlib-cap";
    }

    @Override
    public String description() {
        return "OR-Library warehouse location, with the file's capacities and split demand";
    }

    @Override
    public List<String> parameters() {
        return List.of(CAPACITY, NumberedNetwork.SOURCING);
    }

    @Override
    public Match detect(TextFile file) {
        Outline outline = Outline.of(file).filter(Outline::startsWithPairs).orElse(null);
        if (outline == null) {
            return Match.NO;
        }
        boolean hasWord = file.firstLines().get(1).get(0).equalsIgnoreCase(CAPACITY);
        boolean couldBeHolmberg = outline.hasDemandBlock() && !outline.hasLoneDemands();
        return hasWord || (outline.hasCustomerRecords() && !couldBeHolmberg) ? Match.CERTAIN : Match.POSSIBLE;
    }

    @Override
    public FacilityLocation read(TextFile file, Reading reading) {
        Optional<BigDecimal> given = reading.decimal(CAPACITY);
        NumberedNetwork tables = readTables(file, reading);
        long stated = Arrays.stream(tables.capacities)
                .filter(capacity -> capacity != null && capacity.signum() > 0)
                .count();
        if (given.isEmpty() && stated == 0) {
            reading.note("Read as uncapacitated: the file's capacities are all 0 or the word \"capacity\"."
                    + " To set them, use --format orlib-cap:capacity=NUMBER.");
            Arrays.fill(tables.capacities, null);
            return tables.build(NumberedNetwork.sourcing(reading, Sourcing.SINGLE));
        }
        Sourcing sourcing = NumberedNetwork.sourcing(reading, Sourcing.SPLIT);
        long unstated = Arrays.stream(tables.capacities)
                .filter(capacity -> capacity == null)
                .count();
        String source = "the file's capacities"
                + (unstated == 0 ? "" : ", no limit at " + Phrases.count(unstated, "site") + " without a number,");
        if (given.isPresent()) {
            Arrays.fill(tables.capacities, given.get());
            source =
                    "a capacity of " + given.get() + " at every site" + (stated > 0 ? ", in place of the file's," : "");
        }
        reading.note("Read with " + source + " and " + NumberedNetwork.explain(sourcing)
                + ". To ignore capacities, use --format orlib-uncap.");
        return tables.build(sourcing);
    }

    static NumberedNetwork readTables(TextFile file, Reading reading) {
        Tokens tokens = file.tokens();
        int sites = tokens.nextCount("the number of sites");
        NumberedNetwork tables = new NumberedNetwork(tokens, sites, tokens.nextCount("the number of customers"), 2, 1);
        for (int site = 0; site < sites; site++) {
            if (tokens.peek().equalsIgnoreCase(CAPACITY)) {
                tokens.next("a capacity");
            } else {
                tables.readCapacity(site);
            }
            tables.readOpeningCost(site);
        }
        for (int customer = 0; customer < tables.customers; customer++) {
            tables.readDemand(customer);
            tables.readCostsOfCustomer(customer);
        }
        tokens.finish(reading);
        return tables;
    }
}
