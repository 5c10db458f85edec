package dev.rankdrop.format;

import static dev.rankdrop.format.Texts.equations;
import static dev.rankdrop.format.Texts.fault;
import static dev.rankdrop.format.Texts.faults;
import static dev.rankdrop.format.Texts.modelica;
import static dev.rankdrop.format.Texts.read;
import static dev.rankdrop.format.Texts.shown;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.Diagnostic;
import dev.rankdrop.homotopy.format.SourceText;
import dev.rankdrop.model.Model;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelicaReaderTest {
  private static final String LIBRARY =
      """
      within Some.Where;
      package Library "several models"
        import SI = Modelica.Units.SI;
        constant SI.Acceleration g = 10;
        type Height = SI.Length(start = 2);
        function twice input Real u; output Real y; algorithm y := 2*u; end twice;
        model Fall
          extends Modelica.Icons.Example;
          Height h(fixed = true, unit = "m") "above “ground”";
        equation
          der(h) = -Library.g; /** a comment **/
          annotation(Icon(graphics = {Line(points = {{0, 0}, {1, 1}})}), experiment(StopTime = 3));
        end Fall;
        model Circuit
          Modelica.Electrical.Analog.Basic.Resistor r(R = 1, p(v(start = 0)));
        equation
          connect(r.p, r.n) annotation(Line());
        end Circuit;
        model Broken Real x equation x = ; end Broken;
      end Library;
      """;

  @Test
  void oneModelIsReadFromAmongOthers() {
    Model model = fromLibrary("Fall");
    assertThat(equations(model)).containsExactly("h' = -10");
    assertThat(shown(model.inits())).containsExactly("h = 2");
    assertThat(model.stopTime()).isEqualTo(3);
    assertThat(fromLibrary("Some.Where.Library.Fall")).isEqualTo(model);
    assertThat(fault(() -> fromLibrary(null))).contains("--model: Library.Fall, Library.Circuit");
    assertThat(fault(() -> fromLibrary("Fal"))).contains("did you mean 'Fall'?");
    assertThat(faults(() -> fromLibrary("Circuit")))
        .extracting(Diagnostic::line)
        .containsExactly(15, 17);
  }

  @Test
  void bindingsComeInAnyOrderAndArraysFollowTheirSize() {
    String body =
        """
        Real x[n](each start = b, fixed = {i == 1 for i in 1:n});
        output Real total = sum(x);
        final parameter Real b = 2*a;
        parameter Real a = 1;
        parameter Integer n = 2;
        initial equation
          der(x[n]) = 0;
          x[1] + x[n] = a;
        equation
          for i in 1:n loop
            der(x[i]) = if i > 1 then x[i - 1] else time;
          end for;
        """;
    Model model = modelica(body);
    assertThat(equations(model))
        .containsExactly("total = x[1] + x[2]", "x[1]' = time", "x[2]' = x[1]");
    assertThat(shown(model.parameters())).containsExactly("n = 2", "a = 1", "b = 2*a");
    assertThat(shown(model.inits())).containsExactly("x[1] = b", "x[2]' = 0");
    assertThat(shown(model.guesses())).containsExactly("x[2] = b");
    assertThat(model.initialEquations()).hasSize(1);
    assertThat(modelica(body, "n=5").variables()).hasSize(6);
    assertThat(fault(() -> modelica(body, "b=5"))).contains("final");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [1, 2; 3, 4]*{1, 1}                       | 3 7
          {1, 1}*[1, 2; 3, 4]                       | 4 6
          {1, 2}*{3, 4}                             | 11
          [1, 2; 3, 4]^2                            | 7 10 15 22
          {1, 2} .* {3, 4} ./ 2 .+ 1                | 2.5 5
          {2, 3} .^ 2                               | 4 9
          transpose([1, 2, 3; 4, 5, 6])             | 1 4 2 5 3 6
          ([1, 2, 3; 4, 5, 6])[end, 2:end]          | 5 6
          ([1, 2, 3; 4, 5, 6])[:, {3, 1}]           | 3 1 6 4
          [{1, 2}, {3, 4}]                          | 1 3 2 4
          cat(1, {1}, 2:2:6)                        | 1 2 4 6
          cat(2, identity(2), fill(7, 2, 1))        | 1 0 7 0 1 7
          cross({1, 2, 3}, {4, 5, 6})               | -3 6 -3
          skew({1, 2, 3})*{4, 5, 6}                 | -3 6 -3
          outerProduct({1, 2}, {3, 4})              | 3 4 6 8
          diagonal({1, 2}) + ones(2, 2)             | 2 1 1 3
          symmetric([1, 2; 3, 4])                   | 1 2 2 4
          linspace(0, 1, 3)                         | 0 0.5 1
          {10*i + j for i in 1:2, j in 1:3}         | 11 21 12 22 13 23
          sum({i, 1} for i in 1:3)                  | 6 3
          {product(1:4), max({1, 5}), min(2, 3)}    | 24 5 2
          {size(zeros(2, 3), 2), ndims({1})}        | 3 1
          {div(-7, 2), mod(-7, 2), rem(-7, 2)}      | -3 1 -1
          {floor(-1.5), ceil(1.2), integer(2.9)}    | -2 2 2
          Modelica.Math.Vectors.length({3, 4})      | 5
          smooth(1, noEvent(homotopy(2, 3)))        | 2
          Modelica.Units.Conversions.from_degC(20)  | 293.15
          Modelica.Math.cos(Modelica.Constants.pi)  | -1
          """)
  void arraysFollowTheSpecification(String expression, String elements) {
    String[] expected = elements.split(" ", -1);
    Model model = modelica("Real x[:] = vector(" + expression + ");");
    assertThat(model.system().residuals()).hasSameSizeAs(expected);
    for (int i = 0; i < expected.length; i++) {
      assertThat(RealKernel.valueOf(model.equations().get(i).right()))
          .isEqualTo(Double.parseDouble(expected[i]));
    }
  }

  @Test
  void aSizeMayFollowAnotherOfTheSameArray() {
    String body = "parameter Real A[:, size(A, 1)] = [1, 2; 3, 4]; Real x = A[2, 1];";
    assertThat(equations(modelica(body))).containsExactly("x = A[2,1]");
    assertThat(fault(() -> modelica(body, "A=[1, 2]"))).contains("[1, 1]");
  }

  @Test
  void readsBaseModelica() {
    Model model =
        read(
            "m.bmo",
            """
            //! base 0.1.0
            package 'P.Q'
              type 'A.Mode' = enumeration('Off', 'On');
              model 'P.Q'
                parameter 'A.Mode' 'mode' = 'A.Mode'.'On';
                parameter String 'name' = "a";
                Real 'd.s';
                parameter equation guess('d.s') = 2.0;
                Real 'v[1]';
                Boolean 'd.off';
                Boolean 'lamp';
              initial equation
                'v[1]' = guess('d.s');
              equation
                'd.off' = 'lamp';
                'd.off' = 'd.s' < 0.0;
                assert('d.s' < 9, "high: " + String('d.s'), AssertionLevel.error);
                if 'mode' == 'A.Mode'.'Off' or 'name' <> "a" then
                  der('d.s') = 0;
                elseif 'lamp' then
                  der('d.s') = 1;
                else
                  der('d.s') = 2;
                end if;
                'v[1]' = 1;
              end 'P.Q';
            end 'P.Q';
            """);
    assertThat(equations(model)).containsExactly("d.s' = if d.s < 0 then 1 else 2", "v[1] = 1");
    assertThat(shown(model.guesses())).containsExactly("d.s = 2");
    assertThat(shown(model.inits())).containsExactly("v[1] = 2");
  }

  @Test
  void readsArraysDeclaredByElement() {
    Model model = modelica("Real a[1].b; Real x[1]; Real x[2]; equation a[1].b = x[2]; x[1] = 1;");
    assertThat(model.variables())
        .extracting(Symbol::name)
        .containsExactly("a[1].b", "x[1]", "x[2]");
    assertThat(equations(model)).containsExactly("a[1].b = x[2]", "x[1] = 1");
  }

  @Test
  void anInputIsHeldAtZeroWithANoteUnlessItIsSet() {
    String body = "input Real u; Real x; equation der(x) = u;";
    assertThat(shown(modelica(body).parameters())).containsExactly("u = 0");
    assertThat(modelica(body).assumptions().notes()).singleElement().asString().contains("'u'");
    assertThat(equations(modelica(body, "u=sin(time)"))).containsExactly("x' = sin(time)");
  }

  @Test
  void aParameterThatIsNotFixedComesFromTheInitialEquations() {
    Model model =
        modelica(
            """
            parameter Real a(fixed = false), b(fixed = false, start = 1);
            Real x;
            initial equation a = 3; der(x) = 0; x = 1;
            equation der(x) = a - b*x;
            """);
    assertThat(shown(model.parameters())).containsExactly("a = 3");
    assertThat(equations(model)).containsExactly("b' = 0", "x' = a - b*x");
  }

  @Test
  void discreteVariablesAreDefinedInLoopsAndBranches() {
    Model model =
        modelica(
            """
            Real x[2], y; Boolean on[2]; Integer mode;
            equation
              for i in 1:size(on, 1) loop
                der(x[i]) = if on[i] then 1 else 2;
                on[i] = x[i] > i;
              end for;
              if time < 1 then mode = 5; y = 0; else y = mode; mode = 6; end if;
            """);
    assertThat(equations(model))
        .containsExactly(
            "x[1]' = if x[1] > 1 then 1 else 2",
            "x[2]' = if x[2] > 2 then 1 else 2",
            "y = if time < 1 then 0 else if time < 1 then 5 else 6");
    assertThat(fault(() -> modelica("Integer n[2]; Real x = n[1]; equation n[1] = 1;")))
        .contains("'n[2]'");
  }

  @Test
  void enumerationsMayBeSpeltOutOrComeFromTheLibrary() {
    Model model =
        modelica(
            """
            import Modelica.Blocks.Types.Init;
            parameter enumeration(Low, High) a.level = Some.Library.Level.High;
            parameter Init mode = Init.InitialState;
            Real x = Integer(a.level) + Integer(mode);
            """);
    assertThat(shown(model.parameters())).containsExactly("a.level = 2", "mode = 3");
  }

  @Test
  void aFaultNamesTheParametersThatHadNoValue() {
    assertThat(faults(() -> modelica("parameter Real m;\nReal x = 1/m;")))
        .extracting(Diagnostic::message)
        .anyMatch(message -> message.endsWith("--set: m"));
  }

  @Test
  void keywordsMayHaveAnyCaseAndNamesMayLookLikeThem() {
    assertThat(
            read("m.mo", "MODEL M PARAMETER REAL k = 1; Real x; EQUATION DER(x) = −k·x²; END M;"))
        .isEqualTo(modelica("parameter Real k = 1; Real x; equation der(x) = -k*x^2;"));
    assertThat(equations(modelica("Real Input, If; equation If = Input;")))
        .containsExactly("If = Input");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          equation connect(a, b);                          | 3:10 | 'connect' is not flat
          extends Base;                                    | 3:1  | 'extends Base' is not flat
          Library.Mass m;                                  | 3:1  | class hierarchy
          equation when x > 1 then reinit(x, 0); end when; | 3:10 | 'when' is not supported
          algorithm x := 1;                                | 3:1  | 'algorithm' is not supported
          equation (x, v) = f(1);                          | 3:10 | several results
          equation x = pre(x);                             | 3:14 | 'pre'
          Rael y;                                          | 3:1  | did you mean 'Real'?
          Real y(strat = 1);                               | 3:8  | did you mean 'start'?
          Real y(start = 9,81);                            | 3:17 | 9.81
          Real y                                           | 3:7  | ';' is missing
          der(x) = 1;                                      | 3:1  | after the word 'equation'
          parameter Real a = b, b = a;                     | 3:16 | depends on itself
          equation der(x) = 2x;                            | 3:20 | write 2*x
          equation x' = 1;                                 | 3:11 | write der(x)
          equation x = t;                                  | 3:14 | 'time'
          equation x = v[3];                               | 3:16 | outside the array
          equation v = 1;                                  | 3:10 | sizes do not fit
          equation if x > 0 then x = 1; end if;            | 3:10 | same number
          """)
  void aFaultHasItsPlaceAndItsCause(String line, String place, String cause) {
    assertThat(fault(() -> modelica("Real x, v[2];\n" + line)))
        .startsWith(place + ":")
        .contains(cause);
  }

  @Test
  void severalFaultsAreReportedAtOnce() {
    assertThat(faults(() -> modelica("Real x;\nequation\nx = 2x;\nx = ;\nx = 1;")))
        .extracting(Diagnostic::line)
        .containsExactly(4, 5);
    assertThat(faults(() -> modelica("Real x;\nequation\nx = a;\nx = a;\nx = 1/0;")))
        .extracting(Diagnostic::line)
        .containsExactly(4, 6);
  }

  private static Model fromLibrary(String name) {
    return ModelReader.read(
        SourceText.of("l.mo", LIBRARY), new Overrides(List.of(), List.of(), List.of(), name));
  }
}
