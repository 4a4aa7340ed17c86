package dev.headstart.benchmark.location;

import dev.headstart.benchmark.BestKnown;
import dev.headstart.files.ProblemFiles;
import dev.headstart.location.facility.FacilityLocation;
import java.nio.file.Path;
import java.util.List;

/**
 * Public instances with their time limit and targets.
 *
 * @param name as on the command line
 * @param family their folder
 * @param variant the problem, as the published values name it
 * @param files a pattern for the files' names
 * @param format how to read them
 * @param seconds the limit for each
 * @param excess the target for the mean cost above the best known
 * @param gap the target for the mean certified gap; 0 where the target is the LP value instead
 */
record InstanceSet(
        String name,
        String family,
        String variant,
        String files,
        String format,
        int seconds,
        double excess,
        double gap) {
    private static final String SPLIT = "capacitated-split";
    private static final String SINGLE = "capacitated-single-source";

    static final List<InstanceSet> UNCAPACITATED = List.of(
            uncapacitated("orlib-cap", "orlib-uncap", 1e-4, 1e-3),
            uncapacitated("galvao-raggi", "ufllib", 1e-4, 1e-3),
            uncapacitated("kochetov-euclid", "ufllib", 1e-4, 1e-3),
            uncapacitated("ufllib-m", "orlib-uncap", 1e-4, 0),
            uncapacitated("kratica-m", "orlib-uncap", 1e-4, 0),
            uncapacitated("bilde-krarup", "ufllib", 1e-4, 0),
            uncapacitated("koerkel-ghosh", "ufllib", 3e-4, 0),
            uncapacitated("kochetov-fpp", "ufllib", 0.01, 0),
            uncapacitated("kochetov-gap", "ufllib", 0.03, 0));

    static final List<InstanceSet> WITH_RULES = List.of(
            new InstanceSet("orlib-cap-split", "orlib-cap", SPLIT, ".*", "orlib-cap:sourcing=split", 10, 5e-4, 2e-3),
            new InstanceSet(
                    "capa-capb-single", "orlib-cap", SINGLE, "cap[ab].*", "orlib-cap:sourcing=single", 10, 2e-3, 4e-3),
            new InstanceSet("holmberg", "holmberg", SINGLE, ".*", "holmberg", 5, 5e-4, 3.5e-3),
            new InstanceSet("diaz-fernandez", "diaz-fernandez", SINGLE, ".*", "diaz-fernandez", 5, 5e-3, 0.01),
            new InstanceSet(
                    "avella-boccia-split",
                    "avella-boccia",
                    SPLIT,
                    "i300.*",
                    "avella-boccia:sourcing=split",
                    30,
                    3e-3,
                    9e-3),
            new InstanceSet(
                    "avella-boccia-single",
                    "avella-boccia",
                    SINGLE,
                    "i300.*",
                    "avella-boccia:sourcing=single",
                    30,
                    0.015,
                    0.025),
            new InstanceSet("orlib-pmed", "orlib-pmed", "p-median", ".*", "orlib-pmed", 5, 5e-4, 3e-3));

    private static InstanceSet uncapacitated(String family, String format, double excess, double gap) {
        return new InstanceSet(family, family, "uncapacitated", ".*", format, 3, excess, gap);
    }

    List<BestKnown> instances(Path data) {
        return BestKnown.of(data, family).stream()
                .filter(known -> known.problem().equals(variant))
                .filter(known -> known.file().getFileName().toString().matches(files))
                .toList();
    }

    FacilityLocation read(BestKnown known) {
        return (FacilityLocation) ProblemFiles.load().read(known.file(), known.withParameter(format));
    }
}
