package dev.rankdrop.format;

import dev.rankdrop.format.ModelicaClass.Construct;
import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.format.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Parses the classes of a Modelica file, after the grammar in appendix A of the Modelica Language
 * Specification. It gets past all of Modelica, so that a flat model can be read from among others.
 */
final class ModelicaParser {
  /** The syntax errors that a whole file may have before parsing stops. */
  private static final int MAX_SYNTAX_ERRORS = 100;

  private static final List<String> CLASS_KINDS =
      List.of("model", "package", "class", "block", "type", "record", "connector", "function");
  private static final List<String> CLASS_PREFIXES =
      List.of("encapsulated", "partial", "expandable", "pure", "impure", "operator");

  private final Lexer lexer;
  private final ExpressionParser parser;
  private final ModelicaModifiers modifiers;
  private final ComponentParser components;
  private final ModelicaClass file = new ModelicaClass(0, "package", "", null);
  private final List<InputException> faults = new ArrayList<>();

  private ModelicaParser(Lexer lexer) {
    this.lexer = lexer;
    this.parser = new ExpressionParser(lexer);
    this.modifiers = new ModelicaModifiers(lexer, parser);
    this.components = new ComponentParser(lexer, parser);
  }

  /**
   * The file as a nameless package. {@code Input} and {@code Step} are good names in Modelica, so
   * keywords are taken in any case only if that gets further than taking them strictly.
   */
  static ModelicaClass parse(SourceText source) {
    ModelicaParser strict = new ModelicaParser(new Lexer(source, 0, Language.MODELICA));
    strict.parseFile();
    if (strict.faults.isEmpty()) {
      return strict.file;
    }
    ModelicaParser lenient = new ModelicaParser(new Lexer(source, 0, Language.MODELICA));
    lenient.lexer.ignoreCase();
    lenient.parseFile();
    return lenient.firstFaultyLine() > strict.firstFaultyLine() ? lenient.file : strict.file;
  }

  /** Whether a text starts as only Modelica does. */
  static boolean recognises(SourceText source) {
    Lexer lexer = new Lexer(source, 0, Language.MODELICA);
    lexer.ignoreCase();
    return lexer.at("within") || (atClass(lexer) && lexer.peek().token().isName());
  }

  private int firstFaultyLine() {
    return faults.isEmpty() ? Integer.MAX_VALUE : faults.get(0).diagnostics().get(0).line();
  }

  private void parseFile() {
    try {
      if (lexer.accept("within")) {
        modifiers.skipItem();
      }
      while (!lexer.at(Token.END)) {
        lexer.accept("final");
        if (atClass(lexer)) {
          classDefinition(file);
        } else if (!lexer.accept(Token.SEMICOLON)) {
          throw lexer.unexpected("'model' or 'package'");
        }
      }
    } catch (InputException fault) {
      file.syntaxErrors.addAll(faults);
      file.syntaxErrors.add(fault);
      faults.add(fault);
    }
  }

  private static boolean atClass(Lexer lexer) {
    return CLASS_KINDS.stream().anyMatch(lexer::at) || CLASS_PREFIXES.stream().anyMatch(lexer::at);
  }

  private ModelicaClass classDefinition(ModelicaClass parent) {
    boolean partial = false;
    while (CLASS_PREFIXES.stream().anyMatch(lexer::at)) {
      partial |= lexer.at("partial");
      lexer.advance();
    }
    String kind = CLASS_KINDS.stream().filter(lexer::accept).findFirst().orElse("operator");
    int at = lexer.place();
    boolean inherits = lexer.accept("extends");
    ModelicaClass defined = new ModelicaClass(at, kind, parser.dottedName(), parent);
    defined.partial = partial;
    parent.classes.put(defined.name, defined);
    if (inherits) {
      defined.unsupported.add(new Construct(at, "'extends'"));
      modifiers.modifiers();
    }
    if (lexer.accept(Token.EQUALS)) {
      shortDefinition(defined);
    } else {
      longDefinition(defined);
    }
    return defined;
  }

  private void shortDefinition(ModelicaClass defined) {
    if (lexer.accept("enumeration")) {
      defined.literals.addAll(components.literals());
    } else if (lexer.at("der")) {
      modifiers.skipItem();
    } else {
      defined.base = components.baseType();
    }
    modifiers.comment();
  }

