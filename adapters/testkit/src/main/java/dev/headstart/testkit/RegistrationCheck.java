package dev.headstart.testkit;

import dev.headstart.Headstart;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.ProblemType;
import dev.headstart.spi.Algorithm;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Collections;
import java.util.Optional;
import java.util.ServiceConfigurationError;

/** Checks both ways in which a provider is declared, whichever of them the test itself runs with. */
final class RegistrationCheck {
    private final Class<?> provider;
    private final Class<?> service;

    RegistrationCheck(Class<?> provider) {
        this.provider = provider;
        service = Algorithm.class.isAssignableFrom(provider) ? Algorithm.class : ProblemType.class;
        if (!service.isAssignableFrom(provider)) {
            throw new InvalidInputException(
                    provider.getName() + " is neither an Algorithm nor a ProblemType. Name the class of one.");
        }
    }

    void run() {
        if (!isInServiceFile()) {
            throw new AssertionError(provider.getName() + " will not be found on the class path. Add its name to"
                    + " META-INF/services/" + service.getName() + ".");
        }
        if (module().filter(module -> !provides(module)).isPresent()) {
            throw new AssertionError(provider.getName() + " will not be found on the module path. Add \"provides "
                    + service.getName() + " with " + provider.getName() + ";\" to module-info.java.");
        }
        load().algorithms().stream()
                .filter(provider::isInstance)
                .forEach(algorithm ->
                        new RegistrationCheck(algorithm.problemType().getClass()).run());
    }

    private Headstart load() {
        try {
            return Headstart.load(provider.getClassLoader());
        } catch (ServiceConfigurationError failure) {
            throw new AssertionError(
                    "Loading fails: " + failure.getMessage() + ". A provider is a public class with a public"
                            + " constructor that takes no arguments.",
                    failure);
        } catch (IllegalStateException clash) {
            throw new AssertionError(clash.getMessage(), clash);
        }
    }

    private boolean isInServiceFile() {
        try {
            for (URL file : Collections.list(
                    provider.getClassLoader().getResources("META-INF/services/" + service.getName()))) {
                try (InputStream in = file.openStream()) {
                    if (new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .anyMatch(
                                    line -> line.replaceFirst("#.*", "").strip().equals(provider.getName()))) {
                        return true;
                    }
                }
            }
            return false;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The explicit module in the provider's jar or folder of classes. */
    private Optional<ModuleDescriptor> module() {
        CodeSource source = provider.getProtectionDomain().getCodeSource();
        if (provider.getModule().isNamed() || source == null || source.getLocation() == null) {
            return Optional.ofNullable(provider.getModule().getDescriptor());
        }
        Path place;
        try {
            place = Path.of(source.getLocation().toURI());
        } catch (URISyntaxException failure) {
            throw new IllegalStateException(failure);
        }
        if (Files.isDirectory(place) && !Files.exists(place.resolve("module-info.class"))) {
            return Optional.empty();
        }
        return ModuleFinder.of(place).findAll().stream()
                .map(ModuleReference::descriptor)
                .findAny();
    }

    private boolean provides(ModuleDescriptor module) {
        return module.provides().stream()
                .anyMatch(clause -> clause.service().equals(service.getName())
                        && clause.providers().contains(provider.getName()));
    }
}
