package org.ewl.internal.loops;

import java.util.Optional;
import org.ewl.api.Kernel;
import org.ewl.internal.logging.Loggers;
import org.ewl.internal.tables.PairTable;

/** Chooses once between the vector and the plain loops, and logs why. */
public final class Kernels {
  private static final String MODULE = "jdk.incubator.vector";
  private static final Kernel ACTIVE = choose();
  private static final boolean DRAFTS = ACTIVE == Kernel.VECTOR && OptimisingCompiler.fuses();

  private Kernels() {}

  /** Returns the kernel that simulations use in this JVM. */
  public static Kernel active() {
    return ACTIVE;
  }

  public static Loops newLoops(Kernel kernel) {
    if (kernel == Kernel.PLAIN) {
      return new PlainLoops();
    }
    try {
      return new SeparateLoops(
          Class.forName(Kernels.class.getPackageName() + ".VectorLoops")
              .asSubclass(Loops.class)
              .getDeclaredConstructor()
              .newInstance());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the vector loops did not load", e);
    }
  }

  /** Returns whether {@link #newDraftLoops} works, and is fast. Only vectors make a draft pay. */
  public static boolean hasDraftLoops() {
    return DRAFTS;
  }

  public static DraftLoops newDraftLoops(DraftSums sums) {
    try {
      return Class.forName(Kernels.class.getPackageName() + ".VectorDraftLoops")
          .asSubclass(DraftLoops.class)
          .getDeclaredConstructor(DraftSums.class)
          .newInstance(sums);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the vector loops did not load", e);
    }
  }

  private static Kernel choose() {
    if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
      return plain("Java was started without --add-modules " + MODULE);
    }
    Optional<String> obstacle = OptimisingCompiler.obstacle();
    if (obstacle.isPresent()) {
      return plain("vectors are slow without the optimising compiler, and " + obstacle.get());
    }
    try {
      int lanes = newLoops(Kernel.VECTOR).lanes();
      if (lanes < PairTable.ODD) {
        return plain("the processor's vectors are narrower than 256 bits");
      }
      Loggers.of(Kernels.class).info("Using the vector kernel, with {} lanes", lanes);
      return Kernel.VECTOR;
    } catch (LinkageError e) {
      return plain(e.toString());
    }
  }

  private static Kernel plain(String reason) {
    Loggers.of(Kernels.class).info("Using the plain kernel: {}", reason);
    return Kernel.PLAIN;
  }
}
