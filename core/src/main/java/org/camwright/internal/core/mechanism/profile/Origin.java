package org.camwright.internal.core.mechanism.profile;

/** Where a profile came from, which its drawing tells. */
public sealed interface Origin {
  /** Does one thing for each kind of origin. */
  interface Visitor<R> {
    R of(Given origin);

    R of(Polygon origin);

    R of(Searched origin);

    R of(Follower origin);

    R of(HalfProgram origin);
  }

  <R> R accept(Visitor<R> visitor);

  /** A formula or a file, which the reader of the job has named. */
  record Given(String title) implements Origin {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.of(this);
    }
  }

  /** A Reuleaux polygon. */
  record Polygon(int sides, boolean regular) implements Origin {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.of(this);
    }
  }

  /** The best series of odd harmonics that a search found. */
  record Searched(int highestOrder) implements Origin {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.of(this);
    }
  }

  /** The envelope of a follower, or of a conjugate pair's second one. */
  record Follower(boolean second) implements Origin {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.of(this);
    }
  }

  /** The constant-breadth envelope for half a turn of a program. */
  record HalfProgram() implements Origin {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.of(this);
    }
  }
}
