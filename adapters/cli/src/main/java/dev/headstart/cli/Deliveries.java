package dev.headstart.cli;

/** The files and the output at the end of a command. */
final class Deliveries {
    private Deliveries() {}

    /** Makes each in turn, even if an earlier one fails, and then throws the first failure. */
    static void attemptAll(Runnable... deliveries) {
        RuntimeException first = null;
        for (Runnable delivery : deliveries) {
            try {
                delivery.run();
            } catch (RuntimeException failure) {
                if (first == null) {
                    first = failure;
                } else {
                    first.addSuppressed(failure);
                }
            }
        }
        if (first != null) {
            throw first;
        }
    }
}
