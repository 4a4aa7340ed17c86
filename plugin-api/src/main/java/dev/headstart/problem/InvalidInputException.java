package dev.headstart.problem;

/** A problem, plan, witness or option is wrong. The message names the value and its place, and suits an end user. */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** An error with its message. */
    public InvalidInputException(String message) {
        super(message);
    }

    /** An error with its message and the failure behind it. */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
