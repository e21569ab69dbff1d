package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.camwright.internal.cli.pipeline.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When solids are written, and what becomes of their files. */
class SolidFilesTest {
  private static final String CAM = Shop.UNMACHINED;
  private static final String YOKED = CAM + "[yoke]\nwall = 12\n";
  private static final String FAILING = CAM.replace("bore = 8", "bore = 45");
  private static final String ALL = "--only=step,stl,3mf,sldcrv";

  private Shop shop;

  @BeforeEach
  void open(@TempDir Path folder) {
    shop = new Shop(folder);
  }

  private List<String> names() throws IOException {
    return Cli.names(shop.out());
  }

  @Test
  void stepIsUsualAndAlsoAddsToTheUsualOrTheNamed() throws IOException {
    shop.build("feed.toml", YOKED, "--also", "3MF");
    assertThat(names())
        .contains("feed.dxf", "feed.step", "feed-yoke.step", "feed-assembly.step", "feed-yoke.3mf")
        .doesNotContain("feed.stl", "feed.sldcrv");
    shop.build("feed.toml", CAM.replace("25 +", "26 +"), "--only", "dxf", "--also", "stl");
    assertThat(names()).containsExactly("feed.dxf", "feed.stl");
  }

  @Test
  void anUnknownFormatIsRefusedWithTheKnownOnes() throws IOException {
    Cli build = shop.build("feed.toml", CAM, "--also", "iges");
    assertThat(build.status()).isEqualTo(2);
    assertThat(build.err()).contains("'iges' is not one of", "step, stl, 3mf, sldcrv");
  }

  @Test
  void aPartWithoutAThicknessHasNoSolidAndIsRefusedOne() throws IOException {
    String flat = YOKED.replace("thickness = 2\n", "") + "thickness = 3\n";
    assertThat(shop.build("feed.toml", flat, "--also", "sldcrv").status()).isZero();
    assertThat(names())
        .contains("feed.sldcrv", "feed-yoke.step")
        .doesNotContain("feed.step", "feed-assembly.step");
    Map<String, String> before = shop.contents();
    for (String option : List.of("--only=step", "--also=stl", "--only=dxf,3mf")) {
      Cli build = shop.build("feed.toml", flat.replace("25 +", "26 +"), option);
      assertThat(build.status()).isEqualTo(2);
      assertThat(build.err())
          .contains("feed.toml: cam.thickness: the cam has no thickness")
          .hasLineCount(1);
    }
    assertThat(shop.contents()).isEqualTo(before);
  }

  @Test
  void aFailedDesignLosesItsSolidsUnlessForcedAndThenMarked() throws IOException {
    shop.build("feed.toml", CAM, ALL);
    assertThat(shop.build("feed.toml", FAILING, ALL).status()).isOne();
    assertThat(names()).isEmpty();
    assertThat(shop.build("feed.toml", FAILING, ALL, "--force").status()).isOne();
    assertThat(names())
        .containsExactly("feed-NOT-FOR-MANUFACTURE.sldcrv", "feed.3mf", "feed.step", "feed.stl");
    assertThat(shop.contents().get("feed.step")).contains("PRODUCT('NOT FOR MANUFACTURE");
    assertThat(shop.contents().get("feed.stl").substring(0, 80)).contains("NOT FOR MANUFACTURE");
    try (FileSystem zip = FileSystems.newFileSystem(shop.out("feed.3mf"))) {
      assertThat(Files.readString(zip.getPath("3D/3dmodel.model"))).contains("NOT FOR MANUFACTURE");
    }
    shop.build("feed.toml", CAM, "--only=sldcrv");
    assertThat(names()).containsExactly("feed.sldcrv");
  }

  @Test
  void aPartThatIsNoOneSolidIsNamed() throws IOException {
    String groove = Samples.text("groove").replace("bore = 12", "bore = 60");
    for (String job :
        List.of(
            CAM.replace("bore = 8", "bore = 90"),
            groove.substring(0, groove.indexOf("[machining]")))) {
      Cli build = shop.build("feed.toml", job, "--only=step,stl,dxf", "--force");
      assertThat(build.status()).isOne();
      assertThat(build.out()).contains("No solid of the cam was written");
      assertThat(names()).containsExactly("feed.dxf");
    }
  }

  @Test
  void theBytesAreTheSameInAnyLocaleAndTimeZone() throws IOException {
    shop.build("feed.toml", YOKED, ALL);
    Map<String, String> first = shop.contents();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG-u-nu-arab"));
      TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
      shop.build("feed.toml", YOKED, ALL);
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
    assertThat(shop.contents()).hasSize(10).isEqualTo(first);
  }

  @Test
  void anEditedSolidOrOneOfTheUsersOwnIsSetAside() throws IOException {
    shop.build("feed.toml", CAM, "--only=stl,3mf");
    String edited = shop.edit("feed.stl", "supports");
    String own = shop.edit("feed.step", "mine");
    String unrelated = shop.edit("feed-assembly.step", "mine too");
    shop.build("feed.toml", CAM.replace("25 +", "26 +"), "--only=step");
    assertThat(shop.contents())
        .containsEntry("feed.stl.kept-1", edited)
        .containsEntry("feed.step.kept-1", own)
        .containsEntry("feed-assembly.step", unrelated)
        .doesNotContainKeys("feed.stl", "feed.3mf");
  }

  @Test
  void aStaleSolidIsKnownWithoutItsLedger() throws IOException {
    shop.build("feed.toml", YOKED, "--only=step,stl,3mf");
    Files.delete(shop.out(".feed.camwright"));
    shop.build("feed.toml", FAILING, "--only=step");
    assertThat(names()).hasSize(7).isEqualTo(shop.setAside());
  }

  @Test
  void aBatchIsRefusedIfAJobIsNamedAsAnothersAssembly() throws IOException {
    Path other = shop.write("feed-assembly.toml", CAM);
    Cli build = shop.build("feed.toml", YOKED, other.toString());
    assertThat(build.err()).contains("would write the same file");
    assertThat(shop.out()).doesNotExist();
  }
}
