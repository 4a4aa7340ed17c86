module com.example.library {
    requires dev.headstart;
    requires dev.headstart.erp;
    requires dev.headstart.files;
    requires dev.headstart.optaplanner.models;
    requires dev.headstart.report;
}
