/** Finds where index reduction of a DAE fails, repairs it, and simulates it. */
module dev.rankdrop {
  requires transitive dev.rankdrop.homotopy;
  requires com.fasterxml.jackson.core;
  requires info.picocli;

  opens dev.rankdrop.cli to
      info.picocli;
}
