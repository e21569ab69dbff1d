package org.camwright.internal.cli.proof;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

/** Finds the tests of this package by what they claim. */
final class Proofs {
  private Proofs() {}

  /** Returns the tests that carry an annotation and that JUnit runs. */
  static List<Method> marked(Class<? extends Annotation> claim) {
    return ReflectionSupport.findAllClassesInPackage(
            Proofs.class.getPackageName(),
            JobProof.class::isAssignableFrom,
            name -> name.endsWith("Test"))
        .stream()
        .filter(type -> !type.isAnnotationPresent(Disabled.class))
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .filter(
            test ->
                test.isAnnotationPresent(claim)
                    && test.isAnnotationPresent(Test.class)
                    && !test.isAnnotationPresent(Disabled.class))
        .sorted(Comparator.comparing(Method::toString))
        .toList();
  }
}
