package io.gridbrace.internal.network;

/** Inverts arrays of keys: for each key, the indices that hold it. */
public final class Groups {
  private static final int[] NONE = {};

  private Groups() {}

  /**
   * Indices ascend within a group. One that holds a key in several arrays is listed as often; a
   * negative key is left out.
   */
  public static int[][] of(int groups, int[]... keys) {
    int[] sizes = new int[groups];
    for (int[] array : keys) {
      for (int key : array) {
        if (key >= 0) {
          sizes[key]++;
        }
      }
    }
    int[][] members = new int[groups][];
    for (int key = 0; key < groups; key++) {
      members[key] = sizes[key] == 0 ? NONE : new int[sizes[key]];
    }
    for (int index = keys[0].length - 1; index >= 0; index--) {
      for (int[] array : keys) {
        if (array[index] >= 0) {
          members[array[index]][--sizes[array[index]]] = index;
        }
      }
    }
    return members;
  }
}
