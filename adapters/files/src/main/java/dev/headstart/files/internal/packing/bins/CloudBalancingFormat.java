package dev.headstart.files.internal.packing.bins;

import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Reading;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.TextFormat;
import dev.headstart.files.spi.Value;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Item;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** The JSON of OptaPlanner's cloud balancing example. Each computer is a bin, and each process an item. */
public final class CloudBalancingFormat implements TextFormat {
    @Override
    public String name() {
        return "cloudbalancing";
    }

    @Override
    public String description() {
        return "OptaPlanner's cloud balancing example: processes on computers of different size and cost";
    }

    @Override
    public Match detect(TextFile file) {
        String head = file.head();
        boolean hasList = head.contains("\"computerList\"") || head.contains("\"processList\"");
        return hasList && head.stripLeading().startsWith("{") ? Match.CERTAIN : Match.NO;
    }

    @Override
    public BinPacking read(TextFile file, Reading reading) {
        Members cloud = file.json().openObject();
        BinPacking.Builder builder = BinPacking.builder();
        for (Value json : cloud.get("computerList").elements()) {
            Members computer = json.openObject();
            String id = id(computer);
            List<BigDecimal> capacity = measure(computer, "cpuPower", "memory", "networkBandwidth");
            double cost = computer.get("cost").number();
            builder.bin(json.locate(
                    () -> BinType.named(id).capacity(capacity).cost(cost).count(1)));
        }
        boolean assigned = false;
        for (Value json : cloud.get("processList").elements()) {
            Members process = json.openObject();
            String id = id(process);
            List<BigDecimal> size = measure(process, "requiredCpuPower", "requiredMemory", "requiredNetworkBandwidth");
            builder.item(json.locate(() -> Item.named(id).size(size)));
            assigned |= process.find("computer")
                    .filter(computer -> !computer.isNull())
                    .isPresent();
        }
        reading.note("The dimensions are processor power, memory and network bandwidth."
                + (assigned ? " The computers that the file assigns to processes are not used." : ""));
        return builder.build();
    }

    private static String id(Members owner) {
        Value id = owner.get("id");
        return id.isText() ? id.text() : Long.toString(id.longInteger());
    }

    private static List<BigDecimal> measure(Members owner, String... names) {
        return Arrays.stream(names).map(name -> owner.get(name).decimal()).toList();
    }
}
