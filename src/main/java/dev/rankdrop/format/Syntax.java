package dev.rankdrop.format;

import dev.rankdrop.homotopy.expression.Constant;
import java.util.List;

/** An expression as it was written, before its names are looked up. */
sealed interface Syntax {
  /** Its place among the {@link Sources}. */
  int at();

  record Numeral(int at, Constant value) implements Syntax {}

  record Text(int at, String value) implements Syntax {}

  /** A name, with its dots. A quoted one never means anything predefined. */
  record Name(int at, String name, boolean quoted) implements Syntax {}

  record Index(int at, Syntax array, List<Syntax> subscripts) implements Syntax {}

  /** What follows a subscript in a flattened name such as {@code a[1].b}. */
  record Member(int at, Syntax owner, String name) implements Syntax {}

  /** The subscript {@code :}. */
  record Whole(int at) implements Syntax {}

  record Call(int at, String function, List<Syntax> arguments) implements Syntax {}

  /** An argument given as {@code name = value}. */
  record Named(int at, String name, Syntax value) implements Syntax {}

  record Primed(int at, Syntax operand, int primes) implements Syntax {}

  record Negated(int at, Syntax operand) implements Syntax {}

  record Not(int at, Syntax operand) implements Syntax {}

  /** Operations from left to right. It is a list, so that a long sum is not a deep tree. */
  record Chain(int at, Syntax first, List<Link> links) implements Syntax {}

  /** Operands joined by {@code and}, if all must hold, or else by {@code or}. */
  record Junction(int at, boolean all, List<Syntax> operands) implements Syntax {}

  /** It has one more value than conditions: that after {@code else}. */
  record Conditional(int at, List<Syntax> conditions, List<Syntax> values) implements Syntax {}

  record Range(int at, Syntax from, Syntax step, Syntax to) implements Syntax {}

  record Vector(int at, List<Syntax> elements) implements Syntax {}

  record Matrix(int at, List<List<Syntax>> rows) implements Syntax {}

  record Comprehension(int at, Syntax element, List<Loop> loops) implements Syntax {}

  /** One step of a {@link Chain}. */
  record Link(int at, Token operator, Syntax operand) {}

  /** The head {@code name in values} of a loop or a comprehension. */
  record Loop(int at, String name, Syntax values) {}
}
