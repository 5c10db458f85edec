package dev.rankdrop.cli;

import static java.util.Objects.requireNonNullElse;

import picocli.CommandLine.IVersionProvider;

/** The version in the jar's manifest, with that of the Java runtime. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    String version = Version.class.getPackage().getImplementationVersion();
    return new String[] {
      "rankdrop " + requireNonNullElse(version, "(unpackaged)") + " on Java " + Runtime.version()
    };
  }
}
