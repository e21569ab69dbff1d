package org.camwright.internal.input.toml;

import java.util.Optional;

/**
 * One of a variant's changes, much as it was typed.
 *
 * @param measured the declared path of the key, if the change gives one a number or a list of them
 */
public record Said(String words, Optional<String> measured) {
  Said(String words) {
    this(words, Optional.empty());
  }
}
