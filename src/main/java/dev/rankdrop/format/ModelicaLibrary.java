package dev.rankdrop.format;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The constants and unit conversions of the Modelica Standard Library that flat models use. */
final class ModelicaLibrary {
  private static final String CONSTANTS = "Modelica.Constants.";

  /** The packages whose functions are known by their last name. */
  private static final Pattern FUNCTION =
      Pattern.compile(
          "Modelica\\.(Math|Math\\.Vectors|SIunits\\.Conversions|Units\\.Conversions)\\.(\\w+)");

  private static final Expression HALF_TURN = Constant.of(180);
  private static final Expression ZERO_CELSIUS = decimal("273.15");
  private static final Map<String, List<String>> ENUMERATIONS =
      new TreeMap<>(
          Map.of(
              "StateSelect", List.of("never", "avoid", "default", "prefer", "always"),
              "AssertionLevel", List.of("warning", "error"),
              "Modelica.Blocks.Types.Init",
                  List.of("NoInit", "SteadyState", "InitialState", "InitialOutput"),
              "Modelica.Fluid.Types.Dynamics",
                  List.of(
                      "DynamicFreeInitial", "FixedInitial", "SteadyStateInitial", "SteadyState")));
  private static final Map<String, Expression> VALUES = constants();

  /** Each unit's size in SI units. */
  private static final Map<String, Expression> UNITS =
      Map.of(
          "deg", Operation.PI.dividedBy(HALF_TURN),
          "rpm", Operation.PI.dividedBy(Constant.of(30)),
          "Hz", Constant.TWO.times(Operation.PI),
          "bar", decimal("1e5"),
          "kmh", Constant.ONE.dividedBy(decimal("3.6")),
          "litre", decimal("1e-3"),
          "minute", Constant.of(60),
          "hour", Constant.of(3600),
          "day", Constant.of(86400),
          "degC", Constant.ONE);

  private ModelicaLibrary() {}

  /** The value of a constant by its full name. */
  static @Nullable Expression constant(String name) {
    return VALUES.get(name);
  }

  static Set<String> constantNames() {
    return VALUES.keySet();
  }

  /** The last name of a function of the library; of any other, the name as it is. */
  static String shortName(String function) {
    Matcher matcher = FUNCTION.matcher(function);
    return matcher.matches() ? matcher.group(2) : function;
  }

  /** The conversion with a name such as {@code from_deg} or {@code to_degC}. */
  static @Nullable UnaryOperator<Expression> conversion(String name) {
    String unit = name.substring(name.indexOf('_') + 1);
    Expression size = UNITS.get(unit);
    Expression zero = unit.equals("degC") ? ZERO_CELSIUS : Constant.ZERO;
    if (size != null && name.equals("from_" + unit)) {
      return value -> value.times(size).plus(zero);
    }
    return size != null && name.equals("to_" + unit)
        ? value -> value.minus(zero).dividedBy(size)
        : null;
  }

  private static Map<String, Expression> constants() {
    Expression light = decimal("299792458");
    Expression boltzmann = decimal("1.380649e-23");
    Expression avogadro = decimal("6.02214076e23");
    Expression charge = decimal("1.602176634e-19");
    Expression permeability = decimal("1.25663706212e-6");
    Map<String, Expression> values = new LinkedHashMap<>();
    BiConsumer<String, Expression> define = (name, value) -> values.put(CONSTANTS + name, value);
    define.accept("pi", Operation.PI);
    define.accept("e", Operator.EXP.of(Constant.ONE));
    define.accept("D2R", Operation.PI.dividedBy(HALF_TURN));
    define.accept("R2D", HALF_TURN.dividedBy(Operation.PI));
    define.accept("gamma", decimal("0.57721566490153286061"));
    define.accept("eps", decimal("1e-15"));
    define.accept("small", decimal("1e-60"));
    define.accept("inf", decimal("1e60"));
    define.accept("Integer_inf", Constant.of(Integer.MAX_VALUE));
    define.accept("c", light);
    define.accept("g_n", decimal("9.80665"));
    define.accept("G", decimal("6.67430e-11"));
    define.accept("q", charge);
    define.accept("h", decimal("6.62607015e-34"));
    define.accept("k", boltzmann);
    define.accept("N_A", avogadro);
    define.accept("R", boltzmann.times(avogadro));
    define.accept("F", charge.times(avogadro));
    define.accept("sigma", decimal("5.670374419184429e-8"));
    define.accept("mu_0", permeability);
    define.accept("mue_0", permeability);
    define.accept("epsilon_0", Constant.ONE.dividedBy(permeability.times(light.power(2))));
    define.accept("T_zero", ZERO_CELSIUS.negate());
    ENUMERATIONS.forEach(
        (type, literals) ->
            literals.forEach(
                literal ->
                    values.put(type + "." + literal, Constant.of(literals.indexOf(literal) + 1L))));
    return values;
  }

  private static Expression decimal(String digits) {
    return Constant.of(new BigDecimal(digits));
  }
}
