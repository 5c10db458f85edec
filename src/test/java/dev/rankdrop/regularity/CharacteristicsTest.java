package dev.rankdrop.regularity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.verdict.Characteristic;
import dev.rankdrop.verdict.Translation;
import dev.rankdrop.verdict.Translation.Sequence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** The examples are those of Estévez Schwarz, Lamour and März. */
class CharacteristicsTest {
  private static final String THETA_SWAP =
      """
      var x1, x2, x3, x4
      x2' + (%s)*x3' + x1 = 0
      (%s)*x4' + x2 = 0
      x4' + x3 = 0
      x4 = 0
      """;

  @Test
  void anOdeHasNoTheta() {
    assertThat(new ClosedForm("var x\nx'' + x = 0", "sin(t)").characteristicAt(0))
        .isEqualTo(new Characteristic(2, 2, List.of(), 0, 2));
  }

  @Test
  void aConstrainedMechanismHasIndexThree() {
    String rotor = "var x, y, f\nx'' + x*f = 0\ny'' + y*f = 0\nx^2 + y^2 = 1";
    assertThat(new ClosedForm(rotor, "cos(t)", "sin(t)", "1").characteristicAt(0))
        .isEqualTo(new Characteristic(5, 4, List.of(1, 1, 0), 3, 2));
  }

  @Test
  void theIndexCanBeLowerThanTheStructuralOne() {
    var flat = new ClosedForm(THETA_SWAP.formatted("t", "-t"), "0", "0", "0", "0");
    assertThat(flat.characteristicAt(0.5).theta()).containsExactly(2, 0);
  }

  @Test
  void aCriticalStartGivesTheValuesBesideIt() {
    var swap = new ClosedForm(THETA_SWAP.formatted("t^2", "t - 2"), "0", "0", "0", "0");
    assertThat(swap.characteristicAt(1).theta()).containsExactly(1, 1, 0);
  }

  /** For a constant pencil, theta k counts the nilpotent Jordan blocks longer than k + 1. */
  @Property(seed = "1", tries = 40)
  void jordanBlocksAreRecoveredInAnyUnits(
      @ForAll @Size(min = 1, max = 3) List<@IntRange(min = 1, max = 5) Integer> blocks,
      @ForAll @IntRange(min = -9, max = 9) int exponent) {
    List<String> names = new ArrayList<>();
    var equations = new StringBuilder();
    for (int length : blocks) {
      for (int i = 1; i <= length; i++) {
        int at = names.size();
        names.add("x" + at);
        String next = i < length ? " + 1e%d*(2 + sin(t))*x%d'".formatted(exponent, at + 1) : "";
        equations.append("exp(t)*x%d%s = 0\n".formatted(at, next));
      }
    }
    String model = "var " + String.join(", ", names) + "\n" + equations;
    String[] zeros = Collections.nCopies(names.size(), "0").toArray(String[]::new);
    Characteristic values = new ClosedForm(model, zeros).characteristicAt(0);
    assertThat(values.index()).isEqualTo(Collections.max(blocks));
    assertThat(values.dof()).isZero();
    List<Integer> counts = byConcept(values).get("Kronecker").values().get(0).numbers();
    for (int order = 1; order <= values.index(); order++) {
      assertThat(counts.get(order - 1)).isEqualTo(Collections.frequency(blocks, order));
    }
  }

  /** Example 5.17 has Jordan blocks of orders 3, 2 and 2. */
  @Test
  void translationsFollowTheEquivalenceTheorem() {
    Map<String, Translation> concepts = byConcept(Characteristic.of(7, 4, List.of(3, 1, 0)));
    assertThat(concepts.get("tractability").values().get(0).numbers()).containsExactly(4, 4, 6, 7);
    assertThat(concepts.get("differentiation").values().get(0).numbers())
        .containsExactly(4, 8, 14, 21);
    assertThat(concepts.get("strangeness").index()).isEqualTo(2);
    assertThat(concepts.get("strangeness").values())
        .contains(
            new Sequence("rank", List.of(4, 1, 0)), new Sequence("algebraic", List.of(0, 5, 7)));
    assertThat(byConcept(Characteristic.of(2, 2, List.of())).get("strangeness").index()).isZero();
  }

  private static Map<String, Translation> byConcept(Characteristic values) {
    return values.translations().stream().collect(Collectors.toMap(Translation::concept, t -> t));
  }
}
