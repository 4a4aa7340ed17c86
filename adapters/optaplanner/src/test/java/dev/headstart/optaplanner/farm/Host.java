package dev.headstart.optaplanner.farm;

/** A value. */
public record Host(int id, long rent, long[] room) {
    @Override
    public String toString() {
        return "host " + id;
    }
}
