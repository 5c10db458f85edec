package dev.rankdrop.format;

import dev.rankdrop.homotopy.expression.Constant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Parses expressions by recursive descent. The grammar is Modelica's; {@code .dae} leaves out its
 * arrays and strings and adds primes.
 */
final class ExpressionParser {
  private final Lexer lexer;
  private final boolean modelica;

  /** A large model repeats a few numbers, and an exact one takes several objects. */
  private final Map<String, Constant> numbers = new HashMap<>();

  private int depth;

  ExpressionParser(Lexer lexer) {
    this.lexer = lexer;
    this.modelica = lexer.language() == Language.MODELICA;
  }

  /** An expression that is all of the lexer's text. */
  static Syntax whole(Lexer lexer) {
    Syntax value = new ExpressionParser(lexer).expression();
    lexer.accept(Token.SEMICOLON);
    lexer.expect(Token.END, "the end of the value");
    return value;
  }

  Syntax expression() {
    return nested(() -> lexer.at("if") ? conditional() : range());
  }

  /** Parses something that may hold more of its kind, within the limit on nesting. */
  <T> T nested(Supplier<T> parser) {
    if (depth == Limits.NESTING) {
      throw lexer.error("nesting is deeper than the limit of " + Limits.NESTING + " levels");
    }
    depth++;
    try {
      return parser.get();
    } finally {
      depth--;
    }
  }

  /** A single name, bare or quoted. */
  String identifier() {
    if (!lexer.token().isName() || isReserved()) {
      throw lexer.unexpected("a name");
    }
    String name = lexer.content();
    lexer.advance();
    return name;
  }

  /** Names joined by dots. */
  String dottedName() {
    String first = identifier();
    if (!modelica || !lexer.at(Token.DOT)) {
      return first;
    }
    StringBuilder name = new StringBuilder(first);
    while (lexer.at(Token.DOT) && lexer.peek().token().isName()) {
      lexer.advance();
      name.append('.').append(identifier());
    }
    return name.toString();
  }

  /** The subscripts in square brackets that follow, if any do. */
  List<Syntax> subscripts() {
    if (!lexer.at(Token.OPEN_BRACKET)) {
      return List.of();
    }
    return enclosed(Token.CLOSE_BRACKET, "']'", () -> separated(Token.COMMA, this::subscript));
  }

  /** The heads after {@code for}. */
  List<Syntax.Loop> loops() {
    List<Syntax.Loop> loops = separated(Token.COMMA, this::loop);
    if (loops.size() > Limits.ARRAY_RANK) {
      throw lexer.error("a loop has more indices than the limit of " + Limits.ARRAY_RANK);
    }
    return loops;
  }

  /** One or more items with a separator between them. */
  <T> List<T> separated(Token separator, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (lexer.accept(separator));
    return items;
  }

  /** What stands between the opening bracket, which is the current token, and its partner. */
  <T> T enclosed(Token closing, String description, Supplier<T> inside) {
    int opening = lexer.offset();
    lexer.advance();
    T value = inside.get();
    if (!lexer.accept(closing)) {
      throw new SyntaxErrors(lexer).unclosed(opening, description);
    }
    return value;
  }

  private boolean isReserved() {
    if (!lexer.at(Token.NAME)) {
      return false;
    }
    return modelica
        ? Names.MODELICA_KEYWORDS.contains(lexer.spelling())
        : lexer.at("if")
            || lexer.at("then")
            || lexer.at("else")
            || lexer.at("elseif")
            || lexer.at("and")
            || lexer.at("or")
            || lexer.at("not");
  }

  private Syntax.Loop loop() {
    int at = lexer.place();
    String name = identifier();
    if (!lexer.accept("in")) {
      throw lexer.unexpected("'in' and the range of the index");
    }
    return new Syntax.Loop(at, name, expression());
  }

  private Syntax subscript() {
    int at = lexer.place();
    return lexer.accept(Token.COLON) ? new Syntax.Whole(at) : expression();
  }

  private Syntax conditional() {
    int at = lexer.place();
    List<Syntax> conditions = new ArrayList<>();
    List<Syntax> values = new ArrayList<>();
    lexer.expect("if");
    do {
      conditions.add(expression());
      lexer.expect("then");
      values.add(expression());
    } while (continuesConditional());
    values.add(expression());
    return new Syntax.Conditional(at, conditions, values);
  }

  private boolean continuesConditional() {
    if (lexer.accept("elseif")) {
      return true;
    }
    lexer.expect("else");
    return lexer.accept("if");
  }

  private Syntax range() {
    Syntax from = junction(false);
    int at = lexer.place();
    if (!modelica || !lexer.accept(Token.COLON)) {
      return from;
    }
    Syntax second = junction(false);
    return lexer.accept(Token.COLON)
        ? new Syntax.Range(at, from, second, junction(false))
        : new Syntax.Range(at, from, new Syntax.Numeral(at, Constant.ONE), second);
  }

  private Syntax junction(boolean all) {
    String word = all ? "and" : "or";
    Syntax first = all ? negation() : junction(true);
    if (!lexer.at(word)) {
      return first;
    }
    List<Syntax> operands = new ArrayList<>(List.of(first));
    while (lexer.accept(word)) {
      operands.add(all ? negation() : junction(true));
    }
    return new Syntax.Junction(first.at(), all, operands);
  }

  private Syntax negation() {
    int at = lexer.place();
    return lexer.accept("not") ? new Syntax.Not(at, nested(this::negation)) : comparison();
  }

  private Syntax comparison() {
    Syntax left = chain(true);
    if (!lexer.token().compares()) {
      return left;
    }
    Syntax comparison = new Syntax.Chain(left.at(), left, List.of(link(() -> chain(true))));
    if (lexer.token().compares()) {
      throw lexer.error("comparisons do not chain; write a < b and b < c");
    }
    return comparison;
  }

