package org.camwright.internal.cli.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.ZipFile;
import org.camwright.internal.cli.Cli;
import org.camwright.internal.cli.folder.SamplePoints;
import org.camwright.internal.cli.pipeline.Samples;
import org.camwright.internal.core.Tools;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The page, in real Chromium. */
class StudioBrowserTest {
  @TempDir static Path downloads;

  private static ChromeDriver browser;

  @TempDir Path folder;

  private Studio studio;
  private Path job;

  @BeforeAll
  static void launch() {
    Logger.getLogger("org.openqa.selenium").setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Tools.find("chromium", "chromium").toFile())
            .addArguments(
                "--headless",
                "--window-size=1366,900",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
    // Chromium will not start as root with its sandbox on.
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            downloads.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Tools.find("chromedriver", "chromium-driver").toFile())
                .build(),
            options);
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.quit();
    }
  }

  @BeforeEach
  void open() throws IOException {
    job = Files.writeString(folder.resolve("cam.toml"), Samples.text("three-lobe"));
    studio = new Studio(folder, "cam.toml", 0);
    browser.get(studio.address());
    await("verdict", "Passes");
  }

  @AfterEach
  void close() {
    browser.get("about:blank");
    studio.close();
  }

  private static WebElement the(String id) {
    return browser.findElement(By.id(id));
  }

  private static void until(String what, BooleanSupplier condition) {
    new WebDriverWait(browser, Duration.ofSeconds(90), Duration.ofMillis(25))
        .ignoring(WebDriverException.class)
        .withMessage(() -> what + "; the verdict is " + the("verdict").getText())
        .until(any -> condition.getAsBoolean());
  }

  private static void await(String id, String text) {
    until(id + " to say " + text, () -> the(id).getText().contains(text));
  }

  private static void type(String path, String value) {
    WebElement field = the("field-" + path);
    // A table that the job leaves out starts folded.
    field
        .findElements(By.xpath("ancestor::details[not(@open)]/summary"))
        .forEach(WebElement::click);
    field.sendKeys(Keys.chord(Keys.CONTROL, "a"), value);
  }

  private static String text() {
    return the("text").getDomProperty("value");
  }

  private static void tab(String name) {
    browser.findElement(By.xpath("//button[@role='tab' and text()='" + name + "']")).click();
  }

  static List<String> samples() {
    return Samples.NAMES;
  }

  @ParameterizedTest
  @MethodSource("samples")
  void eachSampleCanBeChangedCheckedAndDownloaded(String name) throws IOException {
    the("open").click();
    until("the gallery", () -> the("sample-" + name).isDisplayed());
    the("sample-" + name).click();
    until(
        "the sample",
        () ->
            the("file-name").getDomProperty("value").equals(name + ".toml")
                && the("verdict").getText().startsWith("Passes"));
    type(text().contains("rad_per_s") ? "drive.rad_per_s" : "drive.rpm", "9");
    until(
        "the change",
        () ->
            text().matches("(?s).*(rpm|rad_per_s) = 9\n.*")
                && the("verdict").getText().startsWith("Passes"));
    assertThat(browser.findElements(By.cssSelector("#stage path"))).hasSizeGreaterThan(2);
    the("download").click();
    Path zip = downloads.resolve(name + ".zip");
    until("the download", () -> zip.toFile().length() > 0);
    try (ZipFile files = new ZipFile(zip.toFile())) {
      Path changed =
          Files.write(
              folder.resolve(name + ".toml"),
              files.getInputStream(files.getEntry(name + ".toml")).readAllBytes());
      SamplePoints.writeFor(text(), changed);
      assertThat(changed).hasContent(text());
      assertThat(files.getEntry(name + ".pdf")).isNotNull();
      assertThat(files.stream().anyMatch(entry -> entry.getName().endsWith(".nc")))
          .isEqualTo(text().contains("[machining]"));
      assertThat(
              new String(
                  files.getInputStream(files.getEntry(name + ".json")).readAllBytes(),
                  StandardCharsets.UTF_8))
          .isEqualTo(Cli.run("check", changed, "--json").out());
    }
  }

  @Test
  void anUndercutIsMarkedAndAFaultKeepsTheLastGoodPicture() {
    type("cam.support", "25 + 4cos(3t)");
    await("checks", "undercut by 7.00 mm");
    assertThat(browser.findElements(By.cssSelector("#stage .fault-mark"))).isNotEmpty();
    type("cam.bore", "x");
    await("fault-cam.bore", "expected a number");
    assertThat(browser.findElements(By.cssSelector("#stage .cam"))).hasSize(1);
    assertThat(the("download").isEnabled()).isFalse();
  }

  @Test
  void theShaftMovesByMouseAndKeysAndASliderByKeys() {
    new Actions(browser).clickAndHold(the("shaft")).moveByOffset(-20, 0).release().perform();
    until(
        "the drag",
        () -> !text().contains("[17, 0]") && !the("headlines").getText().contains("30.021"));
    type("cam.shaft", "17, 0");
    await("headlines", "30.021");
    the("shaft").sendKeys(Keys.ARROW_UP);
    until("the key", () -> text().contains("shaft = [17, 0.1] "));
    the("slider-cam.bore").sendKeys(Keys.ARROW_RIGHT);
    until("the slider", () -> text().contains("bore = 8.1\n"));
  }

  @Test
  void theCursorFollowsPlayAndScrubAndTheToolpathHasItsCutter() {
    browser.executeScript(
        "const angle = document.getElementById('angle'); angle.value = 90; angle.dispatchEvent(new Event('input'))");
    // At 90° the velocity is (17 + 6) mm a radian, at 100 rpm.
    await("plots", "240.86");
    the("play").click();
    until("the turn", () -> !the("angle-text").getText().equals("90°"));
    tab("Toolpath");
    await("caption", "magnified 1000 times");
    assertThat(browser.findElements(By.cssSelector("#other-view .cutter, #other-view .error")))
        .hasSize(2);
  }

  @Test
  void savingKeepsCommentsAndNeverOverwritesAnotherEditor() throws IOException {
    type("cam.bore", "9");
    the("save").click();
    await("save", "Saved");
    assertThat(job).hasContent(Samples.text("three-lobe").replace("bore = 8", "bore = 9"));
    Files.writeString(
        job, Samples.text("three-lobe").replace("Three-lobe cam", "<img src=x> & co"));
    await("job-name", "<img src=x> & co");
    type("cam.bore", "7");
    until("the edit", () -> text().contains("bore = 7"));
    Files.writeString(job, Samples.text("roller"));
    the("save").click();
    await("notice", "changed in another editor");
    assertThat(job).hasContent(Samples.text("roller"));
    the("take-theirs").click();
    await("job-name", "Roller cam");
  }

  @Test
  void aSearchShowsItsMapAndTextCanBeEdited() {
    type("cam.shaft", "auto");
    until("the map", () -> the("view-tabs").getText().contains("Dwell map"));
    tab("Dwell map");
    assertThat(browser.findElements(By.cssSelector("#other-view .tile"))).hasSizeGreaterThan(500);
    tab("Text");
    the("text").sendKeys(Keys.chord(Keys.CONTROL, Keys.END), "tabz = 1");
    await("problems", "machining.tabz: unknown key");
    the("problems").findElement(By.xpath(".//button[text()='Remove']")).click();
    until("the key to go", () -> !the("text").getDomProperty("value").contains("tabz"));
  }

  @Test
  void aDraftIsCompletedEvenIfAFaultFollowsAtOnce() {
    browser.executeScript(
        """
   const edit = (id, value) => { const field = document.getElementById(id); field.value = value; field.dispatchEvent(new Event('input')); };
   document.addEventListener('redrawn', () => edit('field-cam.bore', 'x'), { once: true });
   edit('field-drive.rpm', '200');
   """);
    await("fault-cam.bore", "expected a number");
    new Actions(browser).click(browser.findElement(By.cssSelector("#plots svg"))).perform();
    until("the middle of the turn", () -> the("angle-text").getText().matches("(179|180|181)°"));
    browser.executeScript(
        "const angle = document.getElementById('angle'); angle.value = 90; angle.dispatchEvent(new Event('input'))");
    await("plots", "481.71");
    assertThat(browser.findElements(By.cssSelector("#plots .outdated"))).isEmpty();
  }
}
