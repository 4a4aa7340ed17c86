/** Problems, plans, witnesses, checkers, the SPI and the entry point. */
module dev.headstart {
    requires static org.jspecify;

    exports dev.headstart;
    exports dev.headstart.location;
    exports dev.headstart.location.continuous;
    exports dev.headstart.location.facility;
    exports dev.headstart.location.multilevel;
    exports dev.headstart.location.profit;
    exports dev.headstart.packing.bins;
    exports dev.headstart.packing.circles;
    exports dev.headstart.problem;
    exports dev.headstart.replenishment;
    exports dev.headstart.replenishment.baseline;
    exports dev.headstart.replenishment.distribution;
    exports dev.headstart.replenishment.echelon;
    exports dev.headstart.replenishment.joint;
    exports dev.headstart.replenishment.warehouse;
    exports dev.headstart.spi;

    uses dev.headstart.problem.ProblemType;
    uses dev.headstart.spi.Algorithm;

    provides dev.headstart.problem.ProblemType with
            dev.headstart.location.continuous.ContinuousLocationType,
            dev.headstart.location.facility.FacilityLocationType,
            dev.headstart.location.multilevel.MultilevelLocationType,
            dev.headstart.location.profit.ProfitLocationType,
            dev.headstart.packing.bins.BinPackingType,
            dev.headstart.packing.circles.CirclePackingType,
            dev.headstart.replenishment.distribution.ProductionDistributionType,
            dev.headstart.replenishment.joint.JointReplenishmentType,
            dev.headstart.replenishment.warehouse.WarehouseRetailerType;
}
