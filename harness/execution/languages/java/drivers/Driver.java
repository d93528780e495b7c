package algograde;

import java.io.*;
import java.lang.reflect.Field;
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
  private static final int ANSWER = 0, UNREADABLE = 1, EXCEPTION = 2, THREAD_ERROR = 6;
  private static List<String> functionNames;
  private static Form parameters, result;
  private static int changedParameter;
  private static List<Calls.Wanted> methods; // none unless the solution is a class
  private static OutputStream frames;
  private static Function function; // null until the next call loads the classes afresh
  private static Calls object; // the same for a class

  /** The graded method, with a reader for each of its parameters. */
  private static final class Function {
    final Method method;
    final List<Form.Reader> readers;

    Function(Method method, List<Form.Reader> readers) {
      this.method = method;
      this.readers = readers;
    }
  }

  /** The class's static method that can be called as the spec says, or null. Runs none of its code. */
  private static Function functionIn(Class<?> owner) {
    for (Method method : Calls.inOrder(List.of(owner.getDeclaredMethods()))) {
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

  private static synchronized void send(int type, Form.Output payload, long nanoseconds) throws IOException {
    ByteBuffer frame = words(32 + payload.size(), type, payload.size() / 8, 0, nanoseconds);
    frames.write(frame.put(payload.toByteArray()).array());
  }

  private static String shortened(String text, int most) {
    return text.substring(0, Math.min(text.length(), most));
  }

  private static void sendError(int type, Throwable failure) {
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
    try {
      send(type, texts, 0);
    } catch (IOException graderIsGone) {
      java.lang.Runtime.getRuntime().halt(1);
    }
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
      long started = Life.clocks.getCurrentThreadCpuTime();
      Form.Output payload = new Form.Output();
      String misfit = object.answer(calls, payload);
      if (Life.current.exitStatus != null) return;
      System.out.flush();
      System.err.flush();
      if (misfit != null) {
        payload.reset();
        payload.putText(misfit);
      }
      send(misfit == null ? ANSWER : UNREADABLE, payload, Life.clocks.getCurrentThreadCpuTime() - started);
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
      long started = Life.clocks.getCurrentThreadCpuTime();
      Object returned = function.method.invoke(null, arguments);
      long elapsed = Life.clocks.getCurrentThreadCpuTime() - started;
      if (Life.current.exitStatus != null) return;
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
    java.lang.Runtime.getRuntime().halt(0);
  }

  private static void serve(String mainClass, String functionClass) throws Exception {
    keepStandardStreamsOpen();
    InputStream commands = new FileInputStream(descriptor(COMMANDS));
    OutputStream events = new FileOutputStream(descriptor(EVENTS));
    FileChannel calls = new FileInputStream(descriptor(CALLS)).getChannel();
    frames = new FileOutputStream(descriptor(FRAMES));
    events.write(new byte[32]);
    for (ByteBuffer command = words(16); commands.read(command.array()) == 16; ) {
      long kind = command.getLong(0);
      Life life = new Life(error -> sendError(THREAD_ERROR, error));
      if (kind == RUN_PROGRAM) life.runProgram(() -> runProgram(mainClass, null));
      if (kind == RUN_WITH_ARGUMENTS) life.runProgram(() -> runProgram(mainClass, calls));
      if (kind == CALL_FUNCTION) {
        life.callFunction(() -> answerCalls(functionClass, calls));
        if (life.failure == null && life.exitStatus == null) continue;
      }
      function = null;
      object = null;
      if (life.failure != null) sendError(EXCEPTION, life.failure);
      long status = life.failure != null ? 1 : life.exitStatus == null ? 0 : life.exitStatus & 0xFF;
      boolean isFit = Life.leavesMachineFit() && !isShortOfFiles();
      // A negative size asks for a new machine.
      events.write(words(32, status << 8, life.cpuNanoseconds(), isFit ? 0 : -1, 0).array());
    }
  }
}
