package org.querymark.edit.diff;

import java.util.Arrays;

/** Solves the assignment problem by the Hungarian method, so that marks do not depend on the order of a list. */
final class Pairing {
    /** With no more rows than columns. */
    private final double[][] gains;

    private final int size;
    private final double[] rowPrice;
    private final double[] columnPrice;

    /** The row that holds each column, or -1. The extra last column is where a new row starts from. */
    private final int[] holder;

    private Pairing(double[][] gains) {
        this.gains = gains;
        size = gains[0].length;
        rowPrice = new double[gains.length];
        columnPrice = new double[size + 1];
        holder = new int[size + 1];
        Arrays.fill(holder, -1);
    }

    /**
     * For each row its column, or -1, such that the sum of the gains is greatest. No pair without a gain is made. The time
     * grows only in proportion to the longer side.
     */
    static int[] best(double[][] gains) {
        int[] partners = new int[gains.length];
        Arrays.fill(partners, -1);
        if (gains.length == 0 || gains[0].length == 0) {
            return partners;
        }
        boolean tall = gains.length > gains[0].length;
        Pairing pairing = new Pairing(tall ? transposed(gains) : gains);
        for (int row = 0; row < pairing.gains.length; row++) {
            pairing.place(row);
        }
        for (int column = 0; column < pairing.size; column++) {
            int row = pairing.holder[column];
            if (row >= 0 && pairing.gains[row][column] > 0) {
                partners[tall ? column : row] = tall ? row : column;
            }
        }
        return partners;
    }

    private static double[][] transposed(double[][] gains) {
        double[][] turned = new double[gains[0].length][gains.length];
        for (int row = 0; row < gains.length; row++) {
            for (int column = 0; column < turned.length; column++) {
                turned[column][row] = gains[row][column];
            }
        }
        return turned;
    }

    /** Gives the row a column, pushing other rows along the cheapest chain that ends at a free column. */
    private void place(int row) {
        double[] slack = new double[size];
        Arrays.fill(slack, Double.POSITIVE_INFINITY);
        int[] reachedFrom = new int[size];
        boolean[] reached = new boolean[size + 1];
        int column = size;
        holder[column] = row;
        while (holder[column] >= 0) {
            reached[column] = true;
            int nearest = -1;
            for (int next = 0; next < size; next++) {
                if (!reached[next]) {
                    double loss = -gains[holder[column]][next] - rowPrice[holder[column]] - columnPrice[next];
                    if (loss < slack[next]) {
                        slack[next] = loss;
                        reachedFrom[next] = column;
                    }
                    nearest = nearest < 0 || slack[next] < slack[nearest] ? next : nearest;
                }
            }
            reprice(slack[nearest], reached, slack);
            column = nearest;
        }
        for (; column != size; column = reachedFrom[column]) {
            holder[column] = holder[reachedFrom[column]];
        }
    }

    private void reprice(double step, boolean[] reached, double[] slack) {
        for (int column = 0; column <= size; column++) {
            if (reached[column]) {
                rowPrice[holder[column]] += step;
                columnPrice[column] -= step;
            } else {
                slack[column] -= step;
            }
        }
    }
}
