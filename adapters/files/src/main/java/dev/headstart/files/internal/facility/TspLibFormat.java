package dev.headstart.files.internal.facility;

import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Reading;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.TextFormat;
import dev.headstart.files.spi.Tokens;
import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.problem.InvalidInputException;
import java.util.List;
import java.util.Optional;

/** TSPLIB's points in the plane (Reinelt 1991), each both a site and a customer. */
public final class TspLibFormat implements TextFormat {
    private static final String COORDINATES = "NODE_COORD_SECTION";
    private static final List<String> HARMLESS =
            List.of("NAME", "COMMENT", "TYPE", "DISPLAY_DATA_TYPE", "NODE_COORD_TYPE");

    @Override
    public String name() {
        return "tsplib";
    }

    @Override
    public String description() {
        return "TSPLIB points as a p-median problem; needs p, an openingCost or both";
    }

    @Override
    public List<String> parameters() {
        return List.of("p", "openingCost");
    }

    @Override
    public Match detect(TextFile file) {
        boolean hasPoints =
                file.firstLines().stream().anyMatch(line -> line.get(0).startsWith(COORDINATES));
        return hasPoints && file.head().contains("DIMENSION") ? Match.CERTAIN : Match.NO;
    }

    @Override
    public FacilityLocation read(TextFile file, Reading reading) {
        Optional<Integer> medians = reading.count("p");
        Optional<Double> openingCost = reading.decimal("openingCost").map(Number::doubleValue);
        if (medians.isEmpty() && openingCost.isEmpty()) {
            throw new InvalidInputException("A TSPLIB file holds only points. Say how many sites may open, as in"
                    + " --format tsplib:p=10, or what each costs, as in --format tsplib:openingCost=5000.");
        }
        FacilityLocation.Builder builder = FacilityLocation.builder().distance(Distance.euclidean());
        medians.ifPresent(builder::maxOpen);
        Tokens tokens = file.tokens();
        int points = readHeader(tokens);
        for (int point = 1; point <= points; point++) {
            String id = Integer.toString(tokens.nextCount("the number of point " + point + " of " + points));
            Position place = Position.xy(tokens.nextNumber("an x coordinate"), tokens.nextNumber("a y coordinate"));
            builder.site(Site.named(id).at(place).openingCost(openingCost.orElse(0.0)));
            builder.customer(Customer.named(id).at(place));
        }
        if (tokens.peek().equals("EOF")) {
            tokens.next("EOF");
        }
        tokens.finish(reading);
        reading.note("Read every point as a site and as a customer of demand 1, with Euclidean distances that are not"
                + " rounded as TSPLIB's are.");
        return builder.build();
    }

    private static int readHeader(Tokens tokens) {
        int points = -1;
        while (!tokens.peek().startsWith(COORDINATES)) {
            String[] parts = String.join(" ", tokens.nextLine(COORDINATES)).split(" ?: ?| ", 2);
            String value = parts.length > 1 ? parts[1] : "";
            boolean isPlane =
                    parts[0].equals("EDGE_WEIGHT_TYPE") && (value.equals("EUC_2D") || value.equals("CEIL_2D"));
            if (parts[0].equals("DIMENSION") && value.matches("[0-9]{1,9}")) {
                points = Integer.parseInt(value);
            } else if (!isPlane && !HARMLESS.contains(parts[0])) {
                throw tokens.error(Phrases.quote(parts[0] + ": " + value)
                        + " is not supported. Only plain points in the plane (EUC_2D, CEIL_2D) can be read.");
            }
        }
        tokens.nextLine(COORDINATES);
        if (points < 0) {
            throw tokens.error("the points start, but no DIMENSION has said how many there are.");
        }
        return points;
    }
}
