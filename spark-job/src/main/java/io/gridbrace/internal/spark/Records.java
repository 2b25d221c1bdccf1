package io.gridbrace.internal.spark;

import com.esotericsoftware.kryo.Kryo;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;

/** Registers with Kryo all that some records are made of, in the same order on every JVM. */
public final class Records {
  private Records() {}

  public static void register(Kryo kryo, Collection<Class<?>> roots) {
    for (Class<?> type : reachable(roots)) {
      if (type.isRecord()) {
        kryo.register(type, new RecordSerializer(type));
      } else {
        kryo.register(type);
      }
    }
  }

  /** The records, enums and arrays that the roots can hold, the roots among them. */
  static Set<Class<?>> reachable(Collection<Class<?>> roots) {
    Set<Class<?>> found = new LinkedHashSet<>();
    roots.forEach(root -> walk(root, found));
    return found;
  }

  private static void walk(Type type, Set<Class<?>> found) {
    if (type instanceof ParameterizedType generic) {
      walk(generic.getRawType(), found);
      Arrays.stream(generic.getActualTypeArguments()).forEach(each -> walk(each, found));
    } else if (type instanceof WildcardType wildcard) {
      Arrays.stream(wildcard.getUpperBounds()).forEach(each -> walk(each, found));
    } else if (type instanceof GenericArrayType) {
      throw new IllegalArgumentException(type + " cannot travel between JVMs. Use a list.");
    } else if (type instanceof Class<?> plain) {
      walkClass(plain, found);
    }
  }

  private static void walkClass(Class<?> type, Set<Class<?>> found) {
    if (type.isRecord() || type.isArray() || type.isEnum()) {
      if (!found.add(type)) {
        return;
      }
      if (type.isArray()) {
        walk(type.getComponentType(), found);
      } else if (type.isRecord()) {
        Arrays.stream(type.getRecordComponents())
            .forEach(part -> walk(part.getGenericType(), found));
      }
    } else if (type.isSealed()) {
      Arrays.stream(type.getPermittedSubclasses()).forEach(each -> walk(each, found));
    }
  }
}
