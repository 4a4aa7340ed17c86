package dev.headstart.erp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.erp.spi.Connection;
import dev.headstart.problem.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing here calls the server that the settings name. */
class SettingsFileTest {
    @TempDir
    private Path folder;

    private Settings read(String members) throws IOException {
        return Settings.read(Files.writeString(folder.resolve("erp.json"), """
                {"system": "trytn", "url": "https://erp.example.invalid/", "orderCost": 50, "holdingRate": 0.2, %s}
                """.formatted(members)));
    }

    private Proposal planWith(String table, String members) throws IOException {
        Files.writeString(folder.resolve("forecast.csv"), table.replace('/', '\n'));
        Shop shop = new Shop();
        shop.product("bolt", Shop.offer("Acme", 1, 1));
        Settings settings = read("\"periods\": 4, \"forecast\": \"forecast.csv\"" + members);
        return Purchasing.of(Headstart.load(), shop, settings).plan(Shop.TODAY, Options.defaults());
    }

    @Test
    void readsTheManualsExample() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("headstart.root"), "docs", "erp.md"));
        Files.writeString(folder.resolve("forecast.csv"), "item,2027-01,2027-02\nbolt,1,2\n");
        String[] blocks = page.split("```json\n");
        assertThat(blocks).hasSize(3);
        Settings.read(Files.writeString(folder.resolve("first.json"), blocks[1].split("```")[0]));

        Settings settings = Settings.read(
                Files.writeString(folder.resolve("second.json"), blocks[2].split("```")[0]));

        assertThat(settings.orderCosts).isEqualTo(Map.of("Acme", 200.0));
        assertThat(settings.minOrderValues).isEqualTo(Map.of("Acme", 500.0));
        assertThat(settings.exchangeRates.get("USD")).isEqualByComparingTo("0.92");
        assertThat(settings.multiples.get("bolt")).isEqualByComparingTo("5");
        assertThat(settings.forecast.entries).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "perods": 4                                       | periods
            "periods": 0                                      | number of periods is 0
            "periods": 4, "releaseWindow": 5                  | past the horizon
            "periodDays": 1.5                                 | periodDays
            "exchangeRates": {"USD": 0}                       | USD
            "suppliers": {"Acme": {"orderCost": -1}}          | Acme
            "items": {"bolt": {"packs": 2}}                   | packs
            "timeoutSeconds": 0                               | timeout
            "forecast": "missing.csv"                         | missing.csv
            "password": "zq7"                                 | HEADSTART_ERP_SECRET
            "secretVariable": "zq7"                           | name of an environment variable
            "secretVariable": "A", "secretFile": "zq7"        | Keep one
            """)
    void namesTheFileAndTheFaultButNoSecret(String members, String cause) {
        assertThatThrownBy(() -> read(members))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("erp.json", cause)
                .hasMessageNotContaining("zq7");
    }

    @Test
    void suggestsTheSystemAndTakesNoPercentageForARate() {
        assertThatThrownBy(() -> Purchasing.load(read("\"periods\": 4"))).hasMessageContaining("tryton");
        assertThatThrownBy(() -> Shop.settings().holdingRate(20)).hasMessageContaining("0.2 for 20%");
    }

    @Test
    void takesTheSecretFromAFileOrTheEnvironment() throws IOException {
        Files.writeString(folder.resolve("key"), "\uFEFF zq7 \r\n");
        Settings settings = read("\"secretFile\": \"key\", \"timeoutSeconds\": 1.5");

        assertThat(secret(settings)).isEqualTo(" zq7 ");
        assertThat(settings.server.timeout()).isEqualTo(Duration.ofMillis(1500));
        assertThat(secret(read("\"secretVariable\": \"PATH\""))).isEqualTo(System.getenv("PATH"));
        assertThatThrownBy(() -> secret(read("\"secretVariable\": \"HEADSTART_UNSET\"")))
                .hasMessageContaining("HEADSTART_UNSET is not set");
        assertThatThrownBy(() -> secret(read("\"secretFile\": \"zq7\"")))
                .hasMessageContaining("does not exist")
                .hasMessageNotContaining("zq7");
    }

    private static String secret(Settings settings) {
        try (Connection connection = Connection.to(settings.server)) {
            return connection.secret();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "item,date,quantity/bolt,2027-01-04,7/bolt,2027-01-11,7/bolt,2027-01-18,7/bolt,2027-01-25,3/bolt,2027-01-25,4",
                "\uFEFFForecast 2027//QTY;Note;Date;SKU/31,0;x;01.01.2027;bolt/27,5;;01.02.2027;bolt/1;;13.12.2026;bolt#month",
                "item,2027-01,2027-02/bolt,31,-",
                "Item,Warehouse,Jan 2027,Feb 2027/bolt,Main,31,28",
                "item,2027-01-01,2027-04-01/bolt,90,5#quarter",
                "item,date,quantity/bolt,2027-01-31,31/bolt,2027-02-28,5/bolt,2027-03-31,5"
            })
    void readsOneBoltADayFromAnyLayout(String table) throws IOException {
        String[] parts = table.split("#");
        Proposal proposal = planWith(parts[0], parts.length > 1 ? ", \"forecastPeriod\": \"" + parts[1] + "\"" : "");

        assertThat(Shop.demand(Shop.item(proposal, "bolt"))).containsOnly(7);
    }

    @Test
    void asksRatherThanGuesses() {
        assertThatThrownBy(() -> planWith("item,date,quantity/bolt,2027-01-04,7", ""))
                .hasMessageContaining("forecastPeriod");
        assertThatThrownBy(() -> planWith("item,date,quantity/bolt,2027-01-04,7/bolt,2027-01-11,many", ""))
                .hasMessageContainingAll("forecast.csv", "row 3", "many");
        assertThatThrownBy(() -> planWith("item,warehouse,2027-01,2027-02/bolt,Mian,1,1", ""))
                .hasMessageContainingAll("Mian", "Main");
    }
}
