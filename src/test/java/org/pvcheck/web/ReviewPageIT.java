package org.pvcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ReviewPageIT extends BrowserCase {
  @Test
  void submissionsAreListedWorstFirstAndOpened() throws IOException {
    Path marked = folder.resolve("a <b id=injected>.yaml");
    Files.writeString(
        marked,
        Files.readString(Path.of("fixtures/us-house.yaml")).replace("Example house", MARKUP));
    Path broken =
        Files.writeString(folder.resolve("z.yaml"), Client.house().replace("series:", "serise:"));
    browser.driver().get(server.url() + "/review");
    browser.upload(
        "files", marked, Path.of("fixtures/us-house-too-long.yaml"), broken, Path.of("README.md"));
    browser.see("#table h2", "1 invalid, 1 non-compliant, 1 compliant");
    assertThat(browser.texts("#table .pill"))
        .containsExactly("INVALID", "NON-COMPLIANT", "COMPLIANT");
    browser.see("tbody tr:nth-child(1)", "Did you mean series?");
    browser.see("tbody tr:nth-child(2)", "670.6 V");
    browser.see("tbody tr:nth-child(3)", MARKUP);
    browser.see(".others", "README.md Skipped");
    assertThat(browser.texts("#injected")).isEmpty();

    browser.press("tbody tr:nth-child(2) [data-pdf]");
    assertThat(Client.pdfText(browser.downloaded("us-house-too-long.pdf")))
        .contains("NON-COMPLIANT", "670.6 V");

    browser.field("require").sendKeys(" ");
    browser.see("#table h2", "1 incomplete");
    browser.choose("jurisdiction", "nec-2020");
    browser.see("tbody tr:nth-child(3)", "2020");
    assertThat(browser.complaints()).isEmpty();

    Set<String> before = browser.driver().getWindowHandles();
    browser.press("tbody tr:nth-child(3) [name=open]");
    browser.await("a new tab", () -> browser.driver().getWindowHandles().size() > before.size());
    browser.driver().getWindowHandles().stream()
        .filter(tab -> !before.contains(tab))
        .forEach(browser.driver().switchTo()::window);
    browser.see(".verdict", "INCOMPLETE");
    browser.see("h1", MARKUP);
    browser.see(".facts", "2020");
    assertThat(browser.find(".verdict").getCssValue("border-top-style")).isEqualTo("solid");
  }

  @Test
  void tooLargeADropSaysSoAndLeavesNoTable() throws IOException {
    Path large = Files.write(folder.resolve("large.epw"), new byte[Limits.USUAL.bodyBytes()]);
    browser.driver().get(server.url() + "/review");
    browser.upload("files", Path.of("fixtures/us-house.yaml"));
    browser.see("#table", "COMPLIANT");
    browser.upload("files", large);
    browser.see("#table", "larger than the limit");
    assertThat(browser.texts("#table .pill")).isEmpty();
  }

  @Test
  void aDroppedFolderKeepsEachDesignWithItsOwnFiles() throws IOException {
    Path permits = folder.resolve("permits");
    for (String name :
        List.of("design.yaml", "module.PAN", "inverter.OND", "station.epw", "strings.csv")) {
      Files.copy(
          Path.of("fixtures/imports", name),
          Files.createDirectories(permits.resolve("whole")).resolve(name));
    }
    Files.copy(
        Path.of("fixtures/imports/design.yaml"),
        Files.createDirectories(permits.resolve("bare")).resolve("design.yaml"));
    browser.driver().get(server.url() + "/review");
    Map<String, Object> dragged =
        Map.of("items", List.of(), "files", List.of(permits.toString()), "dragOperationsMask", 1);
    for (String step : List.of("dragEnter", "dragOver", "drop")) {
      browser
          .driver()
          .executeCdpCommand(
              "Input.dispatchDragEvent", Map.of("type", step, "x", 300, "y", 200, "data", dragged));
    }
    browser.see("#table h2", "1 invalid, 1 compliant");
    browser.see("tbody tr:nth-child(1)", "permits/bare/design.yaml");
    browser.see("tbody tr:nth-child(1)", "module.PAN was not sent");
    browser.see(".others", "permits/whole/module.PAN Used");

    browser.press("#clear");
    assertThat(browser.find("#table").getText()).isEmpty();
    browser.upload("folder", permits);
    browser.see("#table h2", "1 invalid, 1 compliant");
  }
}
