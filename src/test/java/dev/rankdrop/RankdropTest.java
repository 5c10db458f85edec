package dev.rankdrop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rankdrop.batch.Finding;
import dev.rankdrop.batch.Tally;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.integrate.Trajectory;
import dev.rankdrop.model.Model;
import dev.rankdrop.reduce.Repair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RankdropTest {
  private static final Path BEAM = Path.of("examples/beam.dae");

  @Test
  void simulatesAModelThatIsBuiltInCode() {
    var builder = new ModelBuilder("decay").span(0, 4);
    Symbol k = builder.parameter("k", 0.5);
    Symbol x = builder.variable("x");
    builder.equation("law", x.withOrder(1), k.times(x).negate()).init(x, 3);

    Trajectory run = Rankdrop.of(builder.build()).simulate().get(0);

    assertThat(run.times()).startsWith(0).endsWith(4);
    for (int i = 0; i < run.times().length; i++) {
      assertThat(run.values(x)[i]).isCloseTo(3 * Math.exp(-run.times()[i] / 2), within(1e-6));
    }
  }

  @Test
  void theBuilderRefusesNamesThatMeanNothing() {
    var builder = new ModelBuilder("faulty");
    Symbol k = builder.parameter("k", 1);
    Symbol x = builder.variable("x");
    assertThatIllegalArgumentException().isThrownBy(() -> builder.variable("k"));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.variable("y'"));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.init(k, 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.equation("law", x, k.withOrder(1)))
        .withMessage("\"k'\" is not declared");
  }

  @Test
  void aParameterDecidesWhetherTheBeamDegenerates() {
    assertThat(Rankdrop.read(BEAM).analysisText()).contains("1 healthy, 1 degenerate");
    assertThat(Rankdrop.read(BEAM, "lambda=4").analysisText()).contains("all healthy");
  }

  @Test
  void valuesThatContradictTheEquationsAreAnErrorAndNotAnEmptyResult() {
    Rankdrop model = Rankdrop.parse("var x, y\nx' = y\nx = t\ninit x = 1");
    assertThatThrownBy(model::simulate)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("x = 1");
  }

  @Test
  void aReducedModelIsHealthy() {
    Model repaired = Rankdrop.read(Path.of("examples/transformer.dae")).reduce(Repair.AUTO).model();
    assertThat(Rankdrop.of(repaired).structure().dof()).isEqualTo(1);
    assertThat(Rankdrop.of(repaired).analysisText()).contains("1 real component (healthy)");
  }

  @Test
  void reducingDoesNotChooseAmongComponents() {
    Rankdrop beam = Rankdrop.read(BEAM);
    assertThatThrownBy(() -> beam.reduce(Repair.AUTO)).hasMessageContaining("2 regular components");
    assertThat(beam.reduce(beam.init().preferred().get(1), Repair.AUTO).dof()).isZero();
  }

  @Test
  void aCapacitorDegeneratesWithoutItsResistance() {
    assertThat(Rankdrop.read(Path.of("examples/capacitor.dae")).locus("r", -1, 1).values())
        .singleElement()
        .satisfies(found -> assertThat(found.value()).isCloseTo(0, within(1e-10)));
  }

  @Test
  void aBatchFindsTheOneDegeneratePointOfItsGrid(@TempDir Path folder) throws IOException {
    Tally tally = Rankdrop.batch(List.of(BEAM), List.of("lambda=1..3:3"), folder);
    assertThat(tally.healthy()).isEqualTo(2);
    assertThat(tally.findings()).containsEntry(Finding.DEGENERATE, 1L);
    assertThat(folder.resolve("index.html")).exists();
  }
}
