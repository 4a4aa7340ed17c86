package dev.headstart.it.catalogue;

import static dev.headstart.it.catalogue.Claims.assertTrueClaims;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** The default run of every type, where OR-Tools does not link. */
class WithoutOrToolsTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 4);

    /** Loads the algorithms anew, and refuses them OR-Tools. */
    private static final class Bare extends ClassLoader {
        final AtomicBoolean wasAsked = new AtomicBoolean();

        Bare() {
            super(WithoutOrToolsTest.class.getClassLoader());
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("com.google.ortools.")) {
                wasAsked.set(true);
                throw new ClassNotFoundException(name);
            }
            if (!name.startsWith("dev.headstart.impl.")) {
                return super.loadClass(name, resolve);
            }
            Class<?> known = findLoadedClass(name);
            return known != null ? known : define(name);
        }

        private Class<?> define(String name) throws ClassNotFoundException {
            try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
                byte[] code = file.readAllBytes();
                return defineClass(name, code, 0, code.length);
            } catch (IOException failure) {
                throw new ClassNotFoundException(name, failure);
            }
        }
    }

    @Test
    void thereIsStillAPlanAndATrueBound() {
        Bare loader = new Bare();
        Headstart headstart = Headstart.load(loader);
        for (Source source : Source.all()) {
            SplittableRandom random = new SplittableRandom(source.name().hashCode());
            for (int number = 0; number < ROUNDS; number++) {
                Known known = source.generator().apply(random.split());
                Outcome<?> outcome = headstart.solve(known.problem(), Options.defaults());
                assertTrueClaims(known, outcome, source.name() + " " + number);
                if (Double.isFinite(known.least()) && Double.isFinite(known.most())) {
                    assertThat(outcome.solution())
                            .as(source.name() + " " + number)
                            .isPresent();
                }
            }
        }
        assertThat(loader.wasAsked).isTrue();
    }
}
