package org.ewl.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ewl.api.Estimate;

/**
 * The last release with its own JMH benchmarks, so that it is timed in the same minute as today's
 * code. It is built once from the commit that the API check names, since that check's jars lack the
 * internal packages.
 *
 * @param classPath nothing if the release is left out
 */
record Release(Optional<String> classPath) {
  static final Release LEFT_OUT = new Release(Optional.empty());

  private static final List<String> CLASSES =
      List.of(
          "ewl-impl/target/jmh-classes",
          "ewl-impl/target/classes",
          "ewl-api/target/classes",
          "ewl-testkit/target/classes");

  static Release built(Report report) throws IOException, InterruptedException {
    if (!Programs.isInstalled("git") || !Programs.isInstalled("mvn")) {
      report.note("Skipped: building the release needs git and mvn on the PATH.");
      return LEFT_OUT;
    }
    String commit = Files.readString(Path.of(".ci", "api", "commit")).strip();
    Path folder = Programs.folder("release-" + commit);
    Path libraries = folder.resolve("ewl-impl/target/libraries.txt");
    if (!Files.exists(libraries)) {
      Path archive = folder.resolve("source.zip");
      String project = Path.of("").toAbsolutePath().toString();
      try {
        Programs.run(folder, List.of("git", "-C", project, "archive", "-o", "" + archive, commit));
      } catch (IOException e) {
        report.note("Skipped: this copy's history lacks the release, commit " + commit + ".");
        return LEFT_OUT;
      }
      unpack(archive, folder);
      Programs.run(
          folder,
          List.of(
              "mvn",
              "-B",
              "-q",
              "-Dquick",
              "-Pbench",
              "--projects=ewl-impl",
              "--also-make",
              "-Dmdep.outputFile=" + libraries,
              "test-compile"));
    }
    List<String> entries = new ArrayList<>();
    CLASSES.forEach(classes -> entries.add(folder.resolve(classes).toString()));
    entries.add(Files.readString(libraries).strip());
    report.note("Built from commit " + commit + ".");
    return new Release(Optional.of(String.join(File.pathSeparator, entries)));
  }

  /** Measures the release's benchmark of the same name, unless the release is left out. */
  <T> Optional<T> measure(Fork fork, Function<Fork, T> figure) {
    return classPath.map(path -> figure.apply(fork.withClassPath(path)));
  }

  /** Reports the release's time beside today's. */
  void compare(
      Report report,
      String quantity,
      Estimate today,
      String unit,
      Fork fork,
      Function<Fork, Estimate> figure) {
    measure(fork, figure)
        .ifPresent(
            released -> {
              report.add("release " + quantity, released, unit);
              report.add(quantity + " over the release's", Figures.ratio(today, released), "times");
            });
  }

  private static void unpack(Path archive, Path folder) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive);
        Stream<Path> files = Files.walk(zip.getPath("/"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(file.toString().substring(1));
        Files.createDirectories(copy.getParent());
        Files.write(copy, Files.readAllBytes(file));
      }
    }
  }
}
