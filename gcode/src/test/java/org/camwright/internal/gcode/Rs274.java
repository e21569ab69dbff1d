package org.camwright.internal.gcode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camwright.internal.core.Tools;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.Vec;
import org.camwright.internal.core.math.Angles;

/** LinuxCNC's own interpreter, and the path that it reads from a program. */
final class Rs274 {
  /** A feed move, with the height at its end. */
  record Feed(Segment path, double z, boolean level) {}

  private Rs274() {}

  /** Takes the diameter of tool 1 in inches, as the interpreter's tool table has it. */
  static List<Feed> read(String program, double toolInches, Path folder) throws IOException {
    Files.writeString(folder.resolve("part.nc"), program);
    Files.writeString(folder.resolve("tools.tbl"), "T1 P1 Z0 D" + toolInches + "\n");
    ProcessBuilder command =
        new ProcessBuilder(
                Tools.find("rs274", "linuxcnc-uspace").toString(),
                "-t",
                "tools.tbl",
                "-g",
                "part.nc")
            .directory(folder.toFile());
    command.environment().put("HOME", folder.toString());
    Tools.Output output = Tools.run(command);
    assertThat(output.status())
        .as(output.text().substring(Math.max(0, output.text().length() - 400)))
        .isZero();
    assertThat(output.text()).doesNotContain("MESSAGE(");
    List<Feed> feeds = new ArrayList<>();
    Vec at = Vec.ORIGIN;
    double z = 0;
    for (Matcher call =
            Pattern.compile("(STRAIGHT_TRAVERSE|STRAIGHT_FEED|ARC_FEED)\\((.*)\\)")
                .matcher(output.text());
        call.find(); ) {
      double[] n =
          Arrays.stream(call.group(2).split(",")).mapToDouble(Double::parseDouble).toArray();
      Vec to = new Vec(n[0], n[1]);
      double toZ = n[call.group(1).equals("ARC_FEED") ? 5 : 2];
      if (call.group(1).equals("ARC_FEED")) {
        Vec centre = new Vec(n[2], n[3]);
        double sweep =
            n[4] * Angles.positive(n[4] * (to.minus(centre).angle() - at.minus(centre).angle()));
        feeds.add(new Feed(Segment.bulged(at, to, Math.tan(sweep / 4)), toZ, toZ == z));
      } else if (call.group(1).equals("STRAIGHT_FEED")) {
        feeds.add(new Feed(new Segment.Line(at, to), toZ, toZ == z));
      }
      at = to;
      z = toZ;
    }
    return feeds;
  }
}
