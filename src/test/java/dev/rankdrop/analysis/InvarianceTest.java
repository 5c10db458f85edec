package dev.rankdrop.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.format.ModelReader;
import dev.rankdrop.model.Model;
import dev.rankdrop.verdict.Status;
import java.util.List;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Rewriting a model without changing its solutions keeps its components and their freedom. */
class InvarianceTest {
  private record Known(String text, List<Integer> dofs) {}

  private static final List<Known> MODELS =
      List.of(
          new Known("var x, y, w\nx'' + w*x = 0\ny'' + w*y = 0\nx^2 + y^2 = 1", List.of(2)),
          new Known("var x, y, z\nx' + 2*x = y\n(y - x)*(y - x - 3) = 0\nz = x*y", List.of(1, 1)),
          new Known("var a, b\na'' + b'' + (1 - sin(t))/5 + a = 0\na^2 = b^2", List.of(0, 2)),
          new Known("var a, b, c\na' = b\nb' = c + a\na = sin(t)", List.of(0)));

  @Property(tries = 8, seed = "1")
  void underMixingWithDerivatives(@ForAll long seed) {
    holds(seed, disguise -> disguise.mixed(3));
  }

  @Property(tries = 8, seed = "2")
  void underLinearChangesOfVariables(@ForAll long seed) {
    holds(seed, disguise -> disguise.sheared(2));
  }

  @Property(tries = 8, seed = "3")
  void underChangesOfUnits(@ForAll long seed) {
    holds(seed, disguise -> disguise.scaled(9));
  }

  @Property(tries = 4, seed = "4")
  void underAllAtOnce(@ForAll long seed) {
    holds(seed, disguise -> disguise.mixed(1).sheared(1).scaled(6));
  }

  private static void holds(long seed, UnaryOperator<Disguise> rewriting) {
    for (Known known : MODELS) {
      Model model =
          rewriting.apply(new Disguise(ModelReader.parse(known.text).system(), seed)).model();
      List<Component> found = Analyzer.analyze(model, AnalysisOptions.defaults()).components();

      assertThat(found.stream().flatMapToInt(component -> component.dof().stream()).sorted())
          .as(known.text)
          .containsExactlyElementsOf(known.dofs);
      assertThat(found)
          .extracting(Component::status)
          .doesNotContain(Status.UNDECIDED, Status.UNDERDETERMINED);
    }
  }
}
