package dev.headstart.erp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.Options;
import dev.headstart.erp.Loopback.Answer;
import dev.headstart.erp.Loopback.Call;
import dev.headstart.erp.Release.Status;
import dev.headstart.erp.spi.ErpException;
import dev.headstart.erp.spi.Server;
import dev.headstart.replenishment.joint.Item;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * What every adapter must do against its double. The company has a warehouse "Main", and buys "bolt" by the box of 12
 * from "Acme" at 24 euros a box, with a lead time of 7 days.
 */
abstract class AdapterContract {
    static final LocalDate TODAY = LocalDate.of(2027, 1, 4);

    Loopback server;

    abstract String system();

    abstract Server login(String secret);

    abstract String secret();

    /** Adds an open sale of bolts, in pieces. */
    abstract void sell(int pieces, int inDays);

    /** Adds a buyer's draft for boxes of bolts, due in a week. */
    abstract void draftByHand(int boxes);

    /** Saves an order again, and changes none of its quantities. */
    abstract void touch(String key);

    abstract void confirm(String key);

    /** Each order's state and boxes, as {@code draft 3} or {@code confirmed 3}, straight from the double's tables. */
    abstract List<String> orders();

    abstract boolean creates(Call call);

    /** The ERP's refusal in these words. */
    abstract Answer refusal(String words);

    @AfterEach
    void stop() {
        server.close();
    }

    Settings.Builder settings() {
        return Settings.builder(system(), login(secret()))
                .orderCost(50)
                .holdingRate(0.2)
                .periods(4)
                .consumptionDays(0);
    }

    Proposal plan(Settings.Builder settings) {
        return Purchasing.load(settings.build()).plan(TODAY, Options.defaults());
    }

    Item item(Settings.Builder settings, String id) {
        return Shop.item(plan(settings), id);
    }

    Release apply() {
        return Purchasing.load(settings().build()).apply(TODAY, Options.defaults());
    }

    @Test
    void planningWritesNothingAndApplyingTwiceWritesOnce() {
        sell(25, 7);
        assertThat(plan(settings()).dueOrders())
                .singleElement()
                .satisfies(order -> assertThat(order.amount()).isEqualByComparingTo("72"));
        assertThat(orders()).isEmpty();

        assertThat(apply().count(Status.CREATED)).isEqualTo(1);
        Release again = apply();

        assertThat(again.count(Status.KEPT)).isEqualTo(1);
        assertThat(again.deleted()).isEmpty();
        assertThat(orders()).containsExactly("draft 3");
    }

    @Test
    void replacesItsUntouchedDraftAndCountsAllOthers() {
        sell(60, 7);
        draftByHand(1);
        apply();
        assertThat(orders()).containsExactly("draft 1", "draft 4");
        sell(12, 7);
        String replacement = apply().entries().get(0).draft().orElseThrow();
        assertThat(orders()).containsExactly("draft 1", "draft 5");

        touch(replacement);
        sell(24, 7);
        confirm(apply().entries().get(0).draft().orElseThrow());

        assertThat(apply().entries()).isEmpty();
        assertThat(orders()).containsExactly("draft 1", "draft 5", "confirmed 2");
    }

    @Test
    void anOrderWhoseAnswerIsLostIsNotWrittenAgain() {
        sell(12, 7);
        Function<Call, Answer> erp = server.handler;
        for (Answer lost : List.of(Answer.HANG_UP, Answer.text(504, "Gateway Timeout"), Answer.text(200, "{}"))) {
            sell(12, 7);
            server.handler = call -> {
                Answer answer = erp.apply(call);
                return creates(call) ? lost : answer;
            };
            server.calls.clear();
            Release cut = apply();
            assertThat(cut.failures()).singleElement().asString().contains("Acme", "failed");
            assertThat(cut.count(Status.UNKNOWN)).isEqualTo(1);
            assertThat(apply().count(Status.KEPT)).isEqualTo(1);
            assertThat(server.calls.stream().filter(this::creates)).hasSize(1);
        }
        assertThat(orders()).containsExactly("draft 4");
    }

    @Test
    void givesTheErpsOwnWordsWithoutTheSecret() {
        sell(12, 7);
        Function<Call, Answer> erp = server.handler;
        server.handler = call -> creates(call) ? refusal("Acme is on hold, says " + secret()) : erp.apply(call);

        Release release = apply();

        assertThat(release.count(Status.NOT_WRITTEN)).isEqualTo(1);
        assertThat(release.failures()).singleElement().asString().endsWith("Acme is on hold, says ***");
        assertThat(server.calls).noneMatch(call -> call.uri().toString().contains(secret()));
    }

    @Test
    void aWrongSecretIsTriedOnce() {
        Settings wrong = Settings.builder(system(), login("key:mistaken"))
                .orderCost(1)
                .holdingRate(0.2)
                .build();

        assertThatThrownBy(() -> Purchasing.load(wrong).plan(TODAY, Options.defaults()))
                .isInstanceOf(ErpException.class)
                .hasMessageContaining("password or key")
                .hasMessageNotContaining("mistaken");
        assertThat(server.calls).hasSize(1);
    }

    @Test
    void readsEveryPage() {
        for (int sale = 0; sale < 1100; sale++) {
            sell(1, 7);
        }
        assertThat(Shop.demand(item(settings(), "bolt"))).containsExactly(0, 1100, 0, 0);
    }

    @Test
    void aFailedReadNeverPassesForAnEmptyList() {
        sell(12, 7);
        plan(settings());
        Function<Call, Answer> erp = server.handler;
        for (int last = server.calls.size(); last > 0; last -= 3) {
            int broken = last;
            server.calls.clear();
            server.handler = call -> server.calls.size() == broken ? Answer.text(200, "{}") : erp.apply(call);
            assertThatThrownBy(() -> plan(settings())).as("call %d", broken).isInstanceOf(ErpException.class);
        }
    }
}
