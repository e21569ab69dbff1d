package org.camwright.internal.input.declaration;

/**
 * Keys of one table that belong together, such as those of a mill.
 *
 * @param title empty for the table's general keys
 * @param when what all of the keys need in order to apply
 */
public record Topic(Section table, String title, Condition when) {
  /**
   * Starts the declaration of a key.
   *
   * @param label a few words for a form or a table
   * @param help whole sentences for an engineer, with names of keys and values in backticks
   */
  public KeyDraft key(String name, String label, String help) {
    return new KeyDraft(this, name, label, help);
  }
}
