package algograde;

import java.io.*;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.*;

/**
 * Runs a Java program, or a batch of calls of its function, for each command, in one virtual machine.
 * harness/execution/running/session.hpp describes the protocol; a class loader stands for a child.
 *
 * <p>Arguments: inspect|serve CLASSES MAIN_CLASS FUNCTION_CLASSES NAMES PARAMETERS RESULT CHANGED METHODS
 */
public final class Driver {
  private static final int COMMANDS = 3, EVENTS = 4, FRAMES = 5, CALLS = 6;
  private static final int RUN_PROGRAM = 1, CALL_FUNCTION = 2, RUN_WITH_ARGUMENTS = 4;
  private static final int MOST_OPEN_FILES = 200;
  private static final int ANSWER = 0, UNREADABLE = 1, EXCEPTION = 2;
  private static List<String> functionNames;
  private static Form parameters, result;
  private static int changedParameter;
  private static List<Calls.Wanted> methods; // none unless the solution is a class
  private static OutputStream frames;
  private static Function function; // null until the next call loads the classes afresh
  private static Calls object; // the same for a class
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

  /** The graded method, with a reader for each of its parameters. */
  private static final class Function {
    final Method method;
    final List<Form.Reader> readers;

    Function(Method method, List<Form.Reader> readers) {
      this.method = method;
      this.readers = readers;
    }
  }

  private interface Work {
    void run() throws Throwable;
  }

  /** The class's static method that can be called as the spec says, or null. Runs none of its code. */
  private static Function functionIn(Class<?> owner) {
    Method[] methods = owner.getDeclaredMethods();
    Arrays.sort(methods, Comparator.comparing(Method::toString));
    for (Method method : methods) {
      Type[] types = method.getGenericParameterTypes();
      boolean isCandidate =
          functionNames.contains(method.getName())
              && Modifier.isStatic(method.getModifiers())
              && types.length == parameters.parts.size()
              && (changedParameter >= 0 || result.mayBeReturnedAs(method.getReturnType()));
      List<Form.Reader> readers = isCandidate ? parameters.readersFor(i -> types[i]) : null;
      if (readers == null) continue;
      method.setAccessible(true);
      return new Function(method, readers);
    }
    return null;
  }

