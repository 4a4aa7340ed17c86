package dev.headstart.files.internal.facility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.TextFile;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.PriceTree;
import dev.headstart.location.facility.Prices;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import jakarta.json.Json;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkJsonTest {
    private static final String SMALL = """
            {"format": 1, "type": "facility-location", "sourcing": "split",
             "sites": [{"id": "A", "openingCost": 10, "capacity": 50}, {"id": "B", "openingCost": 20}],
             "customers": [{"id": "c1", "demand": 1}, {"id": "c2", "demand": 4}],
             "serviceCosts": [[5, 6], [7, null]]}""";

    private final ProblemFiles files = ProblemFiles.load();
    private final FacilityLocation small = (FacilityLocation) files.fromJson(SMALL);
    private final NetworkMapping mapping = new NetworkMapping();

    @TempDir
    Path folder;

    private static JsonValue tree(String json) {
        return Json.createReader(new StringReader(json)).readValue();
    }

    @ParameterizedTest
    @ValueSource(strings = {SMALL, """
            {"customers": [{"id": "c", "demand": 999999999999.000001, "lat": 1.5, "lon": 2, "commodity": "ice"},
                           {"id": "d", "demand": 0.1, "lat": 0, "lon": 0, "redundancy": 2},
                           {"id": "e", "demand": 0, "lat": 0, "lon": 1, "penalty": 7.25},
                           {"id": "f", "demand": 0.2, "lat": 0, "lon": 1, "fixedSite": "A"}],
             "sites": [{"id": "A", "openingCost": 1, "handlingCost": 0.5, "lat": 3, "lon": 4, "status": "open"},
                       {"id": "B", "openingCost": 0, "capacity": 0.3, "lat": -3, "lon": -4, "status": "closed"}],
             "commodities": [{"id": "ice", "rate": 3}, {"id": "sand"}],
             "lanes": [{"site": "A", "customer": "c", "distance": 9, "tariff": 2},
                       {"site": "B", "customer": "c", "forbidden": true}],
             "distance": {"metric": "great-circle", "rate": 2, "unit": "miles", "detour": 1.3},
             "maxOpen": 2, "maxDistance": 800, "sourcing": "single", "type": "facility-location", "format": 1}""", """
            {"format": 1, "type": "facility-location", "sourcing": "single",
             "distance": {"metric": "tree", "rate": 1, "edges": [{"from": "p", "to": "q", "length": 2.5}]},
             "sites": [{"id": "A", "openingCost": 1, "node": "p"}], "customers": [{"id": "c", "demand": 1, "node": "q"}]}""", """
            {"format": 1, "type": "facility-location", "sourcing": "single", "distance": {"metric": "table", "rate": 1},
             "sites": [{"id": "A", "openingCost": 1}], "customers": [{"id": "c", "demand": 1}],
             "lanes": [{"site": "A", "customer": "c", "distance": 3}]}""", """
            {"format": 1, "type": "facility-location", "sourcing": "single",
             "distance": {"metric": "squared-euclidean", "rate": 1}, "serviceCosts": [[0.30000000000000004]],
             "sites": [{"id": "A", "openingCost": 1, "x": 0, "y": 1}], "customers": [{"id": "c", "demand": 1, "x": 2, "y": 3}]}"""})
    void everyRuleSurvivesARoundTrip(String json) {
        assertThat(tree(files.toJson(files.fromJson(json)))).isEqualTo(tree(json));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "openingCost": 10 | "openingCost": -10             | openingCost;"A";negative;line 2
            "openingCost": 10 | "openingCost": 1e999           | openingCost;"A";finite
            "openingCost": 10 | "openingCost": "10"            | openingCost;"A";must be a number
            "openingCost": 10 | "openingCots": 10              | openingCots;"A";Did you mean "openingCost"?
            "openingCost": 10,| ''                             | lacks;openingCost;"A"
            "capacity": 50    | "capacity": 5, "capacity": 6   | capacity;"A";more than once
            "capacity": 50    | "capacity": 1e13               | capacity;"A";limit
            "capacity": 50    | "status": "opne"               | status;"A";Did you mean "open"?
            "capacity": 50    | "x": 1                         | "A";lacks the member "y"
            "capacity": 50    | "lat": 91, "lon": 0            | "A";lat;91
            "capacity": 50    | "x": 1, "y": 1, "lat": 2       | "A";more than one position
            "demand": 4       | "demand": -4                   | demand;"c2";negative
            "demand": 4       | "demand": null                 | demand;"c2";null
            "demand": 4       | "redundancy": 2                | redundancy;"c2";split
            "demand": 4       | "redundancy": 1.5              | redundancy;"c2";whole
            "demand": 4       | "fixedSite": "Z"               | "c2";"Z"
            "id": "c2"        | "id": "c1"                     | "c1";repeated
            "id": "B"         | "id": "A"                      | "A";repeated
            "id": "B"         | "id": 7                        | sites[1].id;string
            "id": "B"         | "id": ""                       | empty;sites[1]
            [7, null]         | [7]                            | serviceCosts;"c2"
            [7, null]         | [7, -1]                        | serviceCosts;"c2";"B";negative
            [7, null]         | [7, 1e999]                     | serviceCosts[1][1];"c2";finite
            , [7, null]       | ''                             | serviceCosts;1 row
            "sourcing"        | "distance": {"metric": "table", "rate": null}, "sourcing" | rate;null
            "format": 1       | "format": 2                    | format;2
            "format": 1       | "fromat": 1                    | "format"
            facility-location | facility-locaton               | Did you mean "facility-location"?
            "sourcing"        | "maxOpen": -1, "sourcing"      | maxOpen;-1
            "sourcing"        | "maxopen": 1, "sourcing"       | Did you mean "maxOpen"?
            "sourcing"        | "maxDistance": 1, "sourcing"   | maxDistance;distance
            """)
    void badInputNamesItsPlace(String good, String bad, String expected) {
        assertThat(SMALL).contains(good);
        assertThatThrownBy(() -> files.fromJson(SMALL.replace(good, bad)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(expected.split(";"));
    }

    @Test
    void aLargeFileStreamsWithItsTypeLast() throws IOException {
        int count = 20_000;
        String customers = IntStream.range(0, count)
                .mapToObj(index -> "{\"id\": \"é" + index + "\"}")
                .collect(Collectors.joining(","));
        String rows =
                IntStream.range(0, count).mapToObj(index -> "[" + index + "]").collect(Collectors.joining(","));
        String json =
                "\ufeff{\"customers\": [" + customers + "], \"serviceCosts\": [" + rows + "], \"sites\": [{\"id\":"
                        + " \"A\", \"openingCost\": 1}], \"type\": \"facility-location\", \"format\": 1}";
        FacilityLocation large = (FacilityLocation) files.read(Files.writeString(folder.resolve("large"), json));
        assertThat(large.serviceCost(large.customerIndex("é19999"), 0)).isEqualTo(19_999);
    }

    @Test
    void anotherEncodingIsRefusedRatherThanGarbled() throws IOException {
        Path file =
                Files.writeString(folder.resolve("old.json"), SMALL.replace("c1", "Köln"), StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> files.read(file)).hasMessageContainingAll("old.json", "UTF-8");
    }

    private Assignment start(String assignments) {
        return mapping.readStart(
                small,
                TextFile.of("start", "{\"assignments\": [" + assignments + "]}").json());
    }

    @Test
    void aStartNeedsOnlyCustomersAndSites() {
        Assignment plan = start("{\"customer\": \"c2\", \"site\": \"B\"}");
        assertThat(plan.openSites()).containsExactly("B");
        assertThat(plan.scaledQuantity(0)).isEqualTo(4 * Quantities.ONE);
    }

    @Test
    void sharesThatAddUpDeliverTheExactDemand() {
        String third = "{\"customer\": \"c1\", \"site\": \"A\", \"share\": 0.3333333333333333}";
        Assignment plan = start(String.join(",", third, third, third));
        assertThat(IntStream.range(0, 3).mapToLong(plan::scaledQuantity)).containsExactly(333_333L, 333_334L, 333_333L);
    }

    @Test
    void aShareMayNotContradictItsQuantity() {
        String plan = "{\"plan\": {\"open\": [\"A\"], \"assignments\": [{\"customer\": \"c1\", \"site\": \"A\"},"
                + " {\"customer\": \"c2\", \"site\": \"A\", \"share\": 1, \"quantity\": 4}]}}";
        assertThat(files.verifyJson(small, plan).objections()).isEmpty();
        assertThat(files.verifyJson(small, plan.replace("\"share\": 1", "\"share\": 0.5"))
                        .objections())
                .singleElement()
                .asString()
                .contains("contradicts", "\"c2\"");
    }

    @Test
    void aTreeIsFlatAndWritesSharedPricesOnce() {
        Prices root = Prices.of(new double[] {1, 2});
        PriceTree.Leaf shared = new PriceTree.Leaf(Prices.of(new double[] {0.1, -4}, 3));
        PriceTree tree = PriceTree.of(
                root,
                List.of(
                        new PriceTree.SiteSplit(1),
                        shared,
                        new PriceTree.PairSplit(1, 0),
                        new PriceTree.Leaf(root),
                        shared));
        StringWriter json = new StringWriter();
        ProblemFiles.print(json, out -> {
            mapping.writeWitness(small, tree, out.startObject().put("kind", "tree"));
            out.end();
        });
        assertThat(tree(json.toString())).isEqualTo(tree("""
                {"kind": "tree", "nodes": ["B", 1, ["c2", "A"], 0, 1],
                 "priceSets": [{"prices": [1, 2]}, {"prices": [0.1, -4], "openPrice": 3}]}"""));
        String solution = "{\"certificate\": {\"witness\": " + json + "}}";
        assertThat(files.claimFromJson(small, solution).witness().orElseThrow())
                .usingRecursiveComparison()
                .isEqualTo(tree);
        assertThatThrownBy(() -> files.claimFromJson(small, solution.replace("0, 1]", "0]")))
                .hasMessageContaining("1 case of its tree without prices");
        assertThatThrownBy(() -> files.claimFromJson(small, solution.replace("0, 1]", "0, 2]")))
                .hasMessageContaining("nodes[4]");
    }
}
