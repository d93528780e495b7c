package algograde;

import java.lang.reflect.*;
import java.util.*;

/** Reads and writes linked nodes. harness/problem/model/linked.hpp describes their flat form. */
final class Nodes {
  /** Null unless the class has a field of each of the node's names, of a type that fits. */
  static Form.Reader readerFor(Form node, Class<?> raw) {
    List<Field> fields = raw.getClassLoader() == null ? null : node.fieldsOf(raw);
    List<Form.Reader> readers = fields == null ? null : node.readersFor(i -> fields.get(i).getGenericType());
    if (readers == null || Modifier.isAbstract(raw.getModifiers())) return null;
    Constructor<?> constructor =
        Collections.min(
            List.of(raw.getDeclaredConstructors()),
            Comparator.comparing((Constructor<?> one) -> one.getParameterCount()).thenComparing(Object::toString));
    constructor.setAccessible(true);
    // Zeros and nulls will do, since every field is set afterwards.
    Object[] blanks =
        Arrays.stream(constructor.getParameterTypes()).map(type -> Array.get(Array.newInstance(type, 1), 0)).toArray();
    return in -> {
      Object[] nodes = new Object[(int) in.getLong() + 2];
      for (int at = 1; at < nodes.length - 1; at++) nodes[at] = constructor.newInstance(blanks);
      for (int at = 1; at < nodes.length - 1; at++) {
        for (int i = 0; i < fields.size(); i++) {
          Object value = readers.get(i).read(in);
          fields.get(i).set(nodes[at], isLink(node, i) ? nodes[((Long) value).intValue() + 1] : value);
        }
      }
      return nodes[1];
    };
  }

  static void write(Form node, Object root, Form.Output out) throws Form.Misfit, ReflectiveOperationException {
    List<Object> nodes = new ArrayList<>();
    Map<Object, Integer> positions = new IdentityHashMap<>();
    positions.put(null, -1);
    if (positions.putIfAbsent(root, 0) == null) nodes.add(root);
    Form.Output all = new Form.Output();
    for (int at = 0; at < nodes.size(); at++) {
      List<Field> fields = node.fieldsOf(nodes.get(at).getClass());
      if (fields == null) throw new Form.Misfit();
      for (int i = 0; i < fields.size(); i++) {
        Object value = fields.get(i).get(nodes.get(at));
        if (isLink(node, i)) {
          if (positions.putIfAbsent(value, nodes.size()) == null) nodes.add(value);
          all.putWord(positions.get(value));
        } else if (value == null && List.of("text", "char").contains(node.parts.get(i).kind)) {
          all.putWord(0); // a node often leaves unset what means nothing in it
        } else {
          node.parts.get(i).write(value, all);
        }
      }
    }
    out.putWord(nodes.size());
    out.write(all.toByteArray(), 0, all.size());
  }

  private static boolean isLink(Form node, int field) {
    return node.parts.get(field).kind.equals("link");
  }
}
