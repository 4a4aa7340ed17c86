/** Checks an algorithm or a problem type of your own. */
module dev.headstart.testkit {
    requires static org.jspecify;
    requires transitive dev.headstart;
    requires java.management;

    exports dev.headstart.testkit;
}
