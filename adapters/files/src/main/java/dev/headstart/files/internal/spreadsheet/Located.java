package dev.headstart.files.internal.spreadsheet;

import dev.headstart.problem.InvalidInputException;

/** An error whose message starts with its place. */
final class Located extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    Located(String place, String sentence) {
        super(place + ": " + sentence);
    }

    Located(String place, InvalidInputException cause) {
        super(place + ": " + cause.getMessage(), cause);
    }
}
