package algograde;

import java.io.*;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.*;

/** Loads the submission's classes and the course's jars. Each loader starts their static fields afresh. */
final class Classes extends ClassLoader {
  private static final Map<String, byte[]> own = new HashMap<>();
  private static final Map<String, Optional<byte[]>> inJars = new HashMap<>();
  private static URLClassLoader jars;

  static void read(File folder, String jarPaths) throws IOException {
    readFolder(folder, "");
    List<URL> urls = new ArrayList<>();
    for (String path : jarPaths.split(":")) {
      if (!path.isEmpty()) urls.add(new File(path).toURI().toURL());
    }
    if (!urls.isEmpty()) jars = new URLClassLoader(urls.toArray(new URL[0]), null);
  }

  static boolean isCompiledHere(String name) {
    return own.containsKey(name);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    // The course's class wins over a student's of the same name.
    byte[] code = fromJars(name).orElse(own.get(name));
    if (code == null) return super.loadClass(name, resolve);
    synchronized (this) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : defineClass(name, code, 0, code.length);
    }
  }

  @Override
  protected URL findResource(String name) {
    return jars == null ? null : jars.findResource(name);
  }

  private static synchronized Optional<byte[]> fromJars(String name) throws ClassNotFoundException {
    if (jars == null) return Optional.empty();
    if (inJars.containsKey(name)) return inJars.get(name);
    URL entry = jars.findResource(name.replace('.', '/') + ".class");
    try (InputStream in = entry == null ? null : entry.openStream()) {
      inJars.put(name, in == null ? Optional.empty() : Optional.of(withOurExit(in.readAllBytes())));
    } catch (IOException error) {
      throw new ClassNotFoundException(name, error);
    }
    return inJars.get(name);
  }

  private static void readFolder(File folder, String prefix) throws IOException {
    for (File file : folder.listFiles()) {
      String name = prefix + file.getName();
      if (file.isDirectory()) readFolder(file, name + ".");
      if (!name.endsWith(".class")) continue;
      try (InputStream in = new FileInputStream(file)) {
        own.put(name.substring(0, name.length() - 6), withOurExit(in.readAllBytes()));
      }
    }
  }

  /** Points the class's references to System.exit and to Runtime at our own, in its constant pool. */
  private static byte[] withOurExit(byte[] code) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(code);
    int count = file.getChar(8);
    int[] starts = new int[count];
    int end = 10;
    for (int i = 1; i < count; i++) {
      starts[i] = end;
      int tag = code[end];
      boolean isWide = tag == 5 || tag == 6;
      boolean isShort = tag == 7 || tag == 8 || tag == 16 || tag == 19 || tag == 20;
      end += tag == 1 ? 3 + file.getChar(end + 1) : isWide ? 9 : isShort ? 3 : tag == 15 ? 4 : 5;
      if (tag == 1) renameRuntime(code, starts[i] + 3, end);
      if (isWide) i++;
    }
    for (int start : starts) {
      if (start != 0
          && code[start] == 10
          && nameAt(file, starts, start + 1).equals("java/lang/System")
          && nameAt(file, starts, start + 3).equals("exit")) {
        file.putChar(start + 1, (char) (count + 1));
      }
    }
    file.putChar(8, (char) (count + 2));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream patched = new DataOutputStream(bytes);
    patched.write(code, 0, end);
    patched.writeByte(1);
    patched.writeUTF("algograde/Life");
    patched.writeByte(7);
    patched.writeChar(count);
    patched.write(code, end, code.length - end);
    return bytes.toByteArray();
  }

  /** The two names have the same length. */
  private static void renameRuntime(byte[] code, int from, int to) {
    String text = new String(code, from, to - from, StandardCharsets.ISO_8859_1);
    text = text.equals("java/lang/Runtime") ? "algograde/Runtime" : text.replace("Ljava/lang/Runtime;", "Lalgograde/Runtime;");
    System.arraycopy(text.getBytes(StandardCharsets.ISO_8859_1), 0, code, from, to - from);
  }

  /** The name in the Class or NameAndType constant whose index is at `position`. */
  private static String nameAt(ByteBuffer file, int[] starts, int position) {
    int text = starts[file.getChar(starts[file.getChar(position)] + 1)];
    return new String(file.array(), text + 3, file.getChar(text + 1), StandardCharsets.UTF_8);
  }
}
