package org.eix.modelica.compiler.internal.external;

import java.util.stream.IntStream;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.provisional.parse.Fault;

/**
 * The generators of Modelica.Math.Random, after Vigna (2014). Each takes a state of integers, two
 * for a word with the lower half first, and gives the next state and a number between 0 and 1.
 */
final class Xorshift {
  private static final int WORDS_OF_1024 = 16;

  private Xorshift() {}

  static void of64Bits(ExternalCall call) {
    int[] state = state(call, 2);
    long word = word(state, 0);
    word ^= word >>> 12;
    word ^= word << 25;
    word ^= word >>> 27;
    word *= 2_685_821_657_736_338_717L;
    setWord(state, 0, word);
    finish(call, state, word);
  }

  static void of128Bits(ExternalCall call) {
    int[] state = state(call, 4);
    long older = word(state, 0);
    long newer = word(state, 1);
    older ^= older << 23;
    long next = (older ^ newer ^ older >>> 17 ^ newer >>> 26) + newer;
    setWord(state, 0, newer);
    setWord(state, 1, next);
    finish(call, state, next);
  }

  /** The last integer of the state is the place in its ring of words. */
  static void of1024Bits(ExternalCall call) {
    int[] state = state(call, 2 * WORDS_OF_1024 + 1);
    int place = Math.floorMod(state[2 * WORDS_OF_1024], WORDS_OF_1024);
    int following = (place + 1) % WORDS_OF_1024;
    long here = word(state, place);
    long ahead = word(state, following);
    ahead ^= ahead << 31;
    long next = ahead ^ ahead >>> 11 ^ here ^ here >>> 30;
    setWord(state, following, next);
    state[2 * WORDS_OF_1024] = following;
    finish(call, state, next * 1_181_783_497_276_652_981L);
  }

  private static int[] state(ExternalCall call, int size) {
    int[] state = call.integers(0);
    if (state.length != size) {
      throw new Misuse(Fault.SIZE, call.function() + " needs a state of " + size + " integers");
    }
    return state;
  }

  private static long word(int[] state, int index) {
    return (long) state[2 * index + 1] << Integer.SIZE | Integer.toUnsignedLong(state[2 * index]);
  }

  private static void setWord(int[] state, int index, long word) {
    state[2 * index] = (int) word;
    state[2 * index + 1] = (int) (word >>> Integer.SIZE);
  }

  private static void finish(ExternalCall call, int[] state, long word) {
    call.write(1, Array.of(IntStream.of(state).mapToObj(Scalar::integer).toList()));
    call.write(2, ExternalCall.real(Math.scalb((double) word, -Long.SIZE) + 0.5));
  }
}
