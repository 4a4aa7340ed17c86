package dev.headstart.files.internal.facility;

import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Value;
import dev.headstart.location.facility.CoverLog;
import dev.headstart.location.facility.CutPrices;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Prices;
import java.util.ArrayList;
import java.util.List;

/**
 * The JSON of the witnesses that rest on flow covers.
 *
 * <p>An entry of a log is an array: its price and a site's id, and for a link also a customer's id.
 */
final class CoverJson {
    private CoverJson() {}

    static void write(FacilityLocation problem, CutPrices witness, JsonOutput out) {
        out.startArray("prices");
        for (int customer = 0; customer < witness.prices().customerCount(); customer++) {
            out.add(witness.prices().price(customer));
        }
        out.end().objects("cuts", witness.cuts(), cut -> {
            out.array(
                    "sites",
                    cut.sites(),
                    site -> out.add(problem.sites().get(site).id()));
            out.array(
                    "customers",
                    cut.customers(),
                    customer -> out.add(problem.customers().get(customer).id()));
            out.put("weight", cut.weight());
        });
    }

    static void write(FacilityLocation problem, CoverLog log, JsonOutput out) {
        out.array("entries", log.entries(), entry -> {
            out.startArray()
                    .add(entry.price())
                    .add(problem.sites().get(entry.site()).id());
            if (entry.customer() != CoverLog.OPENS) {
                out.add(problem.customers().get(entry.customer()).id());
            }
            out.end();
        });
    }

    static CutPrices readCutPrices(FacilityLocation problem, Value json) {
        Members witness = json.object("prices", "cuts");
        List<CutPrices.Cut> cuts = new ArrayList<>();
        for (Value element : witness.get("cuts").elements()) {
            Members cut = element.object("sites", "customers", "weight");
            cuts.add(new CutPrices.Cut(
                    cut.get("sites").elements().stream()
                            .map(id -> PlanJson.site(problem, id))
                            .toList(),
                    cut.get("customers").elements().stream()
                            .map(id -> PlanJson.customer(problem, id))
                            .toList(),
                    cut.get("weight").number()));
        }
        return CutPrices.of(Prices.of(witness.get("prices").numbers()), cuts);
    }

    static CoverLog readLog(FacilityLocation problem, Value json) {
        List<CoverLog.Entry> entries = new ArrayList<>();
        for (Value entry : json.object("entries").get("entries").elements()) {
            List<Value> parts = entry.elements();
            if (parts.size() != 2 && parts.size() != 3) {
                throw entry.error("must be a price and a site, or a price, a site and a customer.");
            }
            int customer = parts.size() == 2 ? CoverLog.OPENS : PlanJson.customer(problem, parts.get(2));
            entries.add(new CoverLog.Entry(parts.get(0).number(), PlanJson.site(problem, parts.get(1)), customer));
        }
        return CoverLog.of(entries);
    }
}
