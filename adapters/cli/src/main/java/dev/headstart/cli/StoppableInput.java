package dev.headstart.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/**
 * A stream that ends on Ctrl-C, even while a terminal or a pipe has nothing to say. Such a read cannot be interrupted,
 * so another thread waits for it.
 */
final class StoppableInput extends InputStream {
    private static final int MILLIS_BETWEEN_LOOKS = 50;

    private final InputStream source;
    private final BooleanSupplier isStopped;
    private final ExecutorService reader = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "headstart-input");
        thread.setDaemon(true);
        return thread;
    });

    StoppableInput(InputStream source, BooleanSupplier isStopped) {
        this.source = source;
        this.isStopped = isStopped;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        byte[] chunk = new byte[length];
        Future<Integer> pending = reader.submit(() -> source.read(chunk));
        while (!isStopped.getAsBoolean()) {
            try {
                int count = pending.get(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
                System.arraycopy(chunk, 0, bytes, offset, Math.max(0, count));
                return count;
            } catch (TimeoutException silence) {
                // Time to look at the signal again.
            } catch (InterruptedException interrupt) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted");
            } catch (ExecutionException failure) {
                throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure.getCause());
            }
        }
        return -1;
    }

    /** After a stop the source stays open, as closing it may wait for the read. */
    @Override
    public void close() throws IOException {
        reader.shutdown();
        if (!isStopped.getAsBoolean()) {
            source.close();
        }
    }
}
