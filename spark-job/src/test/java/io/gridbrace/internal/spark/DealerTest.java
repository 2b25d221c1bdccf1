package io.gridbrace.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DealerTest {
  @Test
  void resultsComeBackInTheItemsOrder() {
    for (int size = 1; size < 30; size++) {
      List<Integer> items = IntStream.range(0, size).boxed().toList();
      for (int partitions = 1; partitions <= size; partitions++) {
        List<Reply> replies =
            Dealer.deal(items, partitions).stream()
                .map(parcel -> new Reply(parcel.items(), 0, "", null, false))
                .toList();
        assertThat(Dealer.gather(replies, size)).isEqualTo(items);
      }
    }
  }

  @Test
  void cheapBatchesGetFewPartitionsAndDearOnesMany() {
    Dealer dealer = new Dealer();
    assertThat(dealer.partitions(5000, 200)).isEqualTo(1600);
    dealer.took(60, 1_000_000);
    assertThat(dealer.partitions(60, 200)).isLessThanOrEqualTo(2);
    dealer.took(60, 60_000_000_000L);
    assertThat(dealer.partitions(60, 200)).isEqualTo(60);
    assertThat(dealer.partitions(60, 2)).isEqualTo(16);
    assertThat(dealer.partitions(60, 1)).isEqualTo(1);
  }
}
