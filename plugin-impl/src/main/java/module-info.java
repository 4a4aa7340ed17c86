/** The algorithms, as service providers. Nothing is exported. */
module dev.headstart.impl {
    requires static org.jspecify;
    requires ortools.java;
    requires dev.headstart;
    requires org.slf4j;

    provides dev.headstart.spi.Algorithm with
            dev.headstart.impl.location.facility.BranchAndBound,
            dev.headstart.impl.location.facility.CapacitatedSearch,
            dev.headstart.impl.location.facility.GreedyStart,
            dev.headstart.impl.location.facility.LagrangianBound,
            dev.headstart.impl.location.facility.RandomisedRounding,
            dev.headstart.impl.location.facility.TabuSearch,
            dev.headstart.impl.location.facility.capacitated.ClusterRounding,
            dev.headstart.impl.location.facility.capacitated.MergingPrimalDual,
            dev.headstart.impl.location.facility.capacitated.SingleDemand,
            dev.headstart.impl.location.facility.capacitated.tree.MulticommodityTreeRounding,
            dev.headstart.impl.location.facility.capacitated.tree.TreeRounding,
            dev.headstart.impl.location.facility.faulttolerant.RedundantPrimalDual,
            dev.headstart.impl.location.facility.faulttolerant.RedundantRounding,
            dev.headstart.impl.location.facility.faulttolerant.RedundantScaledGreedy,
            dev.headstart.impl.location.facility.uncapacitated.GreedyDualFitting,
            dev.headstart.impl.location.facility.uncapacitated.RadiusGreedy,
            dev.headstart.impl.location.facility.uncapacitated.ScaledDualFitting,
            dev.headstart.impl.location.facility.uncapacitated.ScaledRounding,
            dev.headstart.impl.packing.circles.BinShelfPacking,
            dev.headstart.impl.packing.circles.OverlapSearch,
            dev.headstart.impl.packing.circles.SplitPacking,
            dev.headstart.impl.packing.circles.StripShelfPacking,
            dev.headstart.impl.packing.circles.TangentPacking,
            dev.headstart.impl.replenishment.distribution.CadencePlan,
            dev.headstart.impl.replenishment.distribution.CombinedRounding,
            dev.headstart.impl.replenishment.distribution.DistributionBranching,
            dev.headstart.impl.replenishment.distribution.DistributionPrices,
            dev.headstart.impl.replenishment.distribution.DistributionSearch,
            dev.headstart.impl.replenishment.distribution.ExtraOrders,
            dev.headstart.impl.replenishment.distribution.Filtering,
            dev.headstart.impl.replenishment.distribution.RetailerOrders,
            dev.headstart.impl.replenishment.joint.rounding.DeadlineRounding,
            dev.headstart.impl.replenishment.joint.rounding.FairBranching,
            dev.headstart.impl.replenishment.joint.rounding.FairRounding,
            dev.headstart.impl.replenishment.joint.rounding.FlowCoverRounding,
            dev.headstart.impl.replenishment.warehouse.WarehouseBranching,
            dev.headstart.impl.replenishment.warehouse.WarehousePrices,
            dev.headstart.impl.replenishment.warehouse.WarehouseSearch,
            dev.headstart.impl.replenishment.warehouse.WarehouseShift,
            dev.headstart.impl.replenishment.warehouse.WarehouseWave;
}
