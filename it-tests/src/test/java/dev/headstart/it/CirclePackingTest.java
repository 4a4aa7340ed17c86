package dev.headstart.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.Headstart;
import dev.headstart.Outcome;
import dev.headstart.Solution;
import dev.headstart.Status;
import dev.headstart.benchmark.circles.SquareRecord;
import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.Result;
import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.Layout;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Proof;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CirclePackingTest {
    private final Headstart headstart = Headstart.load();
    private final ProblemFiles files = ProblemFiles.load();

    @Test
    void noBoundRefutesAPublishedPackingAndNearlyAllAreReached() {
        int reached = 0;
        List<SquareRecord> records = SquareRecord.read(PublicData.folder());
        for (SquareRecord row : records) {
            CirclePacking tight = row.at("0.99999999999999");
            Checker<Layout> checker = CirclePacking.TYPE.checker(tight);
            assertThat(checker.prove(checker.firstWitness())).isEqualTo(new Proof.Bound(1));
            reached += headstart.solve(row.at("0.99")).status() == Status.OPTIMAL ? 1 : 0;
        }
        assertThat(reached).isGreaterThanOrEqualTo(records.size() * 9 / 10);
    }

    @Test
    void everyKindOfSolutionVerifiesAsSaved() {
        Map<String, String> byWitness = Map.of(
                "count",
                        "'bin':{'width':1,'height':1},'circles':[{'id':'a','radius':0.1234567891234567891234,'count':18}]",
                "payload",
                        "'bin':{'width':9,'height':9,'payload':0.3},'clearance':0.1,'circles':[{'id':'a','radius':1,'count':6,'weight':0.1}]",
                "class-prices",
                        "'bin':{'width':1,'height':1},'circles':[{'id':'a','radius':0.45,'count':4},{'id':'b','radius':0.2,'count':20}]",
                "centre-line", "'strip':{'width':1},'circles':[{'id':'a','radius':0.34,'count':5}]",
                "misfit", "'strip':{'width':1},'circles':[{'id':'a','radius':0.50000000000000000001}]");
        byWitness.forEach((kind, members) -> {
            CirclePacking problem = read(members);
            Outcome<Layout> outcome = headstart.solve(problem);
            assertThat(outcome.witness().kind()).isEqualTo(kind);
            String saved = files.toJson(problem, outcome);
            CirclePacking again = (CirclePacking) files.fromJson(files.toJson(problem));
            assertThat(again).usingRecursiveComparison().isEqualTo(problem);
            assertThat(files.verifyJson(again, saved).isValid()).as(kind).isTrue();
            assertThat(files.claimFromJson(again, saved).plan())
                    .isEqualTo(outcome.solution().map(Solution::plan));
        });
    }

    @Test
    void aSavedPlanThatOverlapsInItsLastDigitIsRejected() {
        CirclePacking problem = read("'bin':{'width':120,'height':80},'circles':[{'id':'reel','radius':20,'count':9}]");
        Outcome<Layout> outcome = headstart.solve(problem);
        assertThat(files.describe(problem)).contains("9 circles, bins of 120 x 80");
        assertThat(String.join("\n", files.summary(Result.of(problem, outcome))))
                .contains("2 bins, 58.9% full", "6 x reel");
        String saved = files.toJson(problem, outcome);
        String moved = saved.replaceFirst("(\"x\": ?)20\\b", "$120.00000000000000000001");
        assertThat(moved).isNotEqualTo(saved);
        assertThat(files.verifyJson(problem, moved).isValid()).isFalse();
    }

    @Test
    void slipsInAFileAreNamed() {
        assertThatThrownBy(() -> read("'strip':{'width':1},'circles':[{'id':'a','radios':1}]"))
                .hasMessageContaining("radius");
        assertThatThrownBy(() -> read("'strip':{'width':1},'circles':[{'id':'a','radius':-1}]"))
                .hasMessageContainingAll("\"a\"", "radius", "-1");
        assertThatThrownBy(() -> read("'bin':{'width':1},'circles':[{'id':'a','radius':1}]"))
                .hasMessageContaining("height");
        assertThatThrownBy(() -> read("'strip':{'width':1},'circles':[]")).hasMessageContaining("empty");
    }

    private CirclePacking read(String members) {
        return (CirclePacking)
                files.fromJson(("{'format':1,'type':'circle-packing'," + members + "}").replace('\'', '"'));
    }
}
