package dev.headstart.impl.branching;

import java.util.ArrayList;
import java.util.List;

/** The questions with the highest scores, as many as may be tried on a case. Of equal ones, the earlier wins. */
public final class Ranking<Q> {
    private final List<Q> questions = new ArrayList<>();
    private final double[] scores = new double[Search.MOST_TRIALS + 1];

    /** Takes a question into account. */
    public void add(Q question, double score) {
        int place = questions.size();
        for (; place > 0 && scores[place - 1] < score; place--) {
            scores[place] = scores[place - 1];
        }
        scores[place] = score;
        questions.add(place, question);
        if (questions.size() > Search.MOST_TRIALS) {
            questions.remove(Search.MOST_TRIALS);
        }
    }

    /** The best questions, in order. */
    public List<Q> best() {
        return List.copyOf(questions);
    }
}
