/** Uses Rankdrop on the module path; the class path works as well. */
module example {
  requires dev.rankdrop;
  requires dev.rankdrop.homotopy;
}
