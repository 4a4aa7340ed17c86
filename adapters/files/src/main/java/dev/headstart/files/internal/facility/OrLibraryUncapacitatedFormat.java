package dev.headstart.files.internal.facility;

import dev.headstart.files.spi.Reading;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.TextFormat;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Sourcing;
import java.util.Arrays;

/** The layout of {@link OrLibraryFormat} without its capacities. Never detected, as that would drop a rule. */
public final class OrLibraryUncapacitatedFormat implements TextFormat {
    @Override
    public String name() {
        return "orlib-uncap";
    }

    @Override
    public String description() {
        return "OR-Library warehouse location, ignoring any capacities";
    }

    @Override
    public FacilityLocation read(TextFile file, Reading reading) {
        NumberedNetwork tables = OrLibraryFormat.readTables(file, reading);
        Arrays.fill(tables.capacities, null);
        reading.note("Read as uncapacitated: any capacities in the file are ignored.");
        return tables.build(Sourcing.SINGLE);
    }
}
