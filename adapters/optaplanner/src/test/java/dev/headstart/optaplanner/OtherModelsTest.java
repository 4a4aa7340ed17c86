package dev.headstart.optaplanner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.binding.CertificateHolder;
import dev.headstart.binding.FacilityLocationBinding;
import dev.headstart.binding.ScoreLevel;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.valuerange.CountableValueRange;
import org.optaplanner.core.api.domain.valuerange.ValueRangeFactory;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.domain.variable.PlanningVariable;
import org.optaplanner.core.api.score.buildin.bendablebigdecimal.BendableBigDecimalScore;
import org.optaplanner.core.api.score.calculator.EasyScoreCalculator;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.solver.SolverConfig;

/** Sites that are numbers, entities with one name, a bendable decimal score with rewards, and no constraint streams. */
public class OtherModelsTest {
    @PlanningEntity
    public static class House {
        int position;

        @PlanningVariable(valueRangeProviderRefs = "positions", nullable = true)
        Integer well;

        @Override
        public String toString() {
            return "house";
        }
    }

    @PlanningEntity
    public static class Mansion extends House {
        @PlanningVariable(valueRangeProviderRefs = "positions")
        Integer fountain;
    }

    @PlanningSolution
    public static class Street {
        final CertificateHolder holder = new CertificateHolder();

        @PlanningEntityCollectionProperty
        List<House> houses;

        @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = 2)
        BendableBigDecimalScore score;

        @ValueRangeProvider(id = "positions")
        public CountableValueRange<Integer> getPositions() {
            return ValueRangeFactory.createIntValueRange(1000, 1020);
        }
    }

    /** Each house with a well earns a reward. On the level below, a well costs 0.7 and each step to it 0.1. */
    public static class Calculator implements EasyScoreCalculator<Street, BendableBigDecimalScore> {
        @Override
        public BendableBigDecimalScore calculateScore(Street street) {
            List<House> served =
                    street.houses.stream().filter(house -> house.well != null).toList();
            long wells = served.stream().map(house -> house.well).distinct().count();
            long steps = served.stream()
                    .mapToLong(house -> Math.abs(house.position - house.well))
                    .sum();
            return BendableBigDecimalScore.of(new BigDecimal[] {BigDecimal.ZERO}, new BigDecimal[] {
                BigDecimal.valueOf(served.size()), BigDecimal.valueOf(-7 * wells - steps, 1)
            });
        }
    }

    private static final class StreetBinding implements FacilityLocationBinding<Street, House, Integer> {
        @Override
        public ScoreLevel costLevel() {
            return ScoreLevel.soft(1);
        }

        @Override
        public CertificateHolder holder(Street street) {
            return street.holder;
        }

        @Override
        public double openingCost(Street street, Integer well) {
            return 0.7;
        }

        @Override
        public double serviceCost(Street street, House house, Integer well) {
            return 0.1 * Math.abs(house.position - well);
        }
    }

    private static Street solve(Class<?>... entityClasses) {
        Street street = new Street();
        street.houses = IntStream.of(1000, 1001, 1002, 1017, 1018, 1019)
                .mapToObj(position -> {
                    House house = new House();
                    house.position = position;
                    return house;
                })
                .toList();
        SolverConfig config = new SolverConfig()
                .withSolutionClass(Street.class)
                .withEntityClasses(entityClasses)
                .withEasyScoreCalculatorClass(Calculator.class)
                .withPhases(Solvers.phase(new StreetBinding(), Solvers.PROOF));
        return SolverFactory.<Street>create(config).buildSolver().solve(street);
    }

    @Test
    void seedsAndCertifies() {
        Street solved = solve(House.class);
        assertThat(solved.houses).extracting(house -> house.well).containsExactly(1001, 1001, 1001, 1018, 1018, 1018);
        assertThat(solved.holder.certificate().orElseThrow().bound()).isCloseTo(1.8, within(1e-5));
    }

    @Test
    void refusesASecondPlanningVariable() {
        assertThatThrownBy(() -> solve(House.class, Mansion.class))
                .hasMessageContainingAll("one planning variable", "House.well", "Mansion.fountain");
    }
}
