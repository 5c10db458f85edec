package dev.rankdrop.cli;

/** How a command ended, as scripts see it. */
enum ExitStatus {
  ANSWERED(0, "The question was answered; a degeneration is an answer."),
  UNFINISHED(1, "The calculation could not finish."),
  BAD_INPUT(2, "Bad usage or input."),
  FINDING(3, "A finding named by --fail-on.");

  private final int code;
  private final String meaning;

  ExitStatus(int code, String meaning) {
    this.code = code;
    this.meaning = meaning;
  }

  int code() {
    return code;
  }

  String meaning() {
    return meaning;
  }
}
