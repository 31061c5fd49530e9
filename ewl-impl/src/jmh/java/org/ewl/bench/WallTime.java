package org.ewl.bench;

import static org.ewl.bench.Figures.ratio;
import static org.ewl.bench.Figures.seconds;

import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.ewl.Ewl;
import org.ewl.api.Estimate;
import org.ewl.api.Simulation;
import org.ewl.api.SimulationResult;

/** How long a user waits for whole simulations of a slit, with their set-up and equilibration. */
record WallTime(Settings settings, Report report, Release release) {
  private static final double TARGET_ERROR = 1e-3;
  private static final int WARM_JVMS = 3;
  private static final int FRESH_JVMS = 7;

  /** A run that ends short of its target must not count as a quick one. */
  static SimulationResult toTarget(Simulation simulation) {
    SimulationResult result = Ewl.simulate(simulation.untilPressureError(TARGET_ERROR));
    if (result.pressure().standardError() > TARGET_ERROR) {
      throw new IllegalStateException("A run missed its target error: " + result);
    }
    return result;
  }

  void toTargetError() throws InterruptedException {
    for (Point point : settings.cases(Point.SIMULATED)) {
      report.attempt(point, () -> toTargetError(point));
    }
  }

  private void toTargetError(Point point) {
    // A short run needs more calls than a long one before all its code is compiled.
    byTurns(
        "warm",
        WARM_JVMS,
        () -> infiniteWalls(point).singleCalls(6, 7),
        () -> papersBox(point).singleCalls(1, 3));
    byTurns(
        "first in a JVM",
        FRESH_JVMS,
        () -> infiniteWalls(point).singleCalls(0, 1),
        () -> papersBox(point).singleCalls(0, 1));
    report.add("100 ions, warm", papersBox(point).singleCalls(3, 5).seconds(), "s");
  }

  /** A shared machine's speed drifts within a minute, so the two take turns, a JVM at a time. */
  private void byTurns(String when, int jvms, Supplier<Fork> today, Supplier<Fork> released) {
    DoubleStream.Builder ours = DoubleStream.builder();
    DoubleStream.Builder theirs = DoubleStream.builder();
    for (int turn = 0; turn < settings.amount(jvms, 1); turn++) {
      today.get().eachInSeconds().forEach(ours);
      release.measure(released.get(), Fork::eachInSeconds).ifPresent(all -> all.forEach(theirs));
    }
    Estimate time = Figures.ofRepeats(ours.build().toArray());
    report.add("infinite walls, " + when, time, "s");
    if (release.classPath().isPresent()) {
      Estimate before = Figures.ofRepeats(theirs.build().toArray());
      report.add("release, " + when, before, "s");
      report.add("speed over the release's, " + when, ratio(before, time), "times");
    }
  }

  private Fork infiniteWalls(Point point) {
    return new Fork(settings, CallBenchmark.class, "betweenInfiniteWalls").at(point);
  }

  private Fork papersBox(Point point) {
    return new Fork(settings, CallBenchmark.class, "simulation").at(point);
  }

  void ofTwoChains() {
    report.startCase(Point.MONOLAYER);
    Simulation one =
        Point.MONOLAYER.simulation(1).withEquilibration(400).withSweeps(settings.amount(2000, 200));
    Ewl.simulate(one.withChains(2));
    double[] gains = new double[settings.amount(4, 2)];
    for (int repeat = 0; repeat < gains.length; repeat++) {
      gains[repeat] =
          2 * seconds(() -> Ewl.simulate(one)) / seconds(() -> Ewl.simulate(one.withChains(2)));
    }
    report.add("sweeps a second of two chains over one", Figures.ofRepeats(gains), "times");
  }
}
