package org.querymark.edit.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PairingTest {
    @Test
    void findsTheGreatestSumThatTryingEveryPairingDoes() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            int columns = 1 + random.nextInt(5);
            double[][] gains = new double[1 + random.nextInt(5)][];
            Arrays.setAll(
                    gains, row -> random.ints(columns, 0, 6).asDoubleStream().toArray());
            int[] partners = Pairing.best(gains);

            assertThat(IntStream.of(partners).filter(column -> column >= 0)).doesNotHaveDuplicates();
            assertThat(IntStream.range(0, gains.length)
                            .filter(row -> partners[row] >= 0)
                            .mapToDouble(row -> gains[row][partners[row]])
                            .sum())
                    .isEqualTo(greatest(gains, 0, 0));
        }
    }

    private static double greatest(double[][] gains, int row, int taken) {
        if (row == gains.length) {
            return 0;
        }
        double best = greatest(gains, row + 1, taken);
        for (int column = 0; column < gains[row].length; column++) {
            if ((taken & (1 << column)) == 0) {
                best = Math.max(best, gains[row][column] + greatest(gains, row + 1, taken | (1 << column)));
            }
        }
        return best;
    }
}
