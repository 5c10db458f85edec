package dev.rankdrop.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FormatPropertiesTest {
  private static final String DAE =
      """
      time t = 0 .. 2
      param a = 0.5, b = sqrt(a)/2e1
      var x, y
      let r = x^2 + y^2  # a comment
      let f(u, v) = if u > v and not t < 1 then abs(u) else der(v, 2)
      first: (x*y)' + f(x, y) = atan2(y, x)
      r = max(a, b)
      init x = a, x' + y = 0
      guess y = -1
      """;

  private static final String MODELICA =
      """
      package P
        import SI = Modelica.SIunits;
        import Modelica.Constants.*;
        type E = enumeration(a, b);
        type V = Real[2](each start = 1);
        model M "text"
          parameter Integer n = 2;
          parameter Real A[n, :] = [1, 2; 3, pi], p(fixed = false);
          parameter E 'e 1' = E.b;
          SI.Length x[n](start = {i/2 for i in 1:n}, each fixed = true);
          V v = cat(1, x[2:end], {sum(x)}) if n > 1;
          input Real u;
          Boolean on;
          Real y;
        initial equation
          p = 2;
        equation
          on = time > 1; // a comment
          for i in 1:size(A, 1) loop
            der(x[i]) = A[i, :]*x .+ u;
          end for;
          if on then y = p; else y = max(transpose(A)^2*fill(1, n)); end if;
          annotation(experiment(StopTime = 2));
        end M;
      end P;
      """;

  private static final Pattern TOKENS = Pattern.compile("\\w+|\\s+|.");
  private static final List<String> STRAYS =
      List.of(
          "0",
          "-",
          "99999999999",
          "\"",
          "'",
          "/*",
          "\\",
          "\n",
          "²",
          "\u200b",
          "\ud835",
          ":",
          "{}",
          "[",
          "()",
          ".",
          "when",
          "end");

  @Property(tries = 300, seed = "1")
  void writingAndReadingIsTheIdentity(@ForAll long seed, @ForAll Language language) {
    Model model = new RandomModels(seed).model();
    String text = ModelWriter.write(model, language, List.of("two\nlines", "var q; */ end m;"));
    Model read = Texts.read(language == Language.DAE ? "m.dae" : "m.mo", text);
    assertThat(parts(read)).as(text).isEqualTo(parts(model));
  }

  @Property(tries = 1000, seed = "2")
  void aMutatedDaeFileGivesAModelOrALocatedError(@ForAll long seed) {
    assertModelOrLocatedError("m.dae", DAE, seed);
  }

  @Property(tries = 1000, seed = "3")
  void aMutatedModelicaFileGivesAModelOrALocatedError(@ForAll long seed) {
    assertModelOrLocatedError("m.mo", MODELICA, seed);
  }

  @Test
  void theFilesThatAreMutatedAreValid() {
    assertThat(Texts.read("m.dae", DAE).equations()).hasSize(2);
    assertThat(Texts.read("m.mo", MODELICA).equations()).hasSize(5);
  }

  private static void assertModelOrLocatedError(String file, String valid, long seed) {
    String text = mutated(valid, new Random(seed));
    try {
      Model model = Texts.read(file, text);
      assertThat(model.system().residuals()).isNotEmpty();
      assertThat(model.stopTime()).isFinite();
    } catch (InputException refusal) {
      assertThat(refusal.diagnostics())
          .as(text)
          .allMatch(fault -> fault.line() > 0 && fault.excerpt().endsWith("^"));
    }
  }

  private static String mutated(String valid, Random random) {
    List<String> tokens =
        new ArrayList<>(TOKENS.matcher(valid).results().map(match -> match.group()).toList());
    for (int edits = 1 + random.nextInt(2); edits > 0 && !tokens.isEmpty(); edits--) {
      int at = random.nextInt(tokens.size());
      String other = tokens.get(random.nextInt(tokens.size()));
      switch (random.nextInt(7)) {
        case 0 -> tokens.remove(at);
        case 1 -> tokens.add(at, other);
        case 2, 3 -> tokens.set(at, STRAYS.get(random.nextInt(STRAYS.size())));
        case 4 -> tokens.subList(at, Math.min(tokens.size(), at + random.nextInt(40))).clear();
        default -> tokens.set(at, other);
      }
    }
    return String.join("", tokens);
  }

  /** All that a model is; the order of its start values means nothing. */
  private static List<Object> parts(Model m) {
    return List.of(
        m.name(),
        m.time(),
        m.start(),
        m.stop(),
        m.parameters(),
        m.variables(),
        m.equations(),
        Set.copyOf(m.inits()),
        Set.copyOf(m.guesses()),
        m.initialEquations());
  }
}
