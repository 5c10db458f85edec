/**
 * Solves polynomial systems by homotopy continuation. Begin with {@link
 * dev.rankdrop.homotopy.format.SystemReader} and {@link dev.rankdrop.homotopy.solve.Solver}.
 */
// The API uses Hipparchus, which has no module, and the toolkit is compiled after this module.
@SuppressWarnings({"requires-transitive-automatic", "module"})
module dev.rankdrop.homotopy {
  requires static jdk.incubator.vector;
  requires static transitive org.jspecify;
  requires transitive hipparchus.core;
  requires ejml.core;
  requires ejml.ddense;

  exports dev.rankdrop.homotopy.common;
  exports dev.rankdrop.homotopy.expression;
  exports dev.rankdrop.homotopy.format;
  exports dev.rankdrop.homotopy.solve;
  exports dev.rankdrop.homotopy.solve.certify;
  exports dev.rankdrop.homotopy.witness;
  exports dev.rankdrop.homotopy.eval to
      dev.rankdrop;
  exports dev.rankdrop.homotopy.track to
      dev.rankdrop;
}
