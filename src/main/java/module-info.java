/** Finds where index reduction of a DAE fails, repairs it, and simulates it. */
module dev.rankdrop {
  requires transitive dev.rankdrop.homotopy;
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.databind;
  requires ejml.core;
  requires ejml.ddense;
  requires ejml.dsparse;
  requires hipparchus.ode;
  requires info.picocli;
  requires org.apache.commons.csv;
  requires org.objectweb.asm;
  requires rings;

  opens dev.rankdrop.cli to
      info.picocli;
}
