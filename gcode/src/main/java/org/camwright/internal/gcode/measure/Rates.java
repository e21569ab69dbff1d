package org.camwright.internal.gcode.measure;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.machining.Cutter;
import org.camwright.internal.core.machining.Machine;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.gcode.read.Move;

/** Holds a program's feeds and speeds against those that the job gives for each tool. */
final class Rates {
  /** What is far from the job's. */
  enum Kind {
    FEED,
    PLUNGE,
    SPEED
  }

  /** The first move whose value is far from the job's. */
  record Stray(Kind kind, Move move, double value, double meant) {
    /** Returns whether it is so far above the job's that no milling tool survives it. */
    boolean isGross() {
      return value > GROSS * meant && move.bit().listed().orElse(null) instanceof Tool;
    }
  }

  /**
   * Past this factor no choice of material or tool explains a value. A metric feed in an inch
   * program is just past it.
   */
  private static final double GROSS = 20;

  /**
   * A value is far from the job's past this factor. Less would take in the feed on an arc, which
   * CAM systems correct.
   */
  private static final double FAR = 2.5;

  /**
   * A feed is far below the job's only past this factor, since ramps and tight arcs are slowed on
   * purpose.
   */
  private static final double CRAWL = 10;

  /**
   * Fast moves that are tried against the stock at most. CAM systems link their cuts at a high
   * feed, through what is cleared.
   */
  private static final int MOST_TRIED = 2000;

  private Rates() {}

  /** Returns the first stray of each kind. A gross one comes before any other. */
  static List<Stray> strays(List<Move> moves, Remains remains, Machine machine) {
    Map<Kind, Stray> found = new EnumMap<>(Kind.class);
    seek(moves, remains, machine, true, found);
    seek(moves, remains, machine, false, found);
    return List.copyOf(found.values());
  }

  private static void seek(
      List<Move> moves, Remains remains, Machine machine, boolean gross, Map<Kind, Stray> found) {
    int tried = 0;
    for (int i = 0; i < moves.size() && tried < MOST_TRIED; i++) {
      Move move = moves.get(i);
      if (move.rapid() || move.lowest() >= 0 || move.retracts() || move.bit().listed().isEmpty()) {
        continue;
      }
      for (Stray stray : strays(move, move.bit().listed().get(), machine)) {
        if (stray.isGross() == gross && !found.containsKey(stray.kind)) {
          tried++;
          if (remains.isMetBy(i)) {
            found.put(stray.kind, stray);
          }
        }
      }
    }
  }

  private static List<Stray> strays(Move move, Cutter cutter, Machine machine) {
    List<Stray> strays = new ArrayList<>();
    // On a torch, S only closes a relay.
    boolean hasSpeed = machine.match(mill -> true, beam -> beam.kind() == Beam.Kind.LASER);
    if (hasSpeed
        && move.powered()
        && (move.speed() > FAR * cutter.speed() || move.speed() < cutter.speed() / FAR)) {
      strays.add(new Stray(Kind.SPEED, move, move.speed(), cutter.speed()));
    }
    double fall = move.startZ() - move.endZ();
    double finish =
        machine
            .mill()
            .filter(mill -> mill.cutter().equals(cutter))
            .map(Mill::finishFeed)
            .orElse(cutter.feed());
    if (fall > move.path().length() && cutter instanceof Tool tool) {
      if (move.feed() > FAR * tool.plunge()) {
        strays.add(new Stray(Kind.PLUNGE, move, move.feed(), tool.plunge()));
      }
    } else if (move.feed() > FAR * Math.max(cutter.feed(), finish)
        || (fall == 0
            && isGentle(move)
            && move.feed() > 0
            && move.feed() < Math.min(cutter.feed(), finish) / CRAWL)) {
      strays.add(new Stray(Kind.FEED, move, move.feed(), cutter.feed()));
    }
    return strays;
  }

  /** In a tight arc the centre runs far slower than the cutting edge. */
  private static boolean isGentle(Move move) {
    return move.path().match(line -> true, arc -> arc.radius() > move.bit().radius());
  }
}
