/** The algorithms, as service providers. Nothing is exported. */
module dev.headstart.impl {
    requires static org.jspecify;
    requires ortools.java;
    requires dev.headstart;
    requires org.slf4j;
}
