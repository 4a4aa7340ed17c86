package dev.headstart.impl.branching;

import dev.headstart.spi.Context;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The examiners of one turn. A task's place in its batch decides who examines it, so the findings do not depend on the
 * number of threads.
 */
final class Bench<Q, E> {
    record Task<Q, E>(List<Answer<Q>> answers, E start, int effort) {}

    private final Subject<Q, E> subject;
    private final Context context;
    private final List<Examiner<Q, E>> examiners = new ArrayList<>();

    Bench(Subject<Q, E> subject, Context context) {
        this.subject = subject;
        this.context = context;
    }

    List<Finding<Q, E>> examine(List<Task<Q, E>> tasks) {
        int lanes = Math.min(tasks.size(), subject.mostExaminers());
        while (examiners.size() < lanes) {
            examiners.add(subject.newExaminer());
        }
        double cutoff = subject.cutoff();
        List<Finding<Q, E>> findings = new ArrayList<>(
                Collections.nCopies(tasks.size(), Finding.last(tasks.get(0).start(), 0)));
        context.parallel(lanes, lane -> {
            for (int place = lane; place < tasks.size(); place += lanes) {
                Task<Q, E> task = tasks.get(place);
                findings.set(place, examiners.get(lane).examine(task.answers(), task.start(), cutoff, task.effort()));
            }
        });
        examiners.subList(0, lanes).forEach(Examiner::publish);
        return findings;
    }
}
