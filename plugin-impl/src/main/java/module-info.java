/** The algorithms, as service providers. Nothing is exported. */
module dev.headstart.impl {
    requires static org.jspecify;
    requires ortools.java;
    requires dev.headstart;
    requires org.slf4j;

    provides dev.headstart.spi.Algorithm with
            dev.headstart.impl.location.facility.faulttolerant.RedundantPrimalDual,
            dev.headstart.impl.location.facility.faulttolerant.RedundantScaledGreedy,
            dev.headstart.impl.location.facility.uncapacitated.GreedyDualFitting,
            dev.headstart.impl.location.facility.uncapacitated.RadiusGreedy,
            dev.headstart.impl.location.facility.uncapacitated.ScaledDualFitting;
}
