package dev.headstart.benchmark.erp;

import dev.headstart.erp.spi.Server;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Debian's Tryton server on a loopback port, with SQLite databases in a folder. */
public final class TrytonServer implements AutoCloseable {
    private static final String PROGRAM = "/usr/bin/trytond";
    private static final String EMPTY = "empty";

    private final Path folder;
    private final String password;
    private final int port;
    private final Process process;

    /** Starts the server. An empty database, which takes half a minute to make, stays in the folder for next time. */
    public TrytonServer(Path folder) throws IOException, InterruptedException {
        this.folder = Files.createDirectories(folder).toAbsolutePath();
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (ServerSocket free = new ServerSocket(0, 1, loopback)) {
            port = free.getLocalPort();
        }
        String configuration = Files.writeString(
                        folder.resolve("trytond.conf"),
                        "[web]\nlisten = 127.0.0.1:" + port + "\n[database]\nuri = sqlite://\npath = " + this.folder
                                + "\n")
                .toString();
        Path passwordFile = folder.resolve("admin");
        if (!Files.exists(passwordFile)) {
            Files.move(setUp(configuration), passwordFile);
        }
        password = Files.readString(passwordFile);
        process = logged(PROGRAM, "-c", configuration).start();
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
        while (!listens(loopback)) {
            if (process.waitFor(100, TimeUnit.MILLISECONDS) || System.nanoTime() > deadline) {
                process.destroyForcibly();
                throw failure("did not start");
            }
        }
    }

    /** Makes the empty database, and gives the file with its administrator's password. */
    private Path setUp(String configuration) throws IOException, InterruptedException {
        Files.write(file(EMPTY), new byte[0]);
        Path passwordFile = Files.writeString(folder.resolve("admin.new"), newPassword());
        ProcessBuilder admin = logged(PROGRAM + "-admin", "-c", configuration, "-d", EMPTY);
        admin.command().addAll(List.of("-u", "purchase", "sale", "stock", "stock_supply", "--activate-dependencies"));
        admin.command().addAll(List.of("--email", "admin@example.invalid"));
        admin.environment().put("TRYTONPASSFILE", passwordFile.toString());
        if (admin.start().waitFor() != 0) {
            throw failure("could not be set up");
        }
        return passwordFile;
    }

    /** Whether the server and its modules are there. */
    public static boolean isInstalled() {
        return Files.isExecutable(Path.of(PROGRAM))
                && Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/trytond/modules/stock_supply"))
                && Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/trytond/modules/sale"));
    }

    /** Tryton refuses a password in which characters repeat much. */
    static String newPassword() {
        return new SecureRandom()
                .ints('a', 'z' + 1)
                .distinct()
                .limit(20)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    private ProcessBuilder logged(String... command) {
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("trytond.log").toFile());
    }

    private IOException failure(String what) throws IOException {
        return new IOException("Tryton " + what + ": " + Files.readString(folder.resolve("trytond.log")));
    }

    private boolean listens(InetAddress loopback) {
        try (Socket socket = new Socket(loopback, port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    private Path file(String database) {
        return folder.resolve(database + ".sqlite");
    }

    /** A new, empty database, with its administrator's login. */
    public Server newDatabase(String name) throws IOException {
        Files.copy(file(EMPTY), file(name), StandardCopyOption.REPLACE_EXISTING);
        return Server.at("http://127.0.0.1:" + port)
                .database(name)
                .user("admin")
                .secret(() -> password);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
