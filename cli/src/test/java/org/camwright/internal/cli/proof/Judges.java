package org.camwright.internal.cli.proof;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the checks that a test takes to either side of their limits. The test fails unless it has
 * asserted, for each, one job that keeps it and one that does not.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Judges {
  String[] value();
}
