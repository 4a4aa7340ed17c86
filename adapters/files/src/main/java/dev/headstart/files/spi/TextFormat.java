package dev.headstart.files.spi;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Problem;
import java.util.List;

/** A foreign file format, such as a benchmark library's. Formats are services, and keep no state. */
public interface TextFormat {
    /** How sure a format is that a file is its own. */
    enum Match {
        /** It is not. */
        NO,
        /** It could be, but that is no safe ground for reading it. The format is suggested to the user. */
        POSSIBLE,
        /** The content leaves no reasonable doubt. The file is read, unless another format says the same. */
        CERTAIN
    }

    /** The name by which a user asks for it, such as {@code orlib-cap}. */
    String name();

    /** One line for a listing. */
    String description();

    /** The parameters that may follow the name, as in {@code orlib-cap:capacity=8000}. Others are refused. */
    default List<String> parameters() {
        return List.of();
    }

    /**
     * Looks at a file of unknown format. Check {@link TextFile#firstLines()} before anything that reads it all. An
     * {@link InvalidInputException} counts as {@link Match#NO}.
     */
    default Match detect(TextFile file) {
        return Match.NO;
    }

    /** Reads a file. Any choice that the file leaves open, and anything in it that is not used, gets a note. */
    Problem<?> read(TextFile file, Reading reading);
}
