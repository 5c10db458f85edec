/** Solves polynomial systems by homotopy continuation. */
@SuppressWarnings("requires-transitive-automatic") // The API uses Hipparchus, which has no module.
module dev.rankdrop.homotopy {
  requires static jdk.incubator.vector;
  requires static transitive org.jspecify;
  requires transitive hipparchus.core;
  requires ejml.core;
  requires ejml.ddense;

  exports dev.rankdrop.homotopy.format;
}
