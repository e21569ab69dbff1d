package org.camwright.internal.input.table;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.units.Status;

/** What was done in reading a table, for its user to see. */
public final class Notes {
  /** A sentence, which warns if it rests on a guess. */
  public record Note(Status status, String words) {}

  private final List<Note> notes = new ArrayList<>();
  private final Purpose purpose;

  Notes(Purpose purpose) {
    this.purpose = purpose;
  }

  /** Returns the purpose, in whose terms a cure is worded. */
  Purpose purpose() {
    return purpose;
  }

  /** Notes what was guessed, and how to settle it. */
  void assume(String words) {
    notes.add(new Note(Status.WARN, words));
  }

  /** Notes what the table or the job leaves in no doubt. */
  void tell(String words) {
    notes.add(new Note(Status.PASS, words));
  }

  public List<Note> all() {
    return List.copyOf(notes);
  }
}
