package dev.rankdrop;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the code to the rules of docs/architecture.md. */
class ArchitectureTest {
  private static final String ROOT = "dev.rankdrop";
  private static final String FACADE = "";

  /** Each layer, with its subpackages, may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "homotopy.expression",
          "homotopy.common",
          "homotopy.eval",
          "homotopy.track",
          "homotopy.start",
          "homotopy.solve",
          "homotopy.witness",
          "homotopy.format",
          "model",
          "format",
          "structure",
          "verdict",
          "rank",
          "regularize",
          "component",
          "taylor",
          "regularity",
          "analysis",
          "reduce",
          "integrate",
          "locus",
          "report",
          "batch",
          FACADE,
          "cli");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  @Test
  void everyClassBelongsToALayer() {
    assertThat(CLASSES).isNotEmpty().noneMatch(type -> layerOf(type) < 0);
  }

  @Test
  void noLayerUsesALaterOne() {
    List<String> violations = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        if (layerOf(use.getTargetClass()) > layerOf(type)) {
          violations.add(use.getDescription());
        }
      }
    }
    assertThat(violations).isEmpty();
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".cli")
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }

  @Test
  void randomnessComesFromASeed() {
    noClasses()
        .should()
        .callConstructor(Random.class)
        .orShould()
        .callConstructor(SplittableRandom.class)
        .orShould()
        .callMethod(Math.class, "random")
        .check(CLASSES);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(CLASSES).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
  }

  /** The position of a class's layer, or -1 for a class outside the layers. */
  private static int layerOf(JavaClass type) {
    String name = type.getPackageName();
    if (name.equals(ROOT)) {
      return LAYERS.indexOf(FACADE);
    }
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      if ((name + ".").startsWith(ROOT + "." + LAYERS.get(layer) + ".")) {
        return layer;
      }
    }
    return -1;
  }
}
