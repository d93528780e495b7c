package algograde;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.*;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.function.Function;

/**
 * A type of the spec, which reads a value into any Java type that holds it, and writes one from any
 * object that has its form. harness/problem/forms/wire.hpp has the bytes.
 */
final class Form {
  /** Thrown for an answer that does not have the form. */
  static final class Misfit extends Exception {}

  interface Reader {
    Object read(ByteBuffer in) throws ReflectiveOperationException;
  }

  static final class Output extends ByteArrayOutputStream {
    private final ByteBuffer word = ByteBuffer.allocate(8).order(ByteOrder.nativeOrder());

    void putWord(long value) {
      write(word.putLong(0, value).array(), 0, 8);
    }

    void putText(String text) {
      putBytes(text.getBytes(StandardCharsets.UTF_8));
    }

    void putBytes(byte[] bytes) {
      putWord(bytes.length);
      write(bytes, 0, bytes.length);
      write(new byte[8], 0, -bytes.length & 7);
    }
  }

  final List<Form> parts = new ArrayList<>();
  final List<String> names = new ArrayList<>();
  final String kind;
  private long least, most;
  private final Map<Class<?>, List<Field>> fieldsByClass = new HashMap<>();

  /** From words such as "list record 2 - x real y real". */
  Form(Iterator<String> words) {
    kind = words.next();
    if (kind.equals("integer")) {
      least = Long.parseLong(words.next());
      most = Long.parseLong(words.next());
    } else if (kind.equals("list") || kind.equals("optional") || kind.equals("linked")) {
      parts.add(new Form(words));
    } else if (kind.equals("record")) {
      int count = Integer.parseInt(words.next());
      words.next(); // The class is the parameter's own.
      while (parts.size() < count) {
        names.add(words.next());
        parts.add(new Form(words));
      }
    }
  }

  boolean isVoid() {
    return kind.equals("void");
  }

  static String shown(Object value) {
    String text = Arrays.deepToString(new Object[] {value});
    // An object's usual text has its address, which differs from run to run.
    return text.substring(1, Math.min(text.length() - 1, 201)).replaceAll("@[0-9a-f]+", "");
  }

  // ---- Reading. Each gives null if the Java type cannot hold every value.

  Reader readerFor(Type type) {
    Class<?> raw = rawOf(type);
    switch (kind) {
      case "integer":
        return integerReader(raw);
      case "real":
        if (raw == float.class || raw == Float.class) return in -> (float) in.getDouble();
        return raw == double.class || raw == Double.class ? ByteBuffer::getDouble : null;
      case "bool":
        return raw == boolean.class || raw == Boolean.class ? in -> in.getLong() != 0 : null;
      case "text":
        if (raw == char[].class) return in -> readText(in).toCharArray();
        return raw == String.class || raw == CharSequence.class || raw == Object.class ? Form::readText : null;
      case "char":
        return raw == char.class || raw == Character.class ? in -> (char) (readBytes(in)[0] & 0xFF) : null;
      case "bytes":
        return raw == byte[].class ? Form::readBytes : null;
      case "link":
        return ByteBuffer::getLong;
      case "linked":
        return Nodes.readerFor(parts.get(0), raw);
      case "list":
        return listReader(type, raw);
      case "optional":
        return optionalReader(type, raw);
      default:
        return raw.isArray() ? rowReader(raw.getComponentType()) : objectReader(raw);
    }
  }

  private static Class<?> rawOf(Type type) {
    if (type instanceof ParameterizedType) return rawOf(((ParameterizedType) type).getRawType());
    if (type instanceof WildcardType) return rawOf(((WildcardType) type).getUpperBounds()[0]);
    if (type instanceof GenericArrayType) return Array.newInstance(rawOf(itemOf(type)), 0).getClass();
    return type instanceof Class ? (Class<?>) type : Object.class;
  }

  private static Type itemOf(Type type) {
    if (type instanceof ParameterizedType) return ((ParameterizedType) type).getActualTypeArguments()[0];
    if (type instanceof GenericArrayType) return ((GenericArrayType) type).getGenericComponentType();
    return rawOf(type).isArray() ? rawOf(type).getComponentType() : Object.class;
  }

  private static byte[] readBytes(ByteBuffer in) {
    byte[] bytes = new byte[(int) in.getLong()];
    in.get(bytes).position(in.position() + (-bytes.length & 7));
    return bytes;
  }

  private static String readText(ByteBuffer in) {
    return new String(readBytes(in), StandardCharsets.UTF_8);
  }

