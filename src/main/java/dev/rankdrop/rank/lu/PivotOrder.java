package dev.rankdrop.rank.lu;

/**
 * An order of elimination, with the pattern of the factors that it produces.
 *
 * @param rows the row of the matrix that each step eliminates with
 * @param columns the column that each step eliminates
 * @param factors the pattern of L and U together, with rows and columns numbered by step
 * @param diagonal the index in {@code factors} of each step's pivot
 * @param places the index in {@code factors} of each entry of the matrix
 * @param columnScales by step, what makes a column comparable with the others when pivots are
 *     judged
 */
record PivotOrder(
    int[] rows,
    int[] columns,
    SquarePattern factors,
    int[] diagonal,
    int[] places,
    double[] columnScales) {}
