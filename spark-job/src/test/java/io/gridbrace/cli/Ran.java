package io.gridbrace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** A command that was run in this JVM. */
record Ran(int status, String out, String err) {
  static Ran of(Object... args) {
    return signalled("", "no line says this", args);
  }

  /** Sends the signal as soon as standard error shows the cue. */
  static Ran signalled(String signal, String cue, Object... args) {
    StringWriter out = new StringWriter();
    Session[] session = new Session[1];
    StringWriter err =
        new StringWriter() {
          @Override
          public void flush() {
            if (toString().contains(cue) && !session[0].stopRequested()) {
              session[0].endsOn(signal);
            }
          }
        };
    try (Session open = new Session(new Terminal(new PrintWriter(out), new PrintWriter(err)))) {
      session[0] = open;
      int status =
          Main.run(
              open,
              new PrintWriter(out),
              new PrintWriter(err),
              Arrays.stream(args).map(Object::toString).toArray(String[]::new));
      return new Ran(status, out.toString(), err.toString());
    }
  }

  Ran expect(int expected) {
    assertThat(status).as(err).isEqualTo(expected);
    assertThat(err).doesNotContain("\tat ", "Exception");
    return this;
  }
}
