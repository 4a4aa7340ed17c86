package dev.headstart.benchmark.revealing;

/** The algorithms that the programs describe. */
public enum Greedy {
    /** A served customer offers nothing more. Pedrosa's A1. */
    PLAIN("ufl-greedy"),
    /** A served customer offers what it would save. Pedrosa's A2. */
    SWITCHING("ufl-jms");

    private final String id;

    Greedy(String id) {
        this.id = id;
    }

    /** The id of Headstart's implementation. */
    public String id() {
        return id;
    }
}
