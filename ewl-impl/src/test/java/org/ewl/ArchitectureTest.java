package org.ewl;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The direction of imports, as docs/architecture.md draws it. */
class ArchitectureTest {
  private static final String INTERNAL = "org.ewl.internal.";

  /** What each internal package may use, apart from itself, the API and logging. */
  private static final Map<String, List<String>> MAY_USE =
      Map.ofEntries(
          uses("theories", "phonons groundstate lattice special"),
          uses("fluid", "theories groundstate special"),
          uses("phonons", "groundstate lattice"),
          uses("groundstate", "lattice"),
          uses("lattice", "special"),
          uses(
              "slitruns",
              "runs analysis runstate chain simulation statistics structure geometry meanfield"),
          uses(
              "pores",
              "runs analysis runstate chain statistics simulation structure geometry meanfield bulk"),
          uses("runs", "analysis checkpoints runstate chain statistics parallel"),
          uses("checkpoints", "runstate chain statistics formats"),
          uses("analysis", "runstate chain statistics"),
          uses("runstate", "chain statistics"),
          uses("simulation", "moves estimators draft slab loops geometry chain"),
          uses("estimators", "moves slab tables geometry"),
          uses("moves", "slab geometry chain"),
          uses("draft", "slab loops tables ewald geometry"),
          uses("slab", "loops tables ewald geometry"),
          uses("loops", "tables ewald geometry"),
          uses("tables", "ewald geometry"),
          uses("ewald", "geometry"),
          uses("structure", "geometry"),
          uses("geometry", ""),
          uses("chain", ""),
          uses("meanfield", ""),
          uses("curves", "special"),
          uses("scans", "chain curves meanfield pores runs"),
          uses("bulk", "special"),
          uses("measurements", "parallel"),
          uses("statistics", ""),
          uses("formats", ""),
          uses("parallel", ""),
          uses("special", ""),
          uses("logging", ""));

  private static final JavaClasses EWL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/org/ewl/examples/"))
          .importPackages("org.ewl");

  private static Map.Entry<String, List<String>> uses(String name, String others) {
    return entry(name, others.isEmpty() ? List.of() : List.of(others.split(" ", -1)));
  }

  @Test
  void internalPackagesImportOneWay() {
    MAY_USE.forEach(
        (name, others) -> {
          String[] allowed =
              Stream.concat(
                      Stream.of("org.ewl.api"),
                      Stream.concat(Stream.of(name, "logging"), others.stream())
                          .map(INTERNAL::concat))
                  .toArray(String[]::new);
          noClasses()
              .that()
              .resideInAPackage(INTERNAL + name)
              .should()
              .dependOnClassesThat(
                  resideInAnyPackage("org.ewl..").and(resideInAnyPackage(allowed).negate()))
              .check(EWL);
        });
    slices().matching(INTERNAL + "(*)..").should().beFreeOfCycles().check(EWL);
  }

  @Test
  void everyInternalPackageHasItsPlace() {
    assertThat(
            EWL.stream()
                .map(JavaClass::getPackageName)
                .filter(name -> name.startsWith(INTERNAL))
                .map(name -> name.substring(INTERNAL.length()))
                .distinct())
        .hasSameElementsAs(MAY_USE.keySet());
  }

  @Test
  void theApiNeedsOnlyJavaAndTheTestKitNeverTheImplementation() {
    classes()
        .that()
        .resideInAPackage("org.ewl.api")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.ewl.api", "java..", "org.jspecify..", "org.immutables..")
        .check(EWL);
    noClasses()
        .that()
        .resideInAPackage("org.ewl.testkit..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.ewl", INTERNAL + ".")
        .check(EWL);
  }

  @Test
  void generatedClassesStayHidden() {
    noClasses()
        .that()
        .haveSimpleNameStartingWith("Immutable")
        .should()
        .haveModifier(JavaModifier.PUBLIC)
        .check(EWL);
  }

  @Test
  void onlyTheVectorLoopsNameTheVectorApi() {
    noClasses()
        .that()
        .haveNameNotMatching(INTERNAL + "loops.Vector.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator..")
        .check(EWL);
  }

  @Test
  void nothingPrintsOrKeepsAGlobalVariable() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(EWL);
    fields().that().areStatic().should().beFinal().check(EWL);
  }
}
