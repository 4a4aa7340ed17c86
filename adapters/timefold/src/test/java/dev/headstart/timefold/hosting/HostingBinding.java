package dev.headstart.timefold.hosting;

import dev.headstart.binding.BinPackingBinding;
import dev.headstart.binding.CertificateHolder;
import dev.headstart.binding.ScoreLevel;

public class HostingBinding implements BinPackingBinding<Hosting, Service, Server> {
    @Override
    public ScoreLevel costLevel() {
        return ScoreLevel.SOFT;
    }

    @Override
    public double[] size(Hosting hosting, Service service) {
        return new double[] {service.cores, service.memory};
    }

    @Override
    public double[] capacity(Hosting hosting, Server server) {
        return new double[] {server.cores, server.memory};
    }

    @Override
    public double cost(Hosting hosting, Server server) {
        return server.rent.multiply(hosting.rentWeight()).doubleValue();
    }

    @Override
    public CertificateHolder holder(Hosting hosting) {
        return hosting.holder;
    }
}
