package dev.headstart.spi;

/** An algorithm's place in a solve. Algorithms run in order of stage, then priority from low to high, then id. */
public final class Role {
    private final Stage stage;
    private final int priority;
    private final boolean inDefaultRun;

    private Role(Stage stage, int priority, boolean inDefaultRun) {
        this.stage = stage;
        this.priority = priority;
        this.inDefaultRun = inDefaultRun;
    }

    /** Part of every solve that names no algorithm. Headstart's own priorities lie between 0 and 100. */
    public static Role byDefault(Stage stage, int priority) {
        return new Role(stage, priority, true);
    }

    /** Runs only when chosen by its id. */
    public static Role onRequest(Stage stage) {
        return new Role(stage, Integer.MAX_VALUE, false);
    }

    /** The step of the solve that it belongs to. */
    public Stage stage() {
        return stage;
    }

    /** Its place within the stage; low comes first. */
    public int priority() {
        return priority;
    }

    /** Whether it runs without being asked for. */
    public boolean inDefaultRun() {
        return inDefaultRun;
    }
}
