package dev.headstart.files.internal.facility;

import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Reading;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.TextFormat;
import dev.headstart.files.spi.Tokens;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.Sourcing;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** The files of the generator of Klose and Görtz, with sections for depots, customers and the matrix. */
public final class KloseGoertzFormat implements TextFormat {
    @Override
    public String name() {
        return "klose-goertz";
    }

    @Override
    public String description() {
        return "Klose and Goertz: capacitated, split demand";
    }

    @Override
    public List<String> parameters() {
        return List.of(NumberedNetwork.SOURCING);
    }

    @Override
    public Match detect(TextFile file) {
        return file.head().stripLeading().startsWith("[CFLP-PROBLEMFILE]") ? Match.CERTAIN : Match.NO;
    }

    @Override
    public FacilityLocation read(TextFile file, Reading reading) {
        Sourcing sourcing = NumberedNetwork.sourcing(reading, Sourcing.SPLIT);
        FacilityLocation.Builder builder = FacilityLocation.builder().sourcing(sourcing);
        Tokens tokens = file.tokens();
        skipTo(tokens, "[DEPOTS]");
        expect(tokens, "capacity fixcost varcost xcoord ycoord name");
        int sites = 0;
        for (; !tokens.peek().startsWith("["); sites++) {
            BigDecimal capacity = tokens.nextDecimal("a depot's capacity");
            double opening = tokens.nextCost("a depot's fixcost");
            double handling = tokens.nextCost("a depot's varcost");
            builder.site(Site.named(nameAfterCoordinates(tokens))
                    .capacity(capacity)
                    .openingCost(opening)
                    .handlingCost(handling));
        }
        expect(tokens, "[CUSTOMERS]");
        expect(tokens, "demand xcoord ycoord name");
        int customers = 0;
        for (; !tokens.peek().startsWith("["); customers++) {
            BigDecimal demand = tokens.nextDecimal("a customer's demand");
            builder.customer(Customer.named(nameAfterCoordinates(tokens)).demand(demand));
        }
        if (tokens.peek().equals("[COSTMATRIX]")) {
            skipTo(tokens, "[MATRIX]");
        } else {
            expect(tokens, "[MATRIX]");
        }
        tokens.next("the word Dim");
        if (tokens.nextCount("the number of depots") != sites
                || tokens.nextCount("the number of customers") != customers) {
            throw tokens.error("the matrix must have the Dim " + sites + " " + customers + " of the sections above.");
        }
        NumberedNetwork tables = new NumberedNetwork(tokens, sites, customers, 0, 0);
        IntStream.range(0, sites).forEach(tables::readCostsOfSite);
        tokens.finish(reading);
        reading.note("Read with the file's capacities and " + NumberedNetwork.explain(sourcing)
                + ". Costs are the matrix plus each depot's varcost per unit; the coordinates are not used.");
        return builder.serviceCosts(tables.costs).build();
    }

    private static String nameAfterCoordinates(Tokens tokens) {
        tokens.nextNumber("an xcoord");
        tokens.nextNumber("a ycoord");
        return String.join(" ", tokens.nextLine("a name"));
    }

    private static void skipTo(Tokens tokens, String section) {
        while (tokens.hasNext() && !tokens.peek().equals(section)) {
            tokens.nextLine("a line");
        }
        tokens.next("the section " + section);
    }

    private static void expect(Tokens tokens, String heading) {
        String found = String.join(" ", tokens.nextLine("the heading " + heading));
        if (!found.equals(heading)) {
            throw tokens.error(
                    "the heading is " + Phrases.quote(found) + ", but must be " + Phrases.quote(heading) + ".");
        }
    }
}
