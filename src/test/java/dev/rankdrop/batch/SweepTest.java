package dev.rankdrop.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.format.InputException;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  @Test
  void gridsAreExactAndTheLastVariesFastest() {
    assertThat(points(sweep(null, "a=0..1:4"))).hasToString("[[0], [1/3], [2/3], [1]]");
    assertThat(points(sweep("a\n1\n2", "b = −0.1 .. 1/2 : 2")))
        .hasToString("[[1, -1/10], [1, 1/2], [2, -1/10], [2, 1/2]]");
    assertThat(points(sweep(null))).hasToString("[[]]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b\n0.5,2\n-1,1e-2",
        "\uFEFFa;b\r\n0,5;2\r\n−1;1E-02\r\n",
        "Designs, 3 May;;\n;;\na;b;\n\n0,5;2;\n;;\n-1;0,01;\n",
        "2026 designs\na\tb\n0,5\t2\n-1\t0,01\n",
        "sep=;\n\"a\";\"b\"\n1/2; 2\n# a remark\n-1 ;0.01",
        "a,b\n\"0,5\",2\n-1,\"0,01\"\n",
        "a,remark,b\n[m],,[-]\n.5,\"first, best.\",2\n-1,,.01\n",
        ",a,b\n,.5,+2\n,-1,.01\n"
      })
  void tablesReadTheSameHoweverTheyWereSaved(String table) {
    assertThat(sweep(table).names()).containsExactly("a", "b");
    assertThat(points(sweep(table))).hasToString("[[1/2, 2], [-1, 1/100]]");
  }

  @Test
  void aSingleColumnMayHaveDecimalCommas() {
    assertThat(points(sweep("a\n0,5\n1,25\n"))).hasToString("[[1/2], [5/4]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a;b~1.250;2 | write 1.2500 or 1250
          a~1,250 | write 1,2500 or 1250
          a;b~1,5;2.5 | one decimal mark
          a,b~0,5,2 | separate by ';'
          a,b~1,2~3, | :3:1
          a,b~1,2~#N/A,3 | a is '#N/A', not a number
          a,b~m,s~1,2 | two rows
          a,b~x,1~2,3 | a is 'x', not a number
          1,2~3,4 | names the parameters
          a,b | no points
          a,a~1,2 | swept twice
          a,b~1,"2 | quotes
          """)
  void faultyTablesAreRefused(String table, String message) {
    assertThatThrownBy(() -> sweep(table.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"a=0..1|COUNT", "a=0..1:0|whole number", "a=0,5..1:3|point", "a=0..1:1|both ends"})
  void faultyGridsAreRefused(String grid, String message) {
    assertThatThrownBy(() -> sweep(null, grid)).hasMessageContaining(message);
  }

  private static Sweep sweep(@Nullable String table, String... grids) {
    BatchJob.Source points = table == null ? null : new BatchJob.Source("points.csv", table, null);
    List<String> none = List.of();
    return new Sweep(
        new BatchJob(
            List.of(), List.of(grids), points, none, none, none, null, 1, Duration.ZERO, true));
  }

  private static List<List<Constant>> points(Sweep sweep) {
    return LongStream.range(0, sweep.size())
        .mapToObj(k -> sweep.point(k).stream().map(Constant::of).toList())
        .toList();
  }
}
