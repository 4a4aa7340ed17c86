package dev.headstart.impl.location.facility.coarse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.impl.location.facility.ascent.PlainContext;
import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.CostScale;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.FacilityLocation;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IndexedListsTest {
    @ParameterizedTest
    @EnumSource
    void theIndexFindsWhatAPassOverAllSitesDoes(LargeNetworks kind) {
        FacilityLocation problem = kind.builder().build();
        Network indexed = Network.indexed(problem, new PlainContext());
        Network scanned = Network.unlisted(problem);

        for (int customer = 0; customer < problem.customerCount(); customer += customer < 210 ? 1 : 97) {
            int length = 1 + customer % 70;
            Candidates found = indexed.finder().cheapest(customer, length);
            Candidates all = scanned.below(customer, Double.POSITIVE_INFINITY);
            int kept = Math.min(length, all.sites.length);

            assertThat(found.sites).isEqualTo(Arrays.copyOf(all.sites, kept));
            assertThat(found.costs).isEqualTo(Arrays.copyOf(all.costs, kept));
            assertThat(found.horizon).isEqualTo(kept < all.costs.length ? all.costs[kept] : Double.POSITIVE_INFINITY);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ACROSS_THE_DATE_LINE", "EXCEPTIONS", "REDUNDANCY"})
    void theEstimatedCeilingIsNoLessThanTheMeasuredOne(LargeNetworks kind) {
        FacilityLocation problem = kind.builder().build();

        CostScale estimated = CostScale.of(Network.indexed(problem, new PlainContext()), new PlainContext());
        CostScale measured = CostScale.of(Network.unlisted(problem), new PlainContext());

        assertThat(estimated.beyondAnyPlan()).isBetween(measured.beyondAnyPlan(), 3 * measured.beyondAnyPlan());
    }
}
