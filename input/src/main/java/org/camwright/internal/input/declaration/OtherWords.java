package org.camwright.internal.input.declaration;

import java.util.Collection;
import java.util.List;

/**
 * The trade's other words for our choices. They are suggested and never taken, so that a job has
 * one spelling, and because a word such as "sine" means different things in different books.
 */
final class OtherWords {
  /**
   * Each line has a choice, and then its other words. A word may stand for choices of different
   * keys, as "down" does for a fall and for climb milling.
   */
  private static final String TABLE =
      """
      rise lift up outstroke advance ascent
      fall return down drop descent return-stroke retract
      dwell rest pause hold idle
      constant-velocity linear uniform uniform-velocity constant-speed
      parabolic constant-acceleration uniform-acceleration quadratic
      harmonic simple-harmonic shm cosine sine sinusoidal
      cycloidal sine sinusoidal sine-acceleration bestehorn
      modified-sine ms mod-sine
      modified-trapezoid mt mod-trap modified-trapezoidal
      3-4-5 345 quintic polynomial-345 3-4-5-polynomial
      4-5-6-7 4567 septic polynomial-4567 4-5-6-7-polynomial
      cw clockwise
      ccw anticlockwise anti-clockwise counterclockwise counter-clockwise acw
      flat mushroom tappet bucket flat-faced flat-face
      knife point pointed knife-edge
      roller wheel bearing
      yoke frame fork
      translating linear sliding reciprocating radial
      oscillating swinging pivoted pivoting rocking rocker arm lever
      outline points dxf svg drawing
      xy cartesian
      mm metric millimetre millimetres millimeter millimeters
      in imperial inch inches
      cm centimetre centimetres centimeter centimeters
      m metre metres meter meters
      um micron microns µm μm
      ft foot feet
      mil thou
      acetal pom delrin
      nylon polyamide pa pa6 pa66
      aluminium al alu
      case-hardened carburised carburized
      through-hardened quenched-and-tempered
      nodular ductile spheroidal sg
      four-bar 4-bar crank-rocker
      slider-crank crank-slider
      linuxcnc emc emc2
      grbl fluidnc grblhal
      siemens sinumerik 840d 828d
      mill router routing
      climb down down-milling
      conventional up up-milling
      off none dry
      flood m8 m08
      mist m7 m07
      controller control g41 g42
      computer cam software
      first-angle iso european
      third-angle ansi asme american
      """;

  private OtherWords() {}

  /** Returns those of a key's choices for which a word, in lower case and with hyphens, stands. */
  static List<String> meant(String word, Collection<String> choices) {
    return TABLE
        .lines()
        .map(line -> List.of(line.split(" ")))
        .filter(words -> choices.contains(words.get(0)) && words.contains(word))
        .map(words -> words.get(0))
        .toList();
  }
}
