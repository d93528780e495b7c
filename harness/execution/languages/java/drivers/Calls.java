package algograde;

import java.lang.reflect.*;
import java.nio.ByteBuffer;
import java.util.*;

/** Puts a sequence of calls to an object of the submission's class. */
final class Calls {
  /** One of the spec's methods, from words such as "pop record 0 - integer 0 9 1 5 Exception". */
  static final class Wanted {
    final String name;
    final Form parameters, result;
    final Map<String, Long> tagsByException = new HashMap<>();

    Wanted(Iterator<String> words) {
      name = words.next();
      parameters = new Form(words);
      result = new Form(words);
      for (int left = Integer.parseInt(words.next()); left > 0; left--) {
        long tag = Long.parseLong(words.next());
        tagsByException.put(words.next(), tag);
      }
    }

    /** Null unless the spec says that this method throws it. */
    Long tagOf(Throwable error) {
      for (Class<?> kind = error.getClass(); kind != null; kind = kind.getSuperclass()) {
        Long tag = tagsByException.getOrDefault(kind.getName(), tagsByException.get(kind.getSimpleName()));
        if (tag != null) return tag;
      }
      return null;
    }
  }

  /** The class lacks this constructor or method, or has it with types that do not fit. */
  static final class Missing extends Exception {
    Missing(String what) {
      super(what);
    }
  }

  private final List<Wanted> wanted;
  private final List<Method> methods = new ArrayList<>();
  private final List<List<Form.Reader>> readers = new ArrayList<>();
  private Constructor<?> constructor;
  private List<Form.Reader> constructorReaders;

  static List<Wanted> readMethods(String description) {
    Iterator<String> words = List.of(description.split(" ")).iterator();
    List<Wanted> all = new ArrayList<>();
    for (int left = Integer.parseInt(words.next()); left > 0; left--) all.add(new Wanted(words));
    return all;
  }

  /** Runs none of the class's code. */
  Calls(Class<?> owner, Form parameters, List<Wanted> wanted) throws Missing {
    this.wanted = wanted;
    for (Constructor<?> one : inOrder(List.of(owner.getDeclaredConstructors()))) {
      if (constructor != null || Modifier.isAbstract(owner.getModifiers())) break;
      constructorReaders = readersOf(one, parameters);
      if (constructorReaders != null) constructor = one;
    }
    if (constructor == null) throw new Missing("constructor");
    for (Wanted one : wanted) bind(owner, one);
  }

  static <T extends Executable> List<T> inOrder(List<T> members) {
    List<T> sorted = new ArrayList<>(members);
    // Of two overloads, the one that others may call is the one that is meant.
    sorted.sort(Comparator.comparing((T one) -> Modifier.isPrivate(one.getModifiers())).thenComparing(T::toString));
    return sorted;
  }

  private static List<Form.Reader> readersOf(Executable member, Form parameters) {
    Type[] types = member.getGenericParameterTypes();
    boolean fits = types.length == parameters.parts.size() && member.trySetAccessible();
    return fits ? parameters.readersFor(i -> types[i]) : null;
  }

  private void bind(Class<?> owner, Wanted one) throws Missing {
    for (Class<?> at = owner; at != null; at = at.getSuperclass()) {
      for (Method method : inOrder(List.of(at.getDeclaredMethods()))) {
        boolean isCandidate =
            method.getName().replace("_", "").equalsIgnoreCase(one.name.replace("_", ""))
                && !method.isBridge()
                && (one.result.isVoid() || one.result.mayBeReturnedAs(method.getReturnType()));
        List<Form.Reader> own = isCandidate ? readersOf(method, one.parameters) : null;
        if (own == null) continue;
        methods.add(method);
        readers.add(own);
        return;
      }
    }
    throw new Missing("method " + one.name);
  }

  /** Returns the first result that does not have its form, as text, or else null. */
  String answer(ByteBuffer in, Form.Output out) throws ReflectiveOperationException {
    String misfit = null;
    ByteBuffer start = in.duplicate().order(in.order());
    Object current = constructor.newInstance(Form.readAll(constructorReaders, in));
    Object other = null;
    long count = in.getLong();
    for (out.putWord(count); count > 0; count--) {
      int tag = (int) in.getLong();
      if (tag < methods.size()) {
        String own = call(current, tag, in, out);
        if (misfit == null) misfit = own;
        continue;
      }
      Object next = other != null ? other : constructor.newInstance(Form.readAll(constructorReaders, start));
      other = current;
      current = next;
      out.putWord(tag);
    }
    return misfit;
  }

  private String call(Object object, int tag, ByteBuffer in, Form.Output out) throws ReflectiveOperationException {
    Wanted method = wanted.get(tag);
    Object result;
    try {
      result = methods.get(tag).invoke(object, Form.readAll(readers.get(tag), in));
    } catch (InvocationTargetException thrown) {
      Long exception = method.tagOf(thrown.getCause());
      if (exception == null) throw thrown;
      out.putWord(exception);
      return null;
    }
    out.putWord(tag);
    try {
      if (!method.result.isVoid()) method.result.write(result, out);
      return null;
    } catch (Form.Misfit misfit) {
      return Form.shown(result) + " from " + method.name;
    }
  }
}
