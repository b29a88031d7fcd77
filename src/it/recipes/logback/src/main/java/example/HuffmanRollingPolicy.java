package example;

import ch.qos.logback.core.rolling.SizeAndTimeBasedRollingPolicy;
import io.huffstream.HuffmanCompressorOutputStream;
import io.huffstream.HuffmanParameters;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.CompletableFuture;

public final class HuffmanRollingPolicy<E> extends SizeAndTimeBasedRollingPolicy<E> {
    private volatile CompletableFuture<Void> pending = CompletableFuture.completedFuture(null);

    @Override
    public void rollover() {
        Path archive = Path.of(getTimeBasedFileNamingAndTriggeringPolicy().getElapsedPeriodsFileName());
        super.rollover();
        pending = pending.thenRunAsync(() -> compressInPlace(archive));
    }

    private void compressInPlace(Path archive) {
        try {
            Path packed = Path.of(archive + ".tmp");
            try (OutputStream out =
                    new HuffmanCompressorOutputStream(Files.newOutputStream(packed), HuffmanParameters.MAX)) {
                Files.copy(archive, out);
            }
            Files.move(packed, archive, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            addError("Could not compress " + archive, e);
        }
    }

    @Override
    public void stop() {
        pending.join();
        super.stop();
    }
}
