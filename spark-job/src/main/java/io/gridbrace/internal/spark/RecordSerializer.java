package io.gridbrace.internal.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a record's components, and reads it back through its canonical constructor, which Spark's
 * Kryo cannot. Collections travel as their elements in order, whichever class held them.
 */
final class RecordSerializer extends Serializer<Object> {
  private static final byte PLAIN = 0;
  private static final byte LIST = 1;
  private static final byte SET = 2;
  private static final byte MAP = 3;

  private final Constructor<?> constructor;
  private final Method[] accessors;

  RecordSerializer(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    accessors = Arrays.stream(components).map(RecordComponent::getAccessor).toArray(Method[]::new);
    try {
      constructor =
          type.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("Every record has a canonical constructor", e);
    }
    constructor.setAccessible(true);
    Method.setAccessible(accessors, true);
  }

  @Override
  public void write(Kryo kryo, Output output, Object value) {
    try {
      for (Method accessor : accessors) {
        writeValue(kryo, output, accessor.invoke(value));
      }
    } catch (ReflectiveOperationException e) {
      throw new KryoException(e);
    }
  }

  @Override
  public Object read(Kryo kryo, Input input, Class<Object> type) {
    Object[] values = new Object[accessors.length];
    Arrays.setAll(values, at -> readValue(kryo, input));
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new KryoException(e);
    }
  }

  private static void writeValue(Kryo kryo, Output output, @Nullable Object value) {
    if (value instanceof Collection<?> elements) {
      output.writeByte(value instanceof Set<?> ? SET : LIST);
      writeAll(kryo, output, elements);
    } else if (value instanceof Map<?, ?> map) {
      output.writeByte(MAP);
      writeAll(kryo, output, map.keySet());
      writeAll(kryo, output, map.values());
    } else {
      output.writeByte(PLAIN);
      kryo.writeClassAndObject(output, value);
    }
  }

  private static void writeAll(Kryo kryo, Output output, Collection<?> elements) {
    output.writeVarInt(elements.size(), true);
    elements.forEach(element -> writeValue(kryo, output, element));
  }

  private static @Nullable Object readValue(Kryo kryo, Input input) {
    return switch (input.readByte()) {
      case LIST -> Collections.unmodifiableList(readAll(kryo, input));
      case SET -> Collections.unmodifiableSet(new LinkedHashSet<>(readAll(kryo, input)));
      case MAP -> {
        List<Object> keys = readAll(kryo, input);
        List<Object> values = readAll(kryo, input);
        Map<Object, Object> map = new LinkedHashMap<>();
        IntStream.range(0, keys.size()).forEach(at -> map.put(keys.get(at), values.get(at)));
        yield Collections.unmodifiableMap(map);
      }
      default -> kryo.readClassAndObject(input);
    };
  }

  private static List<Object> readAll(Kryo kryo, Input input) {
    int size = input.readVarInt(true);
    List<Object> elements = new ArrayList<>(size);
    for (int at = 0; at < size; at++) {
      elements.add(readValue(kryo, input));
    }
    return elements;
  }
}
