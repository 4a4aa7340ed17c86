package dev.headstart.optaplanner.models.packing;

import dev.headstart.binding.BinPackingBinding;
import dev.headstart.binding.CertificateHolder;
import dev.headstart.binding.ScoreLevel;
import java.math.BigDecimal;
import java.util.List;

/** The ready model for the Headstart phase and moves. */
public final class LoadingBinding implements BinPackingBinding<Loading, Piece, Bin> {
    /** The binding. It has no state. */
    public LoadingBinding() {}

    @Override
    public ScoreLevel costLevel() {
        return ScoreLevel.MEDIUM;
    }

    @Override
    public CertificateHolder holder(Loading loading) {
        return loading.holder();
    }

    @Override
    public double[] size(Loading loading, Piece piece) {
        return doubles(piece.item().size());
    }

    @Override
    public double[] capacity(Loading loading, Bin bin) {
        return doubles(bin.type().capacity());
    }

    @Override
    public double cost(Loading loading, Bin bin) {
        return (double) bin.cost();
    }

    private static double[] doubles(List<BigDecimal> amounts) {
        return amounts.stream().mapToDouble(BigDecimal::doubleValue).toArray();
    }
}
