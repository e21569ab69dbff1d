package org.camwright.internal.input.toml;

import java.util.Optional;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.declaration.Facts;
import org.camwright.internal.input.declaration.Key;
import org.camwright.internal.input.declaration.OutlineFile;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.declaration.Written;

/** What a job says, as seen from one of its tables, which may be one entry of a repeated table. */
final class TableFacts implements Facts {
  private final Document document;
  private final Section section;
  private final Entries own;

  TableFacts(Document document, Section section, Entries own) {
    this.document = document;
    this.section = section;
    this.own = own;
  }

  private Entries entries(Section table) {
    if (table.equals(section)) {
      return own;
    }
    return table.parent().isEmpty()
        ? document.top()
        : entries(table.parent().get()).table(table.name());
  }

  @Override
  public Units units() {
    return document.units();
  }

  @Override
  public boolean has(Section table) {
    return entries(table).isPresent()
        || (table.presence() == Section.Presence.REPEATED
            && entries(table.parent().orElseThrow()).has(table.name()));
  }

  @Override
  public int size(Section table) {
    return entries(table).keys().size();
  }

  @Override
  public Optional<Written> written(Key<?> key) {
    return entries(key.table()).value(key.name());
  }

  @Override
  public boolean names(OutlineFile kind) {
    return document.names(kind);
  }
}