  private Reader integerReader(Class<?> raw) {
    // A generic class gets what holds every value.
    if (raw == long.class || raw == Long.class || raw == Object.class) return ByteBuffer::getLong;
    if (raw == BigInteger.class) return in -> BigInteger.valueOf(in.getLong());
    if ((raw == int.class || raw == Integer.class) && fitsIn(32)) return in -> (int) in.getLong();
    if ((raw == short.class || raw == Short.class) && fitsIn(16)) return in -> (short) in.getLong();
    if ((raw == byte.class || raw == Byte.class) && fitsIn(8)) return in -> (byte) in.getLong();
    return null;
  }

  private boolean fitsIn(int bits) {
    return least >= -(1L << bits - 1) && most < 1L << bits - 1;
  }

  private Reader listReader(Type type, Class<?> raw) {
    Reader item = parts.get(0).readerFor(itemOf(type));
    if (item == null) return null;
    if (raw.isArray()) return in -> readArray(in, raw.getComponentType(), item);
    boolean isLinked = !raw.isAssignableFrom(ArrayList.class);
    if (isLinked && !raw.isAssignableFrom(LinkedList.class)) return null;
    return in -> {
      List<Object> items = isLinked ? new LinkedList<>() : new ArrayList<>();
      for (long left = in.getLong(); left > 0; left--) items.add(item.read(in));
      return items;
    };
  }

  private static Object readArray(ByteBuffer in, Class<?> component, Reader item)
      throws ReflectiveOperationException {
    int count = (int) in.getLong();
    Object items = Array.newInstance(component, count);
    for (int i = 0; i < count; i++) {
      // Reflection for each of 250,000 numbers would take longer than most solutions.
      if (component == long.class) ((long[]) items)[i] = in.getLong();
      else if (component == int.class) ((int[]) items)[i] = (int) in.getLong();
      else Array.set(items, i, item.read(in));
    }
    return items;
  }

  private Reader optionalReader(Type type, Class<?> raw) {
    boolean isWrapped = raw == Optional.class;
    Reader item = raw.isPrimitive() ? null : parts.get(0).readerFor(isWrapped ? itemOf(type) : type);
    if (item == null) return null;
    return in -> {
      Object value = in.getLong() == 0 ? null : item.read(in);
      return isWrapped ? Optional.ofNullable(value) : value;
    };
  }

  /** A reader for each field, into the type that `typeOf` gives for its position. */
  List<Reader> readersFor(Function<Integer, Type> typeOf) {
    List<Reader> readers = new ArrayList<>();
    for (Form part : parts) readers.add(part.readerFor(typeOf.apply(readers.size())));
    return readers.contains(null) ? null : readers;
  }

  static Object[] readAll(List<Reader> readers, ByteBuffer in) throws ReflectiveOperationException {
    Object[] values = new Object[readers.size()];
    for (int i = 0; i < values.length; i++) values[i] = readers.get(i).read(in);
    return values;
  }

  /** A record as an array, such as {x, y}. */
  private Reader rowReader(Class<?> component) {
    List<Reader> readers = readersFor(position -> component);
    if (readers == null) return null;
    return in -> {
      Object row = Array.newInstance(component, readers.size());
      for (int i = 0; i < readers.size(); i++) Array.set(row, i, readers.get(i).read(in));
      return row;
    };
  }

  private static String plain(String name) {
    return name.replace("_", "").toLowerCase(Locale.ROOT);
  }

  /** Which parameter takes each field: that of its name if all have one, or else the next. */
  private int[] placesIn(Constructor<?> constructor) {
    List<String> own = new ArrayList<>();
    for (Parameter parameter : constructor.getParameters()) own.add(plain(parameter.getName()));
    int[] places = new int[parts.size()];
    Arrays.setAll(places, i -> own.indexOf(plain(names.get(i))));
    if (Arrays.stream(places).filter(place -> place >= 0).distinct().count() < places.length) {
      Arrays.setAll(places, i -> i);
    }
    return places;
  }

  /** By a constructor that takes the fields, or else by setting those of their names. */
  private Reader objectReader(Class<?> raw) {
    if (raw.getClassLoader() == null || Modifier.isAbstract(raw.getModifiers())) return null;
    List<Field> fields = fieldsOf(raw);
    Constructor<?>[] constructors = raw.getDeclaredConstructors();
    Arrays.sort(constructors, Comparator.comparing(Constructor::toString));
    for (Constructor<?> constructor : constructors) {
      Type[] types = constructor.getGenericParameterTypes();
      if (types.length != parts.size()) continue;
      int[] places = placesIn(constructor);
      List<Reader> readers = readersFor(i -> types[places[i]]);
      if (readers == null) continue;
      constructor.setAccessible(true);
      return in -> {
        Object[] values = new Object[places.length];
        for (int i = 0; i < places.length; i++) values[places[i]] = readers.get(i).read(in);
        return constructor.newInstance(values);
      };
    }
    List<Reader> readers = fields == null ? null : readersFor(i -> fields.get(i).getGenericType());
    for (Constructor<?> constructor : constructors) {
      if (readers == null || constructor.getParameterCount() > 0) continue;
      constructor.setAccessible(true);
      return in -> {
        Object record = constructor.newInstance();
        for (int i = 0; i < readers.size(); i++) fields.get(i).set(record, readers.get(i).read(in));
        return record;
      };
    }
    return null;
  }

