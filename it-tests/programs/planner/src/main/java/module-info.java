module com.example.depots {
    requires dev.headstart;
    requires dev.headstart.optaplanner;
    requires dev.headstart.planner;
    requires org.optaplanner.core.impl;

    opens com.example.depots;
}
