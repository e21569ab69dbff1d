package org.camwright.internal.input.declaration;

import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;
import org.camwright.internal.input.toml.Document;

/** A small format of its own, with a key of each kind, which no change to the job file touches. */
final class Shed {
  /** What a roof is made of. */
  enum Roof {
    TIN,
    CLAY_TILE,
    THATCH
  }

  final Section top = Section.top("Shed", "");
  final ChoiceKey<Roof> roof = top.key("roof", "Roof", "Its cover.").choice(Roof.TIN);
  final FlagKey lit = top.key("lit", "", "").flag(false);
  final NumberKey width =
      top.key("width", "", "")
          .autoWhen(lit.is(true))
          .neededWhen(roof.is(Roof.THATCH))
          .number(Range.length(2, 50), Varying.byUnits(30.0, 4.0));
  final NumberKey pitch =
      top.key("pitch", "", "")
          .when(roof.is(Roof.CLAY_TILE, Roof.THATCH))
          .assumed()
          .number(Range.angle(5, 60), Varying.when(lit.given(), 35.0, 25.0));
  final WholeKey posts = top.key("posts", "", "").whole(3, 9, 4);
  final PointKey place = top.key("place", "", "").point(Varying.fixed(new Vec(1.5, -2)));
  final TextKey name = top.key("name", "", "").text(TextKey.Role.TITLE);
  final LinesKey notes = top.key("notes", "", "").lines();
  final RowsKey pegs =
      top.key("pegs", "", "")
          .rows(new RowsKey.Column("x", Quantity.LENGTH), new RowsKey.Column("y", Quantity.LENGTH));
  final Section door = top.table("door", "Door", "The way in.").when(lit.is(true)).stated();
  final NumberKey gap =
      door.key("gap", "", "").number(Range.LENGTH, new Varying.Share(width, 4, "a quarter of "));
  final Section window =
      top.table("window", "", "").neededWhen(door.present(), "Add a window").repeated(3);

  Facts facts(String text) {
    try {
      return new Document(TextFile.of("shed.toml", text), top).root().facts();
    } catch (BadInput e) {
      throw new AssertionError(e);
    }
  }
}
