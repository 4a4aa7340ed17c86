package dev.headstart.erp.spi;

import dev.headstart.problem.InvalidInputException;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Where an ERP is and how to log in. Immutable; each setter returns a changed copy. */
public final class Server {
    private final URI url;
    private final Map<String, String> names;
    private final Supplier<String> secret;
    private final Duration timeout;
    private final boolean allowsHttp;

    private Server(URI url, Map<String, String> names, Supplier<String> secret, Duration timeout, boolean allowsHttp) {
        this.url = url;
        this.names = names;
        this.secret = secret;
        this.timeout = timeout;
        this.allowsHttp = allowsHttp;
    }

    /** The server at this address. Its secret is in the environment variable {@code HEADSTART_ERP_SECRET}. */
    public static Server at(String url) {
        return new Server(parse(url), Map.of(), () -> "", Duration.ofMinutes(2), false)
                .secretVariable("HEADSTART_ERP_SECRET");
    }

    /** No message repeats the address, which may hold a password. */
    private static URI parse(String url) {
        String form = "The url must be like https://erp.example.com, with no user, password or query in it.";
        try {
            URI parsed = new URI(url.strip().replaceAll("/+$", ""));
            if (!String.valueOf(parsed.getScheme()).matches("https?")
                    || parsed.getHost() == null
                    || parsed.getPort() > 65_535
                    || parsed.getRawUserInfo() != null
                    || parsed.getRawQuery() != null
                    || parsed.getRawFragment() != null) {
                throw new InvalidInputException(form);
            }
            return parsed;
        } catch (URISyntaxException wrong) {
            throw new InvalidInputException(form);
        }
    }

    /** The address, without a final slash. */
    public URI url() {
        return url;
    }

    /** Sets the database, where the ERP has several. */
    public Server database(String name) {
        return with("database", name);
    }

    /** The database. */
    public Optional<String> database() {
        return Optional.ofNullable(names.get("database"));
    }

    /** Sets the user's login name. */
    public Server user(String name) {
        return with("user", name);
    }

    /** The user's login name. */
    public Optional<String> user() {
        return Optional.ofNullable(names.get("user"));
    }

    /** Sets the company, by its name. It is needed only where the user can see several. */
    public Server company(String name) {
        return with("company", name);
    }

    /** The company's name. */
    public Optional<String> company() {
        return Optional.ofNullable(names.get("company"));
    }

    private Server with(String setting, String name) {
        Map<String, String> changed = new HashMap<>(names);
        changed.put(setting, name);
        return new Server(url, changed, secret, timeout, allowsHttp);
    }

    /** Takes the password or key from this source, which is asked at each login. */
    public Server secret(Supplier<String> source) {
        return new Server(url, names, source, timeout, allowsHttp);
    }

    /** Takes the password or key from this environment variable. */
    public Server secretVariable(String name) {
        if (!name.matches("[A-Z_][A-Z0-9_]*")) {
            throw new InvalidInputException(
                    "The secretVariable must be the name of an environment variable, in capitals, and not the secret.");
        }
        return secret(() -> Optional.ofNullable(System.getenv(name))
                .orElseThrow(() -> new InvalidInputException("The environment variable " + name
                        + " is not set. Put the ERP's password or key in it, or name a secretFile in the settings.")));
    }

    /** Sets how long one call may take; two minutes by default. */
    public Server timeout(Duration limit) {
        if (limit.toMillis() <= 0) {
            throw new InvalidInputException("The timeout must be at least a millisecond.");
        }
        return new Server(url, names, secret, limit, allowsHttp);
    }

    /** How long one call may take. */
    public Duration timeout() {
        return timeout;
    }

    /** Lets the secret travel unencrypted to a host other than this one. */
    public Server allowHttp(boolean allowed) {
        return new Server(url, names, secret, timeout, allowed);
    }

    /** Refuses an address to which the secret must not be sent. */
    void checkEncryption() {
        boolean local = url.getHost().toLowerCase(Locale.ROOT).matches("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
        if (url.getScheme().equals("http") && !local && !allowsHttp) {
            throw new InvalidInputException("The url " + url + " would send the secret unencrypted. Use https, or set"
                    + " allowHttp if you trust the network.");
        }
    }

    String readSecret() {
        String text = secret.get().replaceAll("^\\uFEFF|[\\r\\n]+$", "");
        if (text.isBlank() || text.chars().anyMatch(Character::isISOControl)) {
            throw new InvalidInputException("The ERP's password or key is empty, or has more than one line.");
        }
        return text;
    }

    @Override
    public String toString() {
        return url.toString();
    }
}
