package dev.headstart.planner.internal.moves;

import dev.headstart.binding.BinPackingBinding;
import dev.headstart.binding.Binding;
import dev.headstart.binding.FacilityLocationBinding;
import dev.headstart.binding.ReplenishmentBinding;
import dev.headstart.planner.internal.model.BindingClass;
import dev.headstart.planner.internal.model.Variable;
import dev.headstart.planner.internal.model.WorkingModel;
import dev.headstart.problem.InvalidInputException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** All that a planner's move factory does apart from speaking that planner's API. For one solver. */
public final class MoveSource<S> {
    /** After so many drafts in a row that change nothing, a step is offered no more. */
    private static final int MOST_FAILURES = 200;

    private @Nullable Binding<S> binding;
    private @Nullable Neighbourhood neighbourhood;
    private List<Neighbourhood.Kind> kinds = List.of();

    /** A source that has no binding yet. */
    public MoveSource() {}

    /** Reads or refuses the property {@code bindingClass}. */
    @SuppressWarnings("unchecked") // Whether it fits the solution shows when it is first given one.
    public void bind(String className) {
        Binding<?> named = new BindingClass("Headstart's moves", className).create();
        if (!(named instanceof FacilityLocationBinding
                || named instanceof ReplenishmentBinding
                || named instanceof BinPackingBinding)) {
            throw new InvalidInputException("The bindingClass of Headstart's moves is " + className + ", which does"
                    + " not say what the entities and values stand for. Name a FacilityLocationBinding, a"
                    + " ReplenishmentBinding or a BinPackingBinding.");
        }
        binding = (Binding<S>) named;
    }

    /** Reads the model through the binding, at the start of a phase. */
    public void start(WorkingModel<S> model) {
        if (binding == null) {
            throw new InvalidInputException("Headstart's moves have no bindingClass. Add <property"
                    + " name=\"bindingClass\" value=\"com.example.MyBinding\"/> to their"
                    + " <moveIteratorFactoryCustomProperties>.");
        }
        List<Variable> variables = model.variables();
        if (variables.size() != 1 || variables.get(0).kind() != Variable.Kind.BASIC) {
            throw new InvalidInputException("Headstart's moves need a model with one planning variable, neither a list"
                    + " nor chained. This one has "
                    + variables.stream().map(Variable::name).toList()
                    + ". Maybe make the others shadow variables, or remove the moves.");
        }
        try {
            neighbourhood = read(binding, model.solution(), variables.get(0));
        } catch (ClassCastException cause) {
            throw new InvalidInputException(
                    "The bindingClass of Headstart's moves, "
                            + binding.getClass().getName()
                            + ", does not fit the model: " + cause.getMessage()
                            + ". Its type arguments must begin with the solution, the entity and the value.",
                    cause);
        }
        kinds = neighbourhood.kinds();
    }

    @SuppressWarnings("unchecked") // A misfit shows as a ClassCastException, which the caller explains.
    private static <S> Neighbourhood read(Binding<S> binding, S solution, Variable variable) {
        if (binding instanceof FacilityLocationBinding) {
            return new SiteMoves<>(solution, variable, (FacilityLocationBinding<S, Object, Object>) binding);
        }
        if (binding instanceof ReplenishmentBinding) {
            return new OrderMoves<>(solution, variable, (ReplenishmentBinding<S, Object, Object, Object>) binding);
        }
        return new BinMoves<>(solution, variable, (BinPackingBinding<S, Object, Object>) binding);
    }

    /** Lets go of the model, at the end of a phase. */
    public void end() {
        neighbourhood = null;
    }

    /** Roughly how many moves there are. */
    public long size() {
        return neighbourhood == null
                ? 0
                : (long) kinds.size() * neighbourhood.board().valueCount();
    }

    /** The error for a selector that wants the moves in their original order. */
    public static InvalidInputException unordered() {
        return new InvalidInputException("Headstart's moves are drawn at random and cannot be listed. Leave their"
                + " selectionOrder at RANDOM and their cacheType at JUST_IN_TIME, and use them in local search.");
    }

    /**
     * Random moves from the solution as it is now, for one step. A planner asks for these at every step and mostly
     * takes none, so nothing is done before the first is taken. A move may be empty, and is then not doable.
     */
    public <M> Iterator<M> moves(RandomGenerator random, Function<Reassignment, M> wrap) {
        Board board = neighbourhood == null ? null : neighbourhood.board();
        if (board == null || board.entityCount() == 0 || board.valueCount() == 0) {
            return List.<M>of().iterator();
        }
        return new Iterator<>() {
            private boolean hasCaughtUp;
            private int failures;

            @Override
            public boolean hasNext() {
                return failures < MOST_FAILURES;
            }

            @Override
            public M next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                if (!hasCaughtUp) {
                    board.catchUp();
                    hasCaughtUp = true;
                }
                Neighbourhood.Kind kind = kinds.get(random.nextInt(kinds.size()));
                boolean cameOff = kind.draft().test(random);
                Reassignment draft = board.takeDraft(kind.name());
                Reassignment move = cameOff ? draft : new Reassignment(kind.name(), List.of(), List.of());
                failures = move.entities().isEmpty() ? failures + 1 : 0;
                return wrap.apply(move);
            }
        };
    }
}
