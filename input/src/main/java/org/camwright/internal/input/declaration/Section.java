package org.camwright.internal.input.declaration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A table of the job file, or the top of the file. Its keys are added as the class that declares it
 * is initialised, and only then, so that whoever can see the table sees all of them.
 */
public final class Section {
  /** What it means that a job has the table, or has not. */
  public enum Presence {
    /** It holds settings, which take their defaults without it. */
    IMPLIED,
    /** It asks for something, such as a keyway, and its keys apply only with it. */
    STATED,
    /** The same, but there may be several, each headed in double brackets. */
    REPEATED
  }

  private final Optional<Section> parent;
  private final String name;
  private final String path;
  private final String label;
  private final String help;
  private final Presence presence;
  private final int most;
  private final Condition when;
  private final List<Need> needs;
  private final List<Key<?>> keys = new ArrayList<>();

  private Section(Optional<Section> parent, Draft draft, Presence presence, int most) {
    this.parent = parent;
    this.name = draft.name;
    this.path = parent.isPresent() ? parent.get().pathOf(name) : name;
    this.label = draft.label;
    this.help = draft.help;
    this.presence = presence;
    this.most = most;
    this.when = draft.when;
    this.needs = List.copyOf(draft.needs);
  }

  /** A table's declaration, up to its presence. */
  public static final class Draft {
    private final Optional<Section> parent;
    private final String name;
    private final String label;
    private final String help;
    private final List<Need> needs = new ArrayList<>();
    private Condition when = Condition.always();

    private Draft(Optional<Section> parent, String name, String label, String help) {
      this.parent = parent;
      this.name = name;
      this.label = label;
      this.help = help;
    }

    public Draft when(Condition condition) {
      when = when.and(condition);
      return this;
    }

    public Draft neededWhen(Condition condition, String cure) {
      needs.add(new Need(condition, cure));
      return this;
    }

    /** Says when the table is needed, if the messages for its missing keys say enough. */
    public Draft neededWhen(Condition condition) {
      return neededWhen(condition, "");
    }

    public Section implied() {
      return new Section(parent, this, Presence.IMPLIED, 1);
    }

    public Section stated() {
      return new Section(parent, this, Presence.STATED, 1);
    }

    public Section repeated(int most) {
      return new Section(parent, this, Presence.REPEATED, most);
    }
  }

  /** Returns the top of a file. */
  public static Section top(String label, String help) {
    return new Draft(Optional.empty(), "", label, help).implied();
  }

  /** Starts the declaration of a table within this one. */
  public Draft table(String name, String label, String help) {
    return new Draft(Optional.of(this), name, label, help);
  }

  /** Starts the declaration of a key. */
  public KeyDraft key(String name, String label, String help) {
    return topic("", Condition.always()).key(name, label, help);
  }

  public Topic topic(String title, Condition condition) {
    return new Topic(this, title, condition);
  }

  void add(Key<?> key) {
    keys.add(key);
  }

  String pathOf(String inner) {
    return path.isEmpty() ? inner : path + "." + inner;
  }

  public Optional<Section> parent() {
    return parent;
  }

  public String name() {
    return name;
  }

  /** Returns the dotted path, such as "cam.keyway", which is empty for the top of the file. */
  public String path() {
    return path;
  }

  /** Returns the line that heads the table. */
  public String heading() {
    return presence == Presence.REPEATED ? "[[" + path + "]]" : "[" + path + "]";
  }

  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  public Presence presence() {
    return presence;
  }

  /** Returns how many of the table a job may have. */
  public int most() {
    return most;
  }

  /** Returns when a job may have the table, provided that the table around it is in use. */
  public Condition when() {
    return when;
  }

  /** Returns when a job that may have the table must. */
  public Condition needed() {
    return Need.any(needs);
  }

  /** Returns what to tell a job that lacks the table, if it needs it. */
  public Optional<String> cure(Facts facts) {
    return Need.first(needs, facts).map(Need::cure);
  }

  public List<Key<?>> keys() {
    return List.copyOf(keys);
  }

  /** Returns whether a job may have the table. */
  public boolean applies(Facts facts) {
    return (parent.isEmpty() || parent.get().isInUse(facts)) && when.holds(facts);
  }

  /** Returns whether the table applies, and the job has it or is taken to. */
  public boolean isInUse(Facts facts) {
    return (presence == Presence.IMPLIED || facts.has(this)) && applies(facts);
  }

  public Condition present() {
    return new Condition.Present(this, true);
  }

  public Condition absent() {
    return new Condition.Present(this, false);
  }

  @Override
  public String toString() {
    return heading();
  }
}
