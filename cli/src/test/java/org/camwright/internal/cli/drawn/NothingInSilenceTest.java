package org.camwright.internal.cli.drawn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.camwright.internal.input.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A disc of radius 25 on the layer CAM, with something else in its drawing. */
class NothingInSilenceTest {
  private static final String CAM = "0 CIRCLE 8 CAM 10 0 20 0 40 25 ";
  private static final String TILTED = " 10 0 20 0 40 5 210 1 220 0 230 0 ";
  private static final String TABLES =
      "0 LTYPE 2 Strich 49 3 49 -1 0 LAYER 2 COLD 70 1 0 LAYER 2 DARK 62 -7";
  private static final String BLOCKS =
      "0 BLOCK 2 linked 70 4 1 bore.dxf 0 ENDBLK"
          + " 0 BLOCK 2 bore 0 CIRCLE 8 HOLES 10 0 20 0 40 4 0 ENDBLK"
          + " 0 BLOCK 2 itself 0 INSERT 2 itself 0 ENDBLK"
          + " 0 BLOCK 2 faulty 0 SPLINE 71 3 40 1 10 0 20 0 0 CIRCLE"
          + TILTED
          + "0 ENDBLK";

  private static Drawn disc(String entities, String keys) throws BadInput {
    Drawn cam = Drawn.of(Drawn.dxf(4, TABLES, BLOCKS, CAM + entities), keys);
    assertThat(cam.number("profile.min_radius")).isCloseTo(25, within(1e-6));
    return cam;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 INSERT 2 linked                                     |0|external references to "bore.dxf"
          0 IMAGE 10 0 20 0                                     |0|images
          0 PDFUNDERLAY                                         |0|underlays
          0 ACAD_PROXY_ENTITY                                   |0|proxy entities
          0 ACMHOLE                                             |0|"ACMHOLE" entities
          0 HATCH 71 0                                          |0|hatches
          0 POLYLINE 70 64 0 VERTEX 10 0 20 0 0 SEQEND          |0|meshes
          0 CIRCLE 10 5 20 0                                    |0|curves of no size
          0 CIRCLE 10 5 20 0 40 0.002                           |0|too small or too thin
          0 CIRCLE 8 Defpoints 10 0 20 0 40 4                   |0|Defpoints
          0 INSERT 8 DARK 2 bore                                |0|layers that are off
          0 CIRCLE 6 Strich 10 0 20 0 40 4                      |1|broken type "Strich"
          0 CIRCLE 10 0 20 0 30 8 40 4                          |1|different heights
          0 LWPOLYLINE 70 1 43 1 10 0 20 0 10 5 20 0 10 0 20 5  |1|has a width
          0 LWPOLYLINE 90 4 70 1 10 0 20 0 10 5 20 0 10 0 20 5  |1|fewer vertices
          0 SPLINE 70 1 11 0 21 0 11 5 21 0 11 0 21 5           |1|only fit points
          0 ARC 10 40 20 0 40 3 50 0 51 300                     |0|beside the cam
          0 CIRCLE 8 PITCH 10 0 20 0 40 31                      |0|layer "PITCH" round the cam
          0 CIRCLE 8 Blank 10 0 20 0 40 40 0 CIRCLE 8 Pitch 10 0 20 0 40 31 |0|layer "Blank" round the cam
          0 CIRCLE 8 Base_circle 10 0 20 0 40 18 0 INSERT 2 bore|1|"Base_circle" was taken for construction
          0 CIRCLE 8 Construction 10 20 20 0 40 9               |0|construction
          0 CIRCLE 8 L2 10 5 20 0 40 19.9999                    |0|"L2" was taken for construction
          0 CIRCLE 8 L2 10 5 20 0 40 20 0 INSERT 2 bore         |1|"L2" was taken for construction
          0 CIRCLE 10 0 20 0 40 6 0 LWPOLYLINE 70 1 10 4 20 -2 10 7.8 20 -2 10 7.8 20 2 10 4 20 2 |2|holes that cross
          0 CIRCLE 8 L2 10 2 20 0 40 19                         |1|a large contour on the layer "L2"
          0 CIRCLE 8 CAM 10 0 20 0 40 19                        |1|runs parallel
          0 CIRCLE 10 6 20 0 40 4 0 CIRCLE 10 10 20 0 40 4      |2|holes that cross
          0 ELLIPSE 10 0 20 0 11 8 21 0 40 0.3 0 ELLIPSE 10 0 20 0 11 0 21 8 40 0.3 |2|holes that cross
          """)
  void whatIsLeftOutOrAssumedIsNamed(String entities, int holes, String words) throws BadInput {
    Drawn cam = disc(entities, "");
    assertThat(cam.doubts("outline")).contains(words);
    assertThat(cam.number("outline.holes")).isEqualTo(holes);
  }

  @Test
  void anArrayOfTooManyEllipsesIsRefused() {
    assertThatThrownBy(() -> disc("0 INSERT 2 bore 41 1.5 70 200 71 200 44 20 45 20", ""))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("2000");
  }

  @Test
  void aHubOnAnotherLayerDoesNotTakeTheBoresPlace() throws BadInput {
    Drawn cam =
        disc("0 CIRCLE 8 CAM 10 0 20 0 40 5 0 CIRCLE 8 HUB 10 0 20 0 40 11", "layer = 'CAM'");
    assertThat(cam.doubts("outline")).contains("taken for a hub");
    assertThat(cam.number("outline.holes")).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "0 CIRCLE 8 cold" + TILTED,
        "0 CIRCLE 8 DARK" + TILTED,
        "0 CIRCLE 60 1" + TILTED,
        "0 CIRCLE 67 1" + TILTED,
        "0 CIRCLE 8 COLD 10 none",
        "0 INSERT 8 COLD 2 absent 0 INSERT 8 COLD 2 itself 0 INSERT 8 COLD 2 linked",
        "0 INSERT 8 COLD 2 bore 70 30000 71 30000",
        "0 IMAGE 8 DARK 0 MTEXT 1 note 0 DIMENSION 0 POINT 8 Defpoints 0 HATCH 71 1",
        "0 LWPOLYLINE 8 CAM 70 1 10 25 20 0 42 1 10 -25 20 0 42 1"
      })
  void whatIsHiddenUnusedOrNoEdgeIsNeitherRefusedNorNamed(String entities) throws BadInput {
    Drawn cam = disc(entities, "");
    assertThat(cam.doubts("outline") + cam.doubts("units")).isEmpty();
    assertThat(cam.number("outline.holes")).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 CIRCLE 8 X" + TILTED + "|XY plane|faulty entities on the layer \"X\"",
        "0 INSERT 8 X 2 faulty|knots or weights|faulty entities",
        "0 INSERT 8 X 2 absent|does not hold|faulty entities",
        "0 LINE 8 X 10 0 20 0 11 1e9 21 0|too far away|too far away",
        "0 ARC 8 X 10 0 20 0 40 4 50 0 51 350|inside the cam is open|an open contour",
        "0 CIRCLE 8 X 10 30 20 0 40 9|several parts|crosses the outline"
      })
  void aFaultOnALayerThatTheJobDoesNotPickIsOnlyNamed(String entities, String refusal, String words)
      throws BadInput {
    assertThatThrownBy(() -> disc(entities, "")).hasMessageContaining(refusal);
    assertThat(disc(entities, "layer = 'cam'").doubts("outline")).contains(words);
  }

  @Test
  void aFaultOnThePickedLayerIsRefusedFromWithinABlockToo() {
    assertThatThrownBy(
            () ->
                Drawn.of(
                    Drawn.dxf(
                        4,
                        "",
                        "0 BLOCK 2 b 0 CIRCLE 8 CAM" + TILTED + "0 ENDBLK",
                        CAM + "0 INSERT 8 X 2 b"),
                    "layer = 'CAM'"))
        .hasMessageContaining("XY plane");
  }

  @Test
  void theJobMayPickWhatWouldBeTakenForAPitchCurve() throws BadInput {
    Drawn cam =
        Drawn.of(
            Drawn.dxf(CAM + "0 CIRCLE 8 PITCH 10 0 20 0 40 31"), "layer = 'PITCH'\nholes = false");
    assertThat(cam.number("profile.min_radius")).isCloseTo(31, within(1e-6));
  }

  @Test
  void aPlateWithAWindowIsNoBlankWhateverItsLayer() throws BadInput {
    Drawn plate =
        Drawn.of(Drawn.dxf(CAM + "0 CIRCLE 8 BASE 10 0 20 0 40 40 0 CIRCLE 10 32 20 0 40 2"), "");
    assertThat(plate.number("profile.min_radius")).isCloseTo(40, within(1e-6));
    assertThat(plate.number("outline.holes")).isEqualTo(2);
  }

  @Test
  void anOutlineOfEqualAreaAboutTheSameMiddleIsNoCopy() throws BadInput {
    String two = "0 ELLIPSE 10 0 20 0 11 30 21 0 40 0.5 0 ELLIPSE 10 0 20 0 11 0 21 30 40 0.5";
    assertThat(Drawn.of(Drawn.dxf(two), "").doubts("outline")).contains("crosses the outline");
    assertThat(Drawn.of(Drawn.dxf(two), "contour = 2").number("profile.min_radius"))
        .isCloseTo(7.5, within(1e-6));
  }

  @Test
  void aClippedBlockIsNamed() throws BadInput {
    assertThat(
            disc("0 INSERT 2 bore 0 ENDSEC 0 SECTION 2 OBJECTS 0 SPATIAL_FILTER", "")
                .doubts("outline"))
        .contains("clipped");
  }

  @ParameterizedTest
  @CsvSource({"6, 25, 50000.00 mm", "1, 25, 1270.00 mm", "4, 1, 2.00 mm", "4, 0.025, 0.05 mm"})
  void aHeaderThatMakesAnUnlikelySizeIsDoubted(int units, double radius, String size)
      throws BadInput {
    var file = Drawn.dxf(units, "", "", "0 CIRCLE 10 0 20 0 40 " + radius);
    assertThat(Drawn.of(file, "").doubts("units")).contains(size + " across", "file_units");
    assertThat(Drawn.of(file, "file_units = 'mm'").doubts("units")).isEmpty();
  }

  @Test
  void aCamTooSmallToCutIsRefusedForItsUnits() {
    assertThatThrownBy(() -> Drawn.of(Drawn.dxf("0 CIRCLE 10 0 20 0 40 0.002"), ""))
        .hasMessageContaining("file_units");
  }
}
