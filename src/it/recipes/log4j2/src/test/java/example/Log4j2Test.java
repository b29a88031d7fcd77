package example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.logging.log4j.LogManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Log4j2Test {
    public static void main(String[] args) throws IOException {
        Application.run(args, LogManager.getLogger("shop")::info);
        System.exit(0);
    }

    @Test
    void everyLineSurvivesRolloversAndARestartUntilItsFileExpires(@TempDir Path home) throws Exception {
        Logs logs = new Logs(home);
        for (int index = 1; index < 29; index++) {
            logs.leave("app-" + index + ".log.huf");
        }
        // As after a crash between the renaming and the compression.
        logs.leave("app-29.log");
        logs.run(getClass(), 2);
        logs.run(getClass(), 1);
        assertThat(logs.archives())
                .hasSize(30)
                .filteredOn(name -> !name.endsWith(".huf"))
                .containsExactly("app-27.log");
        logs.assertHoldsMessagesFrom(2);
    }
}
