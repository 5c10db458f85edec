package dev.rankdrop.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.regularize.LiteralEmbedding;
import dev.rankdrop.regularize.LiteralEmbedding.Round;
import dev.rankdrop.structure.CaseModels;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The sizes and ranks that Yang, Wu and Reid print, by the sections of their paper. */
class LiteralEmbeddingTest {
  @Test
  void transistorAmplifierOfSection61() {
    assertThat(rounds("engineering/transistor_amplifier"))
        .containsExactly(new Round(8, 5, 8), new Round(13, 13, 5));
  }

  @Test
  void ringModulatorOfSection63() {
    assertThat(rounds("engineering/ring_modulator"))
        .containsExactly(new Round(15, 14, 11), new Round(29, 29, 10));
  }

  @Test
  void parabolaOfSection64() {
    assertThat(rounds("degenerate/parabola"))
        .containsExactly(new Round(2, 1, 2), new Round(3, 3, 1));
  }

  @Test
  void mixedParabolaOfSection71() {
    assertThat(rounds("degenerate/parabola-mixed"))
        .containsExactly(
            new Round(2, 1, 4), new Round(3, 2, 3), new Round(5, 4, 2), new Round(9, 9, 1));
  }

  private static List<Round> rounds(String name) {
    Analysis analysis = Analyzer.analyze(CaseModels.read(name), AnalysisOptions.defaults());
    return LiteralEmbedding.rounds(
        analysis.structure(), analysis.components().get(0).points().get(0));
  }
}
