package dev.headstart.optaplanner.models;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Collectors;

/** Finds the registered model of a problem. */
final class PlanningModels {
    private PlanningModels() {}

    static <L extends Plan> PlanningModel<Problem<L>, L, ?> of(Problem<L> problem) {
        List<PlanningModel<?, ?, ?>> models = load();
        String type = problem.type().id();
        List<PlanningModel<?, ?, ?>> fitting = models.stream()
                .filter(model -> model.problemType().id().equals(type))
                .toList();
        if (fitting.isEmpty()) {
            throw new InvalidInputException("There is no OptaPlanner model for " + type + " problems, so there is"
                    + " nothing to compare with. The comparison covers these types: "
                    + models.stream()
                            .map(model -> model.problemType().id())
                            .sorted()
                            .collect(Collectors.joining(", "))
                    + ". Maybe use solve, which gives a plan and a proven gap for every type.");
        }
        if (fitting.size() > 1) {
            throw new IllegalStateException("Two OptaPlanner models take " + type + " problems: "
                    + fitting.get(0).getClass().getName() + " and "
                    + fitting.get(1).getClass().getName() + ". Remove one.");
        }
        @SuppressWarnings("unchecked") // The model's type is the problem's, so its plans are too.
        PlanningModel<Problem<L>, L, ?> model = (PlanningModel<Problem<L>, L, ?>) fitting.get(0);
        return model;
    }

    /** Through the thread's context class loader, or this library's own if that sees none, as for algorithms. */
    private static List<PlanningModel<?, ?, ?>> load() {
        List<PlanningModel<?, ?, ?>> models = new ArrayList<>();
        ServiceLoader.load(PlanningModel.class).forEach(models::add);
        if (models.isEmpty()) {
            ServiceLoader.load(PlanningModel.class, PlanningModel.class.getClassLoader())
                    .forEach(models::add);
        }
        return models;
    }
}
