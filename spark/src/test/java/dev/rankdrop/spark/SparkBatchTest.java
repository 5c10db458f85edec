package dev.rankdrop.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the packaged job to a cluster of two executor processes on loopback. */
class SparkBatchTest {
  private static final Path JAR =
      Path.of(System.getProperty("basedir"), "target", "rankdrop-spark.jar");
  private static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java") + "";

  /** Libraries that a cluster lacks, or has in another version. */
  private static final String OURS =
      "(rankdrop|jackson-core|jackson-databind|commons-csv|ejml|hipparchus|picocli|rings).*";

  /** Only a hung cluster takes this long. */
  private static final int PATIENCE_MINUTES = 10;

  private static final List<String> BATCH =
      List.of(
          "models",
          "--grid",
          "lambda=0.5..1.5:33",
          "--points",
          "loads.csv",
          "--fail-on",
          "degenerate",
          "-o");

  @TempDir Path folder;

  @Test
  void executorsWriteTheSameFilesAsThreads() throws Exception {
    Path models = Files.createDirectory(folder.resolve("models"));
    Files.writeString(
        models.resolve("beam.dae"),
        """
        param lambda = 1, load = 1
        var y1, y2
        y1'' + y2'' + load*(1 - sin(t)) + y1 = 0
        lambda*y1^2 = y2^2
        """);
    Files.writeString(models.resolve("broken.dae"), "var x\nx' = 2x\n");
    Files.writeString(folder.resolve("loads.csv"), "load\n0.2\n0.3\n");

    run("threads", List.of(JAVA, "-cp", JAR.toString(), "dev.rankdrop.cli.Main", "batch"));
    String log = run("cluster", submitCommand());

    assertThat(log)
        .contains("Executor added")
        .containsPattern("Finished task .*\\(executor [01]\\)");
    assertThat(Files.readAllLines(folder.resolve("cluster/results.jsonl"))).hasSize(2 * 2 * 33);
    for (String file : List.of("results.jsonl", "summary.csv", "index.html")) {
      assertThat(folder.resolve("cluster").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("threads").resolve(file));
    }
  }

  /** What {@code spark-submit} runs, in a Spark home made of the libraries that Maven resolved. */
  private List<String> submitCommand() throws IOException {
    Path jars = Files.createDirectories(folder.resolve("spark/jars"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path library = Path.of(entry);
      if (entry.endsWith(".jar") && !library.getFileName().toString().matches(OURS)) {
        Files.copy(library, jars.resolve(library.getFileName()));
      }
    }
    for (File library : JAR.resolveSibling("spark-jackson").toFile().listFiles()) {
      Files.copy(library.toPath(), jars.resolve(library.getName()));
    }
    List<String> command = new ArrayList<>(List.of(JAVA, "-cp", jars + File.separator + "*"));
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(
        List.of(
            "org.apache.spark.deploy.SparkSubmit",
            "--master=local-cluster[2,1,1024]",
            "--conf=spark.ui.enabled=false",
            "--conf=spark.master.rest.enabled=false",
            "--conf=spark.driver.host=127.0.0.1",
            JAR.toString()));
    return command;
  }

  /** Runs the batch into a folder of the given name, and returns what it printed. */
  private String run(String name, List<String> launcher) throws Exception {
    List<String> command = new ArrayList<>(launcher);
    command.addAll(BATCH);
    command.add(name);
    Path log = folder.resolve(name + ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("SPARK_HOME", folder.resolve("spark").toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    Process process = builder.start();
    try {
      assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    String printed = Files.readString(log);
    assertThat(process.exitValue()).as("the beam degenerates at 1:%n%s", printed).isEqualTo(3);
    return printed;
  }
}
