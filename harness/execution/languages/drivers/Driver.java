package algograde;

import java.io.*;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.*;

/**
 * Runs a Java program once for each command, in one virtual machine. Each run has a class loader of
 * its own, so its static fields start afresh. harness/execution/running/session.hpp describes the protocol.
 */
public final class Driver {
  private static final int COMMANDS = 3, EVENTS = 4, FRAMES = 5;
  private static final int EXCEPTION = 4;
  private static final Map<String, byte[]> classes = new HashMap<>();
  private static volatile Integer exitStatus;
  private static volatile Throwable failure;
  private static final ThreadMXBean clocks = ManagementFactory.getThreadMXBean();
  private static volatile long cpuNanoseconds;

  /** Stands in for System.exit. Once it has been called, the run's output goes nowhere. */
  public static void exit(int status) {
    System.out.flush();
    if (exitStatus == null) exitStatus = status;
    throw new Exit();
  }

  private static final class Exit extends Error {}

  private static final class Loader extends ClassLoader {
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      byte[] code = classes.get(name);
      if (code == null) return super.loadClass(name, resolve);
      synchronized (this) {
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, code, 0, code.length);
      }
    }
  }

  /** Points the class's references to System.exit at our own, by adding to its constant pool. */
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
    patched.writeUTF("algograde/Driver");
    patched.writeByte(7);
    patched.writeChar(count);
    patched.write(code, end, code.length - end);
    return bytes.toByteArray();
  }

  /** The name in the Class or NameAndType constant whose index is at `position`. */
  private static String nameAt(ByteBuffer file, int[] starts, int position) {
    int text = starts[file.getChar(starts[file.getChar(position)] + 1)];
    return new String(file.array(), text + 3, file.getChar(text + 1), StandardCharsets.UTF_8);
  }

  private static void readClasses(File folder, String prefix) throws IOException {
    for (File file : folder.listFiles()) {
      String name = prefix + file.getName();
      if (file.isDirectory()) readClasses(file, name + ".");
      if (!name.endsWith(".class")) continue;
      try (InputStream in = new FileInputStream(file)) {
        classes.put(name.substring(0, name.length() - 6), withOurExit(in.readAllBytes()));
      }
    }
  }

  private static FileDescriptor descriptor(int number) throws ReflectiveOperationException {
    FileDescriptor descriptor = new FileDescriptor();
    Field field = FileDescriptor.class.getDeclaredField("fd");
    field.setAccessible(true);
    field.setInt(descriptor, number);
    return descriptor;
  }

  /** Marked as closed already, they stay open when a program closes a stream of its own on them. */
  private static void keepStandardStreamsOpen() throws ReflectiveOperationException {
    Field closed = FileDescriptor.class.getDeclaredField("closed");
    closed.setAccessible(true);
    for (FileDescriptor one : List.of(FileDescriptor.in, FileDescriptor.out, FileDescriptor.err)) {
      closed.setBoolean(one, true);
    }
  }

  private static ByteBuffer words(int capacity, long... values) {
    ByteBuffer buffer = ByteBuffer.allocate(capacity).order(ByteOrder.nativeOrder());
    for (long value : values) buffer.putLong(value);
    return buffer;
  }

  private static PrintStream printerFor(FileDescriptor descriptor) {
    OutputStream raw =
        new FileOutputStream(descriptor) {
          @Override
          public void write(byte[] bytes, int from, int size) throws IOException {
            if (exitStatus == null) super.write(bytes, from, size);
          }

          @Override
          public void close() {}
        };
    return new PrintStream(new BufferedOutputStream(raw), false, StandardCharsets.UTF_8);
  }

  private static void noteFailure(Throwable error) {
    while (error instanceof InvocationTargetException
        || (error instanceof ExceptionInInitializerError && error.getCause() != null)) {
      error = error.getCause();
    }
    if (failure == null && exitStatus == null) failure = error;
  }

  private static void sendFailure(OutputStream frames) throws IOException {
    String[] texts = {failure.getClass().getSimpleName(), "", "", "0"};
    if (failure.getMessage() != null) texts[1] = failure.getMessage();
    for (StackTraceElement call : failure.getStackTrace()) {
      if (!classes.containsKey(call.getClassName())) continue;
      texts[2] = String.valueOf(call.getFileName());
      texts[3] = String.valueOf(call.getLineNumber());
      break;
    }
    ByteBuffer frame = words(8192, EXCEPTION, texts.length, 0, 0, 0);
    for (String text : texts) {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      int size = Math.min(bytes.length, 1000);
      frame.putLong(size).put(bytes, 0, size).put(new byte[-size & 7]);
    }
    frames.write(frame.putLong(16, frame.position() / 8 - 5).array(), 0, frame.position());
  }

  /** Returns whether the machine is still fit for another run. */
  private static boolean runOnce(String mainClass, ThreadGroup group) throws InterruptedException {
    exitStatus = null;
    failure = null;
    PrintStream out = printerFor(FileDescriptor.out);
    PrintStream err = printerFor(FileDescriptor.err);
    System.setOut(out);
    System.setErr(err);
    System.setIn(
        new BufferedInputStream(new FileInputStream(FileDescriptor.in)) {
          @Override
          public void close() {}
        });
    Runnable program =
        () -> {
          try {
            Method main = new Loader().loadClass(mainClass).getDeclaredMethod("main", String[].class);
            main.setAccessible(true);
            main.invoke(null, (Object) new String[0]);
          } catch (Throwable error) {
            noteFailure(error);
          }
          cpuNanoseconds = clocks.getCurrentThreadCpuTime();
        };
    Thread first = new Thread(group, program, "main", Long.parseLong(System.getenv("STACK_BYTES")));
    first.start();
    Map<Thread, Long> helperNanoseconds = new HashMap<>();
    for (boolean waited = true; waited && exitStatus == null && failure == null; ) {
      waited = false;
      Thread[] threads = new Thread[group.activeCount() + 8];
      for (int i = group.enumerate(threads) - 1; i >= 0; i--) {
        if (threads[i].isDaemon()) continue;
        if (threads[i] != first) {
          helperNanoseconds.merge(threads[i], clocks.getThreadCpuTime(threads[i].getId()), Math::max);
        }
        threads[i].join(5);
        waited = true;
      }
    }
    for (long spent : helperNanoseconds.values()) cpuNanoseconds += Math.max(spent, 0);
    out.flush();
    err.flush();
    return group.activeCount() == 0 && FileDescriptor.in.valid() && FileDescriptor.out.valid();
  }

  public static void main(String[] arguments) throws Exception {
    readClasses(new File(arguments[0]), "");
    keepStandardStreamsOpen();
    InputStream commands = new FileInputStream(descriptor(COMMANDS));
    OutputStream events = new FileOutputStream(descriptor(EVENTS));
    OutputStream frames = new FileOutputStream(descriptor(FRAMES));
    Thread.setDefaultUncaughtExceptionHandler((thread, error) -> noteFailure(error));
    ThreadGroup group = new ThreadGroup("submission");
    events.write(new byte[32]);
    while (commands.read(new byte[16]) == 16) {
      boolean isFit = runOnce(arguments[1], group);
      if (failure != null) sendFailure(frames);
      long status = failure != null ? 1 : exitStatus == null ? 0 : exitStatus & 0xFF;
      // A negative size asks for a new machine.
      events.write(words(32, status << 8, cpuNanoseconds, isFit ? 0 : -1, 0).array());
    }
    Runtime.getRuntime().halt(0);
  }
}