  /** A sum of products, or a product of signed powers. */
  private Syntax chain(boolean sum) {
    Syntax first = sum ? chain(false) : signed();
    if (!continuesChain(sum)) {
      return first;
    }
    List<Syntax.Link> links = new ArrayList<>(2);
    while (continuesChain(sum)) {
      links.add(link(() -> sum ? chain(false) : signed()));
    }
    return new Syntax.Chain(first.at(), first, links);
  }

  private boolean continuesChain(boolean sum) {
    return switch (lexer.token()) {
      case PLUS, MINUS, EACH_PLUS, EACH_MINUS -> sum;
      case TIMES, DIVIDE, EACH_TIMES, EACH_DIVIDE -> !sum;
      default -> false;
    };
  }

  private Syntax.Link link(Supplier<Syntax> operand) {
    int at = lexer.place();
    Token operator = lexer.token();
    lexer.advance();
    return new Syntax.Link(at, operator, operand.get());
  }

  private Syntax signed() {
    int at = lexer.place();
    if (lexer.accept(Token.MINUS) || lexer.accept(Token.EACH_MINUS)) {
      return new Syntax.Negated(at, nested(this::signed));
    }
    if (lexer.accept(Token.PLUS) || lexer.accept(Token.EACH_PLUS)) {
      return nested(this::signed);
    }
    Syntax base = modelica ? subscripted(primary()) : primed(primary());
    return lexer.at(Token.POWER) || lexer.at(Token.EACH_POWER)
        ? new Syntax.Chain(at, base, List.of(link(() -> nested(this::signed))))
        : base;
  }

  private Syntax primed(Syntax operand) {
    int at = lexer.place();
    int primes = 0;
    for (; lexer.at(Token.PRIME); lexer.advance()) {
      primes += lexer.spelling().equals("'") ? 1 : 2;
    }
    return primes == 0 ? operand : new Syntax.Primed(at, operand, primes);
  }

  private Syntax subscripted(Syntax array) {
    if (!lexer.at(Token.OPEN_BRACKET)) {
      return array;
    }
    Syntax element = new Syntax.Index(array.at(), array, subscripts());
    return lexer.accept(Token.DOT)
        ? nested(() -> subscripted(new Syntax.Member(array.at(), element, dottedName())))
        : element;
  }

  private Syntax primary() {
    int at = lexer.place();
    if (lexer.at(Token.NUMBER)) {
      Constant value = numbers.computeIfAbsent(lexer.spelling(), s -> Constant.of(lexer.number()));
      lexer.advance();
      return new Syntax.Numeral(at, value);
    }
    if (lexer.at(Token.OPEN)) {
      return enclosed(Token.CLOSE, "')'", this::expression);
    }
    if (lexer.at("if")) {
      return expression();
    }
    if (lexer.token().isName() && !isReserved()) {
      boolean quoted = lexer.at(Token.QUOTED_NAME);
      return nameOrCall(at, dottedName(), quoted);
    }
    if (!modelica) {
      throw lexer.unexpected("a number, a name or '('");
    }
    return modelicaPrimary(at);
  }

  private Syntax modelicaPrimary(int at) {
    if (lexer.at(Token.OPEN_BRACE)) {
      List<Syntax> elements = enclosed(Token.CLOSE_BRACE, "'}'", this::arguments);
      boolean generated = elements.size() == 1 && isGenerator(elements.get(0), at);
      return generated ? elements.get(0) : new Syntax.Vector(at, elements);
    }
    if (lexer.at(Token.OPEN_BRACKET)) {
      Supplier<List<Syntax>> row = () -> separated(Token.COMMA, this::expression);
      return new Syntax.Matrix(
          at, enclosed(Token.CLOSE_BRACKET, "']'", () -> separated(Token.SEMICOLON, row)));
    }
    if (lexer.accept(Token.DOT)) {
      return nameOrCall(at, dottedName(), false);
    }
    String content = lexer.content();
    if (lexer.accept(Token.STRING)) {
      return new Syntax.Text(at, content);
    }
    if (lexer.accept("function")) {
      return nameOrCall(at, dottedName(), false);
    }
    if (Stream.of("der", "initial", "pure", "true", "false", "end").anyMatch(lexer::accept)) {
      return nameOrCall(at, content, false);
    }
    throw lexer.unexpected("an expression");
  }

  /** Tells {@code {x for ...}} from {@code {{x for ...}}}: the first has the place of its brace. */
  private static boolean isGenerator(Syntax element, int brace) {
    return element instanceof Syntax.Comprehension && element.at() == brace;
  }

  private Syntax nameOrCall(int at, String name, boolean quoted) {
    return lexer.at(Token.OPEN)
        ? new Syntax.Call(at, name, enclosed(Token.CLOSE, "')'", this::arguments))
        : new Syntax.Name(at, name, quoted);
  }

  private List<Syntax> arguments() {
    if (lexer.token().closes()) {
      return List.of();
    }
    int bracket = lexer.place() - lexer.offset() + lexer.previous().start();
    List<Syntax> arguments = separated(Token.COMMA, this::argument);
    return modelica && arguments.size() == 1 && lexer.accept("for")
        ? List.of(new Syntax.Comprehension(bracket, arguments.get(0), loops()))
        : arguments;
  }

  private Syntax argument() {
    Syntax value = expression();
    return modelica && value instanceof Syntax.Name name && lexer.accept(Token.EQUALS)
        ? new Syntax.Named(name.at(), name.name(), expression())
        : value;
  }
}
