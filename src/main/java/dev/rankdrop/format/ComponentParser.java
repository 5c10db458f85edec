package dev.rankdrop.format;

import dev.rankdrop.format.ModelicaClass.Component;
import dev.rankdrop.format.ModelicaClass.Equality;
import dev.rankdrop.format.ModelicaClass.Role;
import dev.rankdrop.format.ModelicaClass.TypeUse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Parses Modelica's declarations of components into the class that holds them. */
final class ComponentParser {
  private final Lexer lexer;
  private final ExpressionParser parser;
  private final ModelicaModifiers modifiers;

  ComponentParser(Lexer lexer, ExpressionParser parser) {
    this.lexer = lexer;
    this.parser = parser;
    this.modifiers = new ModelicaModifiers(lexer, parser);
  }

  /** A type with its prefixes, and the components declared to have it. */
  void declarations(ModelicaClass owner, boolean isFinal) {
    Role role = prefixes();
    if (role == Role.PARAMETER && lexer.accept("equation")) {
      Syntax left = parser.expression();
      lexer.expect(Token.EQUALS, "'='");
      owner.guessEquations.add(new Equality(left, parser.expression(), modifiers.comment()));
      return;
    }
    int at = lexer.place();
    if (lexer.at("der") || lexer.peek().at(Token.EQUALS)) {
      throw lexer.error("expected a declaration; equations come after the word 'equation'");
    }
    String typeName = lexer.accept("enumeration") ? namelessEnumeration(at, owner) : typeName();
    TypeUse type = new TypeUse(at, typeName, parser.subscripts(), Map.of());
    do {
      add(owner, component(owner, role, isFinal, type));
    } while (lexer.accept(Token.COMMA));
  }

  /** What follows the {@code =} of a short class definition. */
  TypeUse baseType() {
    prefixes();
    return new TypeUse(lexer.place(), typeName(), parser.subscripts(), modifiers.modifiers());
  }

  String typeName() {
    lexer.accept(Token.DOT);
    return parser.dottedName();
  }

  /** What follows the word {@code enumeration}. */
  List<String> literals() {
    List<String> literals = new ArrayList<>();
    lexer.expect(Token.OPEN, "'('");
    while (lexer.token().isName()) {
      literals.add(parser.identifier());
      modifiers.comment();
      lexer.accept(Token.COMMA);
    }
    lexer.accept(Token.COLON);
    lexer.expect(Token.CLOSE, "')'");
    return literals;
  }

  /** OpenModelica's flat models spell an enumeration out in each declaration. */
  private String namelessEnumeration(int at, ModelicaClass owner) {
    List<String> literals = literals();
    String name = "enumeration(" + String.join(", ", literals) + ")";
    ModelicaClass type = new ModelicaClass(at, ModelicaClass.NAMELESS_ENUMERATION, name, owner);
    type.literals.addAll(literals);
    owner.classes.putIfAbsent(name, type);
    return name;
  }

  private Role prefixes() {
    Role role = Role.VARIABLE;
    while (true) {
      if (lexer.accept("parameter")) {
        role = Role.PARAMETER;
      } else if (lexer.accept("constant")) {
        role = Role.CONSTANT;
      } else if (lexer.accept("input")) {
        role = role == Role.VARIABLE ? Role.INPUT : role;
      } else if (Stream.of("output", "discrete", "flow", "stream").noneMatch(lexer::accept)) {
        return role;
      }
    }
  }

  private Component component(ModelicaClass owner, Role role, boolean isFinal, TypeUse type) {
    int at = lexer.place();
    StringBuilder name = new StringBuilder(parser.dottedName());
    List<Syntax> dimensions = new ArrayList<>(parser.subscripts());
    while (!dimensions.isEmpty() && lexer.accept(Token.DOT)) {
      name.append(literal(dimensions).orElseThrow(() -> lexer.unexpected("';'")));
      name.append('.').append(parser.dottedName());
      dimensions = new ArrayList<>(parser.subscripts());
    }
    dimensions.addAll(type.dimensions());
    Map<String, Syntax.Named> attributes = modifiers.modifiers();
    boolean bound = lexer.accept(Token.EQUALS) || lexer.accept(Token.ASSIGN);
    Syntax binding = bound ? parser.expression() : null;
    Syntax condition = lexer.accept("if") ? parser.expression() : null;
    modifiers.description();
    boolean inlined = modifiers.annotation().containsKey(ModelicaModifiers.OWN + ".inline");
    TypeUse use = new TypeUse(type.at(), type.name(), dimensions, attributes);
    return new Component(
        at, name.toString(), owner, role, isFinal, use, binding, condition, inlined);
  }

  /** Flattening tools may declare an array an element at a time: {@code Real x[1]; Real x[2];}. */
  private void add(ModelicaClass owner, Component component) {
    String name = component.name();
    Optional<String> subscripts = literal(component.type().dimensions());
    Component earlier = owner.components.get(name);
    if (subscripts.isPresent()) {
      String first = subscripts.get().replaceAll("\\d+", "1");
      if (earlier != null && literal(earlier.type().dimensions()).equals(Optional.of(first))) {
        owner.components.remove(name);
        put(owner, asElement(earlier, first));
      }
      if (owner.components.containsKey(name + first)) {
        put(owner, asElement(component, subscripts.get()));
        return;
      }
    }
    put(owner, component);
  }

  private void put(ModelicaClass owner, Component component) {
    if (owner.components.putIfAbsent(component.name(), component) != null) {
      throw lexer.source().error(component.at(), "'" + component.name() + "' is already declared");
    }
  }

  private static Component asElement(Component c, String subscripts) {
    TypeUse scalar = new TypeUse(c.type().at(), c.type().name(), List.of(), c.type().attributes());
    return new Component(
        c.at(),
        c.name() + subscripts,
        c.owner(),
        c.role(),
        c.isFinal(),
        scalar,
        c.binding(),
        c.condition(),
        c.inlined());
  }

  /** The subscripts as they stand in a name, if there are some and all are numbers. */
  private static Optional<String> literal(List<Syntax> subscripts) {
    StringJoiner text = new StringJoiner(",", "[", "]");
    for (Syntax subscript : subscripts) {
      if (!(subscript instanceof Syntax.Numeral numeral)) {
        return Optional.empty();
      }
      text.add(numeral.value().toString());
    }
    return subscripts.isEmpty() ? Optional.empty() : Optional.of(text.toString());
  }
}
