package org.pitest.mutationtest.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.pitest.classpath.CodeSource;
import org.pitest.mutationtest.engine.MutationDetails;

/**
 * Groups the mutants of many classes for one Java, which WarmRuns makes safe. PIT takes no plugin
 * for this, so this class stands before its own of the same name on the class path.
 */
public class DefaultMutationGrouperFactory implements MutationGrouperFactory {
  private static final int MUTANTS_A_RUN = 400;

  @Override
  public String description() {
    return "Many classes in one Java";
  }

  @Override
  public MutationGrouper makeFactory(Properties settings, CodeSource code, int threads, int size) {
    return (classes, mutants) -> {
      List<MutationDetails> all = new ArrayList<>(mutants);
      List<List<MutationDetails>> runs = new ArrayList<>();
      for (int from = 0; from < all.size(); from += MUTANTS_A_RUN) {
        runs.add(new ArrayList<>(all.subList(from, Math.min(all.size(), from + MUTANTS_A_RUN))));
      }
      return runs;
    };
  }
}
