package dev.headstart.planner.internal.model;

import dev.headstart.binding.ScoreLevel;
import java.util.Arrays;
import java.util.List;

/** Reads the labels that planners give the levels of a score, such as {@code soft score} or {@code hard 1 score}. */
public final class LevelLabels {
    private LevelLabels() {}

    /** The levels. One of a custom score, whose label is unknown, is the soft level with its position. */
    public static List<ScoreLevel> parse(String[] labels) {
        ScoreLevel[] levels = new ScoreLevel[labels.length];
        Arrays.setAll(levels, index -> parse(labels[index].replace(" score", ""), index));
        return List.of(levels);
    }

    private static ScoreLevel parse(String label, int position) {
        if (label.matches("(hard|soft) \\d{1,9}")) {
            int index = Integer.parseInt(label.substring("hard ".length()));
            return label.startsWith("hard") ? ScoreLevel.hard(index) : ScoreLevel.soft(index);
        }
        return switch (label) {
            case "hard" -> ScoreLevel.HARD;
            case "medium" -> ScoreLevel.MEDIUM;
            case "soft", "score" -> ScoreLevel.SOFT;
            default -> ScoreLevel.soft(position);
        };
    }
}
