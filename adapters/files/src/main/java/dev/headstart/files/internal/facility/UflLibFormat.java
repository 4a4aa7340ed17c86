package dev.headstart.files.internal.facility;

import dev.headstart.files.spi.Reading;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.TextFormat;
import dev.headstart.files.spi.Tokens;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Sourcing;
import java.util.List;

/** UflLib's simple format: a name, the sizes, and a numbered row for each site. */
public final class UflLibFormat implements TextFormat {
    private static final String TITLE = "FILE:";

    @Override
    public String name() {
        return "ufllib";
    }

    @Override
    public String description() {
        return "UflLib's simple format, uncapacitated";
    }

    @Override
    public Match detect(TextFile file) {
        List<List<String>> lines = file.firstLines();
        return lines.size() > 1 && lines.get(0).get(0).startsWith(TITLE) && Outline.isCounts(lines.get(1), 3)
                ? Match.CERTAIN
                : Match.NO;
    }

    @Override
    public FacilityLocation read(TextFile file, Reading reading) {
        Tokens tokens = file.tokens();
        if (tokens.peek().startsWith(TITLE)) {
            tokens.nextLine("the name");
        }
        int sites = tokens.nextCount("the number of sites");
        int customers = tokens.nextCount("the number of customers");
        if (tokens.nextCount("the 0 after the sizes") != 0) {
            throw tokens.error("the number after the sizes must be 0. Any other stands for a rule that this format"
                    + " does not define.");
        }
        NumberedNetwork tables = new NumberedNetwork(tokens, sites, customers, 2, 0);
        for (int site = 0; site < sites; site++) {
            int number = tokens.nextCount("the number of site " + (site + 1));
            if (number != site + 1) {
                throw tokens.error("the row of site " + (site + 1) + " starts with " + number
                        + ". Maybe the row before it does not have " + customers + " costs.");
            }
            tables.readOpeningCost(site);
            tables.readCostsOfSite(site);
        }
        tokens.finish(reading);
        return tables.build(Sourcing.SINGLE);
    }
}
