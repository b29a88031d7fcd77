package example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

class LogbackTest {
    public static void main(String[] args) throws IOException {
        Application.run(args, LoggerFactory.getLogger("shop")::info);
        System.exit(0);
    }

    @Test
    void everyLineSurvivesRolloversAndARestartUntilItsFileExpires(@TempDir Path home) throws Exception {
        Logs logs = new Logs(home);
        logs.leave("app-" + LocalDate.now().minusDays(35) + "-0.log.huf");
        logs.leave("app-" + LocalDate.now().minusDays(5) + "-0.log.huf");
        logs.run(getClass(), 2);
        logs.run(getClass(), 1);
        assertThat(logs.archives()).hasSize(4).allMatch(name -> name.endsWith(".log.huf"));
        logs.assertHoldsMessagesFrom(1);
    }
}
