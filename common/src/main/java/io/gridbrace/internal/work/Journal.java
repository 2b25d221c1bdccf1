package io.gridbrace.internal.work;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the answers to costly questions. A run that was killed starts from the top, asks the same
 * questions, and reads their answers back until it reaches new work.
 */
public interface Journal {
  Journal NONE =
      new Journal() {
        @Override
        public <T> Page<T> page(Object question) {
          return new Page<>(null, answer -> {});
        }
      };

  /**
   * The place of one answer.
   *
   * @param known what an earlier run kept there
   */
  record Page<T>(@Nullable T known, Consumer<T> keep) {}

  /**
   * A question is told by its JSON. Its answer must depend on nothing but that and the run's
   * inputs, and be of a type that a {@link Job} could give.
   */
  <T> Page<T> page(Object question);

  /** For work that no clock cuts short. Other work goes through {@link Deadline#recall}. */
  default <T> T recall(Object question, Supplier<T> work) {
    return recall(question, work, () -> true);
  }

  /** The known answer, or else a new one, which is kept if it turns out to be whole. */
  default <T> T recall(Object question, Supplier<T> work, BooleanSupplier whole) {
    Page<T> page = page(question);
    if (page.known() != null) {
      return page.known();
    }
    T answer = work.get();
    if (whole.getAsBoolean()) {
      page.keep().accept(answer);
    }
    return answer;
  }
}
