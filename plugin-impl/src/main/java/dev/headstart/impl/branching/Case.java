package dev.headstart.impl.branching;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The plans that give certain answers: one node of a search tree. */
public final class Case<Q, E> {
    private record Division<Q, E>(Q question, Case<Q, E> yes, Case<Q, E> no) {}

    final long number;
    Finding<Q, E> finding;
    /** How often it was examined again, for want of a question or of room in the witness. */
    int revisits;

    private final @Nullable Case<Q, E> parent;
    private final @Nullable Answer<Q> answer;
    private @Nullable Division<Q, E> division;

    Case(Finding<Q, E> finding) {
        this(null, null, 0, finding);
    }

    private Case(@Nullable Case<Q, E> parent, @Nullable Answer<Q> answer, long number, Finding<Q, E> finding) {
        this.parent = parent;
        this.answer = answer;
        this.number = number;
        this.finding = finding;
    }

    double bound() {
        return finding.bound();
    }

    /** Makes the two sides of a question, numbered from this one on. Only fixings still need this case's evidence. */
    List<Case<Q, E>> divide(Q question, Finding<Q, E> yes, Finding<Q, E> no, long firstNumber, E filler) {
        division = new Division<>(
                question,
                new Case<>(this, new Answer<>(question, true), firstNumber, yes),
                new Case<>(this, new Answer<>(question, false), firstNumber + 1, no));
        E kept = finding.fixings().isEmpty() ? filler : finding.evidence();
        finding = new Finding<>(kept, bound(), finding.fixings(), List.of());
        return List.of(division.yes(), division.no());
    }

    /** Everything that was decided on the way here. */
    List<Answer<Q>> answers() {
        List<Answer<Q>> answers = new ArrayList<>();
        for (Case<Q, E> next = this; next.parent != null && next.answer != null; next = next.parent) {
            answers.add(next.answer);
            answers.addAll(next.parent.finding.fixings());
        }
        return answers;
    }

    /** The same for one side of a question asked here. */
    List<Answer<Q>> answers(Q question, boolean yes) {
        List<Answer<Q>> answers = answers();
        answers.addAll(finding.fixings());
        answers.add(new Answer<>(question, yes));
        return answers;
    }

    /** The tree from here on, in preorder. A fixing is a split with a leaf on the side that is ruled out. */
    public <S> List<S> steps(Function<Q, S> split, Function<E, S> leaf) {
        List<S> steps = new ArrayList<>();
        Deque<Case<Q, E>> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Case<Q, E> next = pending.pop();
            Division<Q, E> parts = next.division;
            if (parts == null) {
                steps.add(leaf.apply(next.finding.evidence()));
                continue;
            }
            for (Answer<Q> fixing : next.finding.fixings()) {
                steps.add(split.apply(fixing.question()));
                if (fixing.yes()) {
                    pending.push(new Case<>(next.finding));
                } else {
                    steps.add(leaf.apply(next.finding.evidence()));
                }
            }
            steps.add(split.apply(parts.question()));
            pending.push(parts.no());
            pending.push(parts.yes());
        }
        return steps;
    }
}
