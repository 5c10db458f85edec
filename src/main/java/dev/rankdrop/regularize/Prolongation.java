package dev.rankdrop.regularize;

import dev.rankdrop.homotopy.expression.Derivation;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.Offsets;
import dev.rankdrop.structure.StructurallySingularException;
import dev.rankdrop.structure.Structure;
import dev.rankdrop.structure.TrueSignature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A square system with valid offsets, and the derivatives of its equations that they call for. */
public final class Prolongation {
  private final DaeSystem system;
  private final int[] c;
  private final int[] d;
  private final List<Block> blocks;
  private final Derivation inTime;
  private final Map<Expression, Expression> derivatives = new HashMap<>();

  private Prolongation(DaeSystem system, int[] c, int[] d, List<Block> blocks) {
    this.system = system;
    this.c = c;
    this.d = d;
    this.blocks = blocks;
    inTime = system.timeDerivative();
  }

  public static Prolongation of(Structure structure) {
    Offsets offsets = structure.offsets();
    return new Prolongation(structure.system(), offsets.c(), offsets.d(), structure.fineBlocks());
  }

  /**
   * The prolongation of a system that may have lost its transversal. It then has no canonical
   * offsets, so every variable gets the highest order that occurs. The Jacobian is singular, and
   * embedding goes on until an equation turns out to be redundant or impossible.
   */
  public static Prolongation of(DaeSystem system) {
    try {
      return of(Structure.of(system));
    } catch (StructurallySingularException noTransversal) {
      DaeSystem rewritten = TrueSignature.of(system).system();
      int[] orders =
          rewritten.residuals().stream()
              .mapToInt(row -> Graph.symbols(row).stream().mapToInt(Symbol::order).max().orElse(0))
              .toArray();
      int highest = Arrays.stream(orders).max().orElse(0);
      int[] all = IntStream.range(0, orders.length).toArray();
      return new Prolongation(
          rewritten,
          Arrays.stream(orders).map(order -> highest - order).toArray(),
          Arrays.stream(orders).map(order -> highest).toArray(),
          List.of(new Block(all, all)));
    }
  }

  /** The same offsets and blocks for other equations, which hold no higher derivatives. */
  public Prolongation withResiduals(DaeSystem other) {
    return new Prolongation(other, c, d, blocks);
  }

  public DaeSystem system() {
    return system;
  }

  public int size() {
    return c.length;
  }

  /** How often an equation is differentiated. */
  public int c(int equation) {
    return c[equation];
  }

  /** The highest derivative of a variable. */
  public int d(int variable) {
    return d[variable];
  }

  /** The degrees of freedom, provided that the system Jacobian is nonsingular. */
  public int dof() {
    return Arrays.stream(d).sum() - Arrays.stream(c).sum();
  }

  /** The diagonal blocks of the system Jacobian, in the order of solution. */
  public List<Block> blocks() {
    return blocks;
  }

  /** An equation differentiated any number of times. */
  public synchronized Expression derivative(int equation, int times) {
    Expression result = system.residuals().get(equation);
    for (int i = 0; i < times; i++) {
      result = derivatives.computeIfAbsent(result, inTime::apply);
    }
    return result;
  }

  /** The positions of those equations of a block that occur at a stage. */
  public int[] rowsAt(int stage, Block block) {
    return Arrays.stream(block.rows()).filter(i -> c[i] + stage >= 0).toArray();
  }

  /** A block's equations at a stage, compiled with their Jacobian in that stage's unknowns. */
  public Linearization linearization(int stage, Block block, ToDoubleFunction<Symbol> scale) {
    return new Linearization(equationsAt(stage, block), unknownsAt(stage, block), scale);
  }

  /** The equations of a block that belong to a stage of the solution scheme; 0 is the top block. */
  public List<Expression> equationsAt(int stage, Block block) {
    return Arrays.stream(rowsAt(stage, block)).mapToObj(i -> derivative(i, c[i] + stage)).toList();
  }

  /** The derivatives of a block's variables that are found at a stage. */
  public List<Symbol> unknownsAt(int stage, Block block) {
    return Arrays.stream(block.columns())
        .filter(j -> d[j] + stage >= 0)
        .mapToObj(j -> system.variables().get(j).withOrder(d[j] + stage))
        .toList();
  }

  /** The first stage of the solution scheme, which is not positive. */
  public int firstStage() {
    return -Arrays.stream(d).max().orElse(0);
  }

  /** All equations and variables as one block. */
  public Block whole() {
    int[] all = IntStream.range(0, size()).toArray();
    return new Block(all, all);
  }

  /** Each equation differentiated c times. */
  public List<Expression> topBlock() {
    return equationsAt(0, whole());
  }

  /** Each variable's derivative of order d. */
  public List<Symbol> leadingDerivatives() {
    return unknownsAt(0, whole());
  }

  /** The lower derivatives of the equations, stage by stage. */
  public List<Expression> constraints() {
    Block whole = whole();
    return IntStream.range(firstStage(), 0)
        .boxed()
        .flatMap(stage -> equationsAt(stage, whole).stream())
        .toList();
  }

  /** The constraints, then the top block. */
  public List<Expression> allEquations() {
    return Stream.concat(constraints().stream(), topBlock().stream()).toList();
  }

  /** Every derivative up to order d, variable by variable. */
  public List<Symbol> coordinates() {
    List<Symbol> coordinates = new ArrayList<>();
    for (int j = 0; j < size(); j++) {
      for (int order = 0; order <= d[j]; order++) {
        coordinates.add(system.variables().get(j).withOrder(order));
      }
    }
    return coordinates;
  }
}
