package org.camwright.internal.cli.proof;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the keys whose effect a test shows against an independent value, each with its table, as
 * {@code cam.keyway.width}. {@link EveryKeyTest} runs the test again without each key, and with
 * another value of it, and wants it to fail both times.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Proves {
  String[] value();
}
