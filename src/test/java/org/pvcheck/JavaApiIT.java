package org.pvcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the example of docs/java-api.md against the packaged jar. */
class JavaApiIT {
  @Test
  void theExampleChecksADesignAndWritesItsPdf(@TempDir Path folder) throws Exception {
    String page = Files.readString(Launch.CHECKOUT.resolve("docs/java-api.md"));
    Files.writeString(folder.resolve("Example.java"), page.split("```(java)?")[1]);
    Launch run =
        Launch.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            folder,
            "-cp",
            Launch.CHECKOUT.resolve("target/pvcheck.jar").toString(),
            "Example.java",
            Launch.CHECKOUT.resolve("fixtures/us-house-too-long.yaml").toString());
    // 600 V / 41.912 V = 14.3 modules.
    assertThat(run.out()).startsWith("non-compliant").contains("at most 14 modules");
    assertThat(Files.readAllBytes(folder.resolve("report.pdf"))).startsWith('%', 'P', 'D', 'F');
  }
}
