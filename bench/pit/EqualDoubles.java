import java.util.Collection;
import org.objectweb.asm.Opcodes;
import org.pitest.bytecode.analysis.ClassTree;
import org.pitest.mutationtest.build.InterceptorParameters;
import org.pitest.mutationtest.build.InterceptorType;
import org.pitest.mutationtest.build.MutationInterceptor;
import org.pitest.mutationtest.build.MutationInterceptorFactory;
import org.pitest.mutationtest.engine.Mutater;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.plugin.Feature;

/**
 * Leaves out the mutants that swap "less" and "less or equal" between two doubles. They differ only
 * where a calculated value meets its bound to the last bit, so nearly all are the same program.
 */
public final class EqualDoubles implements MutationInterceptorFactory, MutationInterceptor {
  private ClassTree mutated;

  @Override
  public String description() {
    return "No boundary mutants between doubles";
  }

  @Override
  public Feature provides() {
    return Feature.named("equaldoubles").withOnByDefault(true).withDescription(description());
  }

  @Override
  public MutationInterceptor createInterceptor(InterceptorParameters parameters) {
    return this;
  }

  @Override
  public InterceptorType type() {
    return InterceptorType.FILTER;
  }

  @Override
  public void begin(ClassTree type) {
    mutated = type;
  }

  @Override
  public Collection<MutationDetails> intercept(Collection<MutationDetails> all, Mutater mutater) {
    return all.stream().filter(mutant -> !isBetweenDoubles(mutant)).toList();
  }

  private boolean isBetweenDoubles(MutationDetails mutant) {
    if (!mutant.getMutator().endsWith("ConditionalsBoundaryMutator")) {
      return false;
    }
    int before =
        mutated
            .method(mutant.getId().getLocation())
            .orElseThrow()
            .realInstructionBefore(mutant.getInstructionIndex())
            .getOpcode();
    return before == Opcodes.DCMPL || before == Opcodes.DCMPG;
  }

  @Override
  public void end() {}
}
