package org.ewl.bench;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ewl.api.Estimate;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One run of a JMH benchmark in a fresh JVM. A smoke test runs it briefly, in this JVM. */
final class Fork {
  static final String VECTOR_MODULE = "--add-modules=jdk.incubator.vector";

  private static final String CLASS_PATH = "java.class.path";

  private final ChainedOptionsBuilder options;
  private final boolean smoke;
  private Mode mode = Mode.AverageTime;
  private int jvms;
  private String classPath = System.getProperty(CLASS_PATH);

  Fork(Settings settings, Class<?> benchmark, String method) {
    smoke = settings.smoke();
    jvms = smoke ? 0 : 1;
    options =
        new OptionsBuilder()
            .include(benchmark.getName() + "." + method + "$")
            .timeUnit(TimeUnit.MICROSECONDS)
            .jvmArgs(VECTOR_MODULE)
            .warmupTime(TimeValue.milliseconds(400))
            .measurementTime(TimeValue.milliseconds(smoke ? 10 : 300))
            .syncIterations(false)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    iterations(3, 5);
  }

  Fork at(Point point) {
    return with("point", point.encoded());
  }

  Fork with(String parameter, Object value) {
    options.param(parameter, value.toString());
    return this;
  }

  Fork iterations(int warming, int measured) {
    options.warmupIterations(smoke ? 0 : warming).measurementIterations(smoke ? 2 : measured);
    return this;
  }

  /** Pools several JVMs, since their compilers do not all make equally quick code. */
  Fork jvms(int count) {
    jvms = smoke ? jvms : count;
    return this;
  }

  Fork heap(int megabytes) {
    options.jvmArgsAppend("-Xmx" + megabytes + "m");
    return this;
  }

  /** Runs on a JVM with just these flags, and fails unless they select the kernel. */
  Fork on(Path java, List<String> flags, String kernel) {
    jvms = Math.max(1, jvms);
    options.jvm(java.toString()).jvmArgs(flags.toArray(String[]::new));
    return with("kernel", kernel);
  }

  /** Runs the benchmark of the same name from other classes. */
  Fork withClassPath(String other) {
    jvms = Math.max(1, jvms);
    classPath = other;
    return this;
  }

  /** Makes each iteration one call. */
  Fork singleCalls(int warming, int measured) {
    mode = Mode.SingleShotTime;
    options.warmupIterations(smoke ? 0 : warming).measurementIterations(smoke ? 1 : measured);
    return this;
  }

  /** The time of a call in seconds. */
  Estimate seconds() {
    return Figures.ofRepeats(eachInSeconds().toArray());
  }

  DoubleStream eachInSeconds() {
    return run().mapToDouble(iteration -> 1e-6 * iteration.getPrimaryResult().getScore());
  }

  /** The time of a trial move in µs. */
  Estimate trialMicroseconds() {
    return Figures.ofRepeats(
        run()
            .flatMap(iteration -> iteration.getRawSecondaryResults().get("trials").stream())
            .mapToDouble(trials -> trials.getScore())
            .toArray());
  }

  private Stream<IterationResult> run() {
    // JMH has no option for a fork's class path: it passes on this property.
    String own = System.setProperty(CLASS_PATH, classPath);
    try {
      return new Runner(options.mode(mode).forks(jvms).build())
          .runSingle().getBenchmarkResults().stream()
              .map(BenchmarkResult::getIterationResults)
              .flatMap(Collection::stream);
    } catch (RunnerException e) {
      throw new IllegalStateException("A benchmark failed", e);
    } finally {
      System.setProperty(CLASS_PATH, own);
    }
  }
}