  /** The class's fields that have this record's names, in any letter case; null if one is missing. */
  List<Field> fieldsOf(Class<?> raw) {
    if (fieldsByClass.containsKey(raw)) return fieldsByClass.get(raw);
    Map<String, Field> own = new HashMap<>();
    for (Class<?> at = raw; at != null && at.getClassLoader() != null; at = at.getSuperclass()) {
      for (Field field : at.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers()) || !field.trySetAccessible()) continue;
        own.putIfAbsent(plain(field.getName()), field);
        own.put(field.getName(), field);
      }
    }
    List<Field> fields = new ArrayList<>();
    for (String name : names) {
      fields.add(own.getOrDefault(name, own.get(plain(name))));
    }
    fieldsByClass.put(raw, fields.contains(null) ? null : fields);
    return fieldsByClass.get(raw);
  }

  // ---- Writing

  /** Whether a method of this type could return the form, as far as its declaration tells. */
  boolean mayBeReturnedAs(Class<?> raw) {
    if (raw == void.class) return false;
    boolean isList = raw.isArray() || Iterable.class.isAssignableFrom(raw);
    if (kind.equals("list")) return isList && raw != boolean[].class || parts.get(0).kind.equals("bool") && isList;
    if (kind.equals("record") || kind.equals("linked")) return !raw.isPrimitive();
    if (kind.equals("text")) return !raw.isPrimitive() && (!isList || raw == char[].class);
    return kind.equals("optional") || !isList && raw != String.class;
  }

  void write(Object value, Output out) throws Misfit, ReflectiveOperationException {
    if (kind.equals("linked")) {
      Nodes.write(parts.get(0), value, out);
    } else if (kind.equals("optional")) {
      Object present = unwrapped(value);
      out.putWord(present == null ? 0 : 1);
      if (present != null) parts.get(0).write(present, out);
    } else if (kind.equals("list")) {
      List<?> items = itemsOf(value);
      out.putWord(items.size());
      for (Object item : items) parts.get(0).write(item, out);
    } else if (kind.equals("record")) {
      List<?> fields = fieldValuesOf(value);
      if (fields.size() != parts.size()) throw new Misfit();
      for (int i = 0; i < parts.size(); i++) parts.get(i).write(fields.get(i), out);
    } else {
      writeScalar(value, out);
    }
  }

  private void writeScalar(Object value, Output out) throws Misfit {
    if (kind.equals("text") && (value instanceof CharSequence || value instanceof char[])) {
      out.putText(value instanceof char[] ? new String((char[]) value) : value.toString());
    } else if (kind.equals("char") && value instanceof Character) {
      out.putBytes(new byte[] {(byte) (char) (Character) value});
    } else if (kind.equals("bool") && value instanceof Boolean) {
      out.putWord((Boolean) value ? 1 : 0);
    } else if (kind.equals("real") && value instanceof Number) {
      out.putWord(Double.doubleToRawLongBits(((Number) value).doubleValue()));
    } else if (kind.equals("integer") && value instanceof Number) {
      long whole = ((Number) value).longValue();
      if ((double) whole != ((Number) value).doubleValue()) throw new Misfit();
      out.putWord(whole);
    } else {
      throw new Misfit();
    }
  }

  private static Object unwrapped(Object value) {
    if (value instanceof Optional) return ((Optional<?>) value).orElse(null);
    if (value instanceof OptionalInt) return ((OptionalInt) value).stream().boxed().findAny().orElse(null);
    if (value instanceof OptionalLong) return ((OptionalLong) value).stream().boxed().findAny().orElse(null);
    if (value instanceof OptionalDouble) return ((OptionalDouble) value).stream().boxed().findAny().orElse(null);
    return value;
  }

  private static List<?> itemsOf(Object value) throws Misfit {
    List<Object> items = new ArrayList<>();
    if (value instanceof Iterable) {
      for (Object item : (Iterable<?>) value) items.add(item);
    } else if (value != null && value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) items.add(Array.get(value, i));
    } else {
      throw new Misfit();
    }
    return items;
  }

  private List<?> fieldValuesOf(Object value) throws Misfit, ReflectiveOperationException {
    if (value instanceof Map.Entry) {
      return Arrays.asList(((Map.Entry<?, ?>) value).getKey(), ((Map.Entry<?, ?>) value).getValue());
    }
    List<Field> fields = value == null ? null : fieldsOf(value.getClass());
    if (fields == null) return itemsOf(value);
    List<Object> values = new ArrayList<>();
    for (Field field : fields) values.add(field.get(value));
    return values;
  }
}
