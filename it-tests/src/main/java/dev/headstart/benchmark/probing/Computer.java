package dev.headstart.benchmark.probing;

/** A machine for rent. The id tells equal machines apart. */
public record Computer(int id, int cores, int memory, int bandwidth, int price) {
    long overload(long usedCores, long usedMemory, long usedBandwidth) {
        return Math.max(0, usedCores - cores)
                + Math.max(0, usedMemory - memory)
                + Math.max(0, usedBandwidth - bandwidth);
    }
}