  private void longDefinition(ModelicaClass defined) {
    try {
      modifiers.description();
      composition(defined);
      if (!atEndOf(defined)) {
        lexer.accept("end");
        throw lexer.unexpected("'end " + defined.name + ";'");
      }
    } catch (InputException fault) {
      note(defined, fault);
      skipToEndOf(defined);
      if (lexer.at(Token.END)) {
        throw fault;
      }
    }
    lexer.advance();
    parser.dottedName();
  }

  private void composition(ModelicaClass owner) {
    ClauseParser clauses = new ClauseParser(lexer, parser, owner, fault -> recover(owner, fault));
    while (!lexer.at("end") && !lexer.at(Token.END)) {
      int at = lexer.place();
      boolean initial = ClauseParser.atInitialSection(lexer) && lexer.accept("initial");
      if (lexer.at("algorithm") || lexer.at("external")) {
        owner.unsupported.add(new Construct(at, "'" + lexer.spelling() + "'"));
        skipToEndOf(owner);
      } else if (initial || lexer.at("equation")) {
        lexer.expect("equation");
        (initial ? owner.initialEquations : owner.equations).addAll(clauses.clauses());
      } else if (!lexer.accept("public") && !lexer.accept("protected")) {
        element(owner);
      }
    }
  }

  private void element(ModelicaClass owner) {
    boolean isFinal = false;
    while (Stream.of("redeclare", "final", "inner", "outer", "replaceable").anyMatch(lexer::at)) {
      isFinal |= lexer.at("final");
      if (lexer.at("outer")) {
        owner.unsupported.add(new Construct(lexer.place(), "'outer'"));
      }
      lexer.advance();
    }
    if (atClass(lexer)) {
      parser.nested(() -> classDefinition(owner));
      endElement();
      return;
    }
    try {
      simpleElement(owner, isFinal);
      endElement();
    } catch (InputException fault) {
      recover(owner, fault);
    }
  }

  private void simpleElement(ModelicaClass owner, boolean isFinal) {
    if (lexer.at("annotation")) {
      owner.annotations.putAll(modifiers.annotation());
    } else if (lexer.accept("import")) {
      importClause(owner);
    } else if (lexer.at("extends")) {
      extendsClause(owner);
    } else if (!lexer.at(Token.SEMICOLON)) {
      components.declarations(owner, isFinal);
    }
  }

  private void endElement() {
    if (lexer.accept("constrainedby")) {
      modifiers.skipItem();
    }
    lexer.expect(Token.SEMICOLON, "';'");
  }

  private void importClause(ModelicaClass owner) {
    String name = components.typeName();
    if (lexer.accept(Token.EQUALS)) {
      owner.imports.put(name, components.typeName());
    } else if (lexer.accept(Token.EACH_TIMES)) {
      owner.importedPackages.add(name);
    } else if (lexer.accept(Token.DOT)) {
      lexer.expect(Token.OPEN_BRACE, "a name, '*' or '{'");
      for (String member : parser.separated(Token.COMMA, parser::identifier)) {
        owner.imports.put(member, name + "." + member);
      }
      lexer.expect(Token.CLOSE_BRACE, "'}'");
    } else {
      owner.imports.put(name.substring(name.lastIndexOf('.') + 1), name);
    }
    modifiers.comment();
  }

  /** An icon is all that a model may inherit, since it brings no equations. */
  private void extendsClause(ModelicaClass owner) {
    int at = lexer.place();
    lexer.advance();
    String base = components.typeName();
    if (!("." + base).contains(".Icons.")) {
      owner.unsupported.add(new Construct(at, "'extends " + base + "'"));
    }
    modifiers.skipItem();
  }

  private void recover(ModelicaClass owner, InputException fault) {
    note(owner, fault);
    while (!lexer.at(Token.END) && !atEndOf(owner) && !lexer.accept(Token.SEMICOLON)) {
      lexer.advance();
    }
    if (lexer.at(Token.END)) {
      throw fault;
    }
  }

  private void note(ModelicaClass owner, InputException fault) {
    if (faults.size() == MAX_SYNTAX_ERRORS || (lexer.at(Token.END) && faults.contains(fault))) {
      throw fault;
    }
    owner.syntaxErrors.add(fault);
    faults.add(fault);
  }

  private void skipToEndOf(ModelicaClass owner) {
    while (!lexer.at(Token.END) && !atEndOf(owner)) {
      lexer.advance();
    }
  }

  private boolean atEndOf(ModelicaClass owner) {
    if (!lexer.at("end")) {
      return false;
    }
    Lexer next = lexer.peek();
    return next.token().isName() && (owner.name + ".").startsWith(next.content() + ".");
  }
}
