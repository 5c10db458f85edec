/**
 * Finds where index reduction of a DAE fails, repairs it, and simulates it. Begin with {@link
 * dev.rankdrop.Rankdrop}; the other exported packages hold its options and results.
 */
module dev.rankdrop {
  requires transitive dev.rankdrop.homotopy;
  requires com.fasterxml.jackson.core;
  requires ejml.core;
  requires ejml.ddense;
  requires ejml.dsparse;
  requires hipparchus.ode;
  requires info.picocli;
  requires org.apache.commons.csv;
  requires org.objectweb.asm;
  requires rings;

  exports dev.rankdrop;
  exports dev.rankdrop.analysis;
  exports dev.rankdrop.analysis.start;
  exports dev.rankdrop.batch;
  exports dev.rankdrop.format;
  exports dev.rankdrop.integrate;
  exports dev.rankdrop.locus;
  exports dev.rankdrop.model;
  exports dev.rankdrop.reduce;
  exports dev.rankdrop.structure;
  exports dev.rankdrop.verdict;

  opens dev.rankdrop.cli to
      info.picocli;
}
