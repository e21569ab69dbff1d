package org.camwright.internal.core.mechanism.inspection;

import java.util.Optional;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.Rotation;
import org.camwright.internal.core.mechanism.follower.Contact;
import org.camwright.internal.core.mechanism.follower.Follower;
import org.camwright.internal.core.mechanism.follower.FollowerRun;
import org.camwright.internal.core.mechanism.follower.Mount;
import org.camwright.internal.core.mechanism.follower.Restraint;
import org.camwright.internal.core.part.PartId;

/** Something that rides on the drawn cam, with its position against the shaft angle. */
public record Gauge(Mount mount, Cycle position, Rotation rotation) {
  /** Returns what of a follower rides on one of its cams. */
  public static Gauge of(FollowerRun run, PartId cam) {
    return !cam.isMain() && run.restraint() instanceof Restraint.Conjugate second
        ? new Gauge(second.mount(), second.position(), second.rotation())
        : new Gauge(run.follower().mount(), run.position(), run.cam().rotation());
  }

  /** Returns a ball that slides on the 0° line, or nothing if it cannot stay on the cam. */
  public static Optional<Gauge> ball(Cam cam, double radius) {
    Mount mount = new Mount.SlidingPoint(radius, 0, 1);
    return Follower.plain(mount, false)
        .output(cam)
        .map(position -> new Gauge(mount, position, cam.rotation()));
  }

  Contact contact(double shaftAngle) {
    return Contact.of(mount, position.at(shaftAngle), rotation);
  }

  /**
   * Returns the place on a wall of a contact, whose normal is turned round for a far side of -1.
   */
  Place place(Wall wall, Contact contact, int side, double shaftAngle) {
    double turn = rotation.sign() * shaftAngle;
    Vec normal = contact.normal().rotated(turn).times(side);
    Place found = wall.touched(contact.point().rotated(turn), normal);
    return new Place(wall, found.station(), found.point(), normal);
  }
}