  private static void printClassWithFunction(String candidates) throws ClassNotFoundException {
    for (String name : candidates.split(" ")) {
      try {
        Class<?> owner = new Classes().loadClass(name);
        if (!methods.isEmpty()) new Calls(owner, parameters, methods);
        else if (functionIn(owner) == null) continue;
      } catch (Calls.Missing missing) {
        name = "Its " + missing.getMessage() + " is missing, or has types that do not hold every value.";
      } catch (LinkageError | RuntimeException unusable) {
        continue;
      }
      System.out.println(name);
      return;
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

  private static void send(int type, Form.Output payload, long nanoseconds) throws IOException {
    ByteBuffer frame = words(32 + payload.size(), type, payload.size() / 8, 0, nanoseconds);
    frames.write(frame.put(payload.toByteArray()).array());
  }

  private static String shortened(String text, int most) {
    return text.substring(0, Math.min(text.length(), most));
  }

  private static void sendFailure() throws IOException {
    List<String> courseFiles = List.of(System.getenv("COURSE_FILES").split(":"));
    String place = "";
    for (StackTraceElement call : failure.getStackTrace()) {
      String file = String.valueOf(call.getFileName());
      if (!Classes.isCompiledHere(call.getClassName()) || courseFiles.contains(file)) continue;
      place = file + ":" + call.getLineNumber();
      break;
    }
    Form.Output texts = new Form.Output();
    for (String text : List.of(failure.getClass().getSimpleName(), Objects.toString(failure.getMessage(), ""), place)) {
      texts.putText(shortened(text, 1000));
    }
    send(EXCEPTION, texts, 0);
  }

  private static ByteBuffer contentOf(FileChannel file) throws IOException {
    ByteBuffer bytes = words((int) file.size());
    while (bytes.hasRemaining()) file.read(bytes, bytes.position());
    return bytes.flip();
  }

  /** `arguments` has a zero byte after each, or is null. */
  private static void runProgram(String mainClass, FileChannel arguments) throws Exception {
    Method main = new Classes().loadClass(mainClass).getDeclaredMethod("main", String[].class);
    main.setAccessible(true);
    String all = arguments == null ? "" : StandardCharsets.UTF_8.decode(contentOf(arguments)).toString();
    String[] each = all.split("\0", -1);
    main.invoke(null, (Object) Arrays.copyOf(each, each.length - 1));
  }

  private static void answerSequences(String owner, FileChannel file) throws Exception {
    if (object == null) object = new Calls(new Classes().loadClass(owner), parameters, methods);
    ByteBuffer calls = contentOf(file);
    for (long left = calls.getLong(); left > 0; left--) {
      long started = clocks.getCurrentThreadCpuTime();
      Form.Output payload = new Form.Output();
      String misfit = object.answer(calls, payload);
      if (exitStatus != null) return;
      System.out.flush();
      System.err.flush();
      if (misfit != null) {
        payload.reset();
        payload.putText(misfit);
      }
      send(misfit == null ? ANSWER : UNREADABLE, payload, clocks.getCurrentThreadCpuTime() - started);
    }
  }

  private static void answerCalls(String owner, FileChannel file) throws Exception {
    if (!methods.isEmpty()) {
      answerSequences(owner, file);
      return;
    }
    if (function == null) function = functionIn(new Classes().loadClass(owner));
    ByteBuffer calls = contentOf(file);
    for (long left = calls.getLong(); left > 0; left--) {
      Object[] arguments = Form.readAll(function.readers, calls);
      long started = clocks.getCurrentThreadCpuTime();
      Object returned = function.method.invoke(null, arguments);
      long elapsed = clocks.getCurrentThreadCpuTime() - started;
      if (exitStatus != null) return;
      System.out.flush();
      System.err.flush();
      sendAnswer(changedParameter < 0 ? returned : arguments[changedParameter], elapsed);
    }
  }

  private static void sendAnswer(Object answer, long nanoseconds) throws Exception {
    Form.Output payload = new Form.Output();
    try {
      result.write(answer, payload);
      send(ANSWER, payload, nanoseconds);
    } catch (Form.Misfit misfit) {
      payload.reset();
      payload.putText(Form.shown(answer));
      send(UNREADABLE, payload, nanoseconds);
    }
  }

  /** Returns whether the machine is still fit for another run. */
  private static boolean runOnce(Work work, ThreadGroup group, boolean isProgram) throws InterruptedException {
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
            work.run();
          } catch (Throwable error) {
            noteFailure(error);
          }
          cpuNanoseconds = clocks.getCurrentThreadCpuTime();
        };
    Thread first = new Thread(group, program, "main", Long.parseLong(System.getenv("STACK_BYTES")));
    first.start();
    // A function has answered when it returns, whatever threads it leaves.
    if (!isProgram) first.join();
    Map<Thread, Long> helperNanoseconds = new HashMap<>();
    for (boolean waited = isProgram; waited && exitStatus == null && failure == null; ) {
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

  /** Files that a program leaves open add up from run to run, until it could open no more. */
  private static boolean isShortOfFiles() throws ReflectiveOperationException {
    try {
      new FileInputStream(descriptor(MOST_OPEN_FILES)).available();
      return true;
    } catch (IOException notOpen) {
      return false;
    }
  }

  public static void main(String[] arguments) throws Exception {
    Classes.read(new File(arguments[1]), System.getenv("COURSE_JARS"));
    functionNames = List.of(arguments[4].split(" "));
    parameters = new Form(List.of(arguments[5].split(" ")).iterator());
    result = new Form(List.of(arguments[6].split(" ")).iterator());
    changedParameter = Integer.parseInt(arguments[7]);
    methods = Calls.readMethods(arguments[8]);
    if (arguments[0].equals("inspect")) {
      printClassWithFunction(arguments[3]);
    } else {
      serve(arguments[2], arguments[3]);
    }
    Runtime.getRuntime().halt(0);
  }

  private static void serve(String mainClass, String functionClass) throws Exception {
    keepStandardStreamsOpen();
    InputStream commands = new FileInputStream(descriptor(COMMANDS));
    OutputStream events = new FileOutputStream(descriptor(EVENTS));
    FileChannel calls = new FileInputStream(descriptor(CALLS)).getChannel();
    frames = new FileOutputStream(descriptor(FRAMES));
    Thread.setDefaultUncaughtExceptionHandler((thread, error) -> noteFailure(error));
    ThreadGroup group = new ThreadGroup("submission");
    events.write(new byte[32]);
    for (ByteBuffer command = words(16); commands.read(command.array()) == 16; ) {
      long kind = command.getLong(0);
      boolean isFit = true;
      failure = null;
      exitStatus = null;
      if (kind == RUN_PROGRAM) isFit = runOnce(() -> runProgram(mainClass, null), group, true);
      if (kind == RUN_WITH_ARGUMENTS) {
        isFit = runOnce(() -> runProgram(mainClass, calls), group, true) && !isShortOfFiles();
      }
      if (kind == CALL_FUNCTION) {
        isFit = runOnce(() -> answerCalls(functionClass, calls), group, false);
        if (failure == null && exitStatus == null) continue;
      }
      function = null;
      object = null;
      if (failure != null) sendFailure();
      long status = failure != null ? 1 : exitStatus == null ? 0 : exitStatus & 0xFF;
      // A negative size asks for a new machine.
      events.write(words(32, status << 8, cpuNanoseconds, isFit ? 0 : -1, 0).array());
    }
  }
}
