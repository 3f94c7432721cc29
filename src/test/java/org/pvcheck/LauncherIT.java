package org.pvcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pvcheck.pack.Pack;

class LauncherIT {
  private static final String HOUSE = Launch.CHECKOUT.resolve("fixtures/us-house.yaml").toString();

  @TempDir private Path folder;

  @Test
  void runsFromAnyFolderThroughSymlink() throws IOException, InterruptedException {
    Path link = Files.createSymbolicLink(folder.resolve("pv"), Launch.CHECKOUT.resolve("pvcheck"));

    Launch run = Launch.of(link, folder, "check", "-v", HOUSE);

    assertThat(run.err()).isEmpty();
    assertThat(run.out()).startsWith("COMPLIANT").contains("10 × 41.912 V = 419.12 V");
    assertThat(run.exit()).isZero();
  }

  @Test
  void editedFormulaChangesTheNextReport() throws IOException, InterruptedException {
    for (Map.Entry<String, String> file : Pack.read(Launch.CHECKOUT).files().entrySet()) {
      Path copy = folder.resolve(file.getKey());
      Files.createDirectories(copy.getParent());
      Files.writeString(
          copy,
          file.getValue()
              .replace("sum(series * module.voc_cold", "sum(2 * series * module.voc_cold"));
    }

    Launch run = Launch.pvcheck(folder, "check", "--pack", ".", HOUSE);

    assertThat(run.out()).contains("2 × 10 × 41.912 V = 838.25 V");
    assertThat(run.exit()).isEqualTo(1);
  }
}
