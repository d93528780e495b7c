package algograde;

import java.io.*;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** One run of the submission's code. It begins and ends as it would in a virtual machine of its own. */
public final class Life {
  interface Work {
    void run() throws Throwable;
  }

  private static final class Exit extends Error {}

  private static final int MOST_IDLE_THREADS = 100;
  private static final int EARLY_WRITES = 10;
  static final ThreadMXBean clocks = ManagementFactory.getThreadMXBean();
  private static final ThreadGroup allRuns = new ThreadGroup("submission");
  static volatile Life current;

  final List<Thread> hooks = new CopyOnWriteArrayList<>();
  volatile Integer exitStatus;
  volatile Throwable failure; // of the main thread
  private final ThreadGroup group = new ThreadGroup(allRuns, "main");
  private final AtomicBoolean isEnding = new AtomicBoolean();
  private final Map<Thread, Long> nanosecondsOf = Collections.synchronizedMap(new HashMap<>());
  private final PrintStream out = printerFor(FileDescriptor.out), err = printerFor(FileDescriptor.err);

  /** Another thread's exception ends only that thread. `onThreadError` hears of the first. */
  Life(Consumer<Throwable> onThreadError) {
    current = this;
    AtomicBoolean hasHeard = new AtomicBoolean();
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, error) -> {
          if (exitStatus == null && !hasHeard.getAndSet(true)) onThreadError.accept(causeOf(error));
        });
    System.setOut(out);
    System.setErr(err);
    System.setIn(
        new BufferedInputStream(new FileInputStream(FileDescriptor.in)) {
          @Override
          public void close() {}
        });
  }

  /** Stands in for System.exit. */
  public static void exit(int status) {
    current.runHooks();
    current.halt(status);
  }

  /** From here on, the run's output goes nowhere. */
  void halt(int status) {
    System.out.flush();
    out.flush();
    noteTimeOf(Thread.currentThread());
    if (exitStatus == null) exitStatus = status;
    throw new Exit();
  }

  /** A function has answered when it returns, whatever threads it leaves. */
  void callFunction(Work work) throws InterruptedException {
    start(work).join();
    out.flush();
    err.flush();
  }

  void runProgram(Work work) throws InterruptedException {
    start(work);
    for (boolean waited = true; waited && exitStatus == null && failure == null; ) {
      waited = false;
      for (Thread thread : threadsIn(group)) {
        if (thread.isDaemon()) continue;
        noteTimeOf(thread);
        thread.join(5);
        waited = true;
      }
    }
    if (exitStatus == null && failure == null) runHooks();
    out.flush();
    err.flush();
    if (exitStatus == null) exitStatus = 0;
  }

  long cpuNanoseconds() {
    long sum = 0;
    for (Object spent : nanosecondsOf.values().toArray()) sum += Math.max((Long) spent, 0);
    return sum;
  }

  /** Whether the next run can share this machine. Idle workers of a pool may stay, within bounds. */
  static boolean leavesMachineFit() throws InterruptedException {
    Thread[] left = threadsIn(allRuns);
    for (Thread thread : left) {
      if (!comesToRest(thread)) return false;
    }
    // Such a worker keeps all static data of its run alive.
    if (allRuns.activeCount() > 0 && isHeapInUse()) {
      System.gc();
      if (isHeapInUse()) return false;
    }
    return left.length < MOST_IDLE_THREADS && FileDescriptor.in.valid() && FileDescriptor.out.valid();
  }

  private static boolean isHeapInUse() {
    java.lang.Runtime machine = java.lang.Runtime.getRuntime();
    return machine.totalMemory() - machine.freeMemory() > machine.maxMemory() / 12;
  }

  /** The patience is counted in the thread's own time, so that a busy machine gives the same answer. */
  private static boolean comesToRest(Thread thread) throws InterruptedException {
    long mostNanoseconds = clocks.getThreadCpuTime(thread.getId()) + 50_000_000;
    for (int patience = 1000; patience > 0; ) {
      if (!thread.isAlive() || isIdleWorker(thread)) return true;
      if (clocks.getThreadCpuTime(thread.getId()) > mostNanoseconds) return false;
      patience -= thread.getState() == Thread.State.RUNNABLE ? 1 : 50;
      thread.join(1);
    }
    return !thread.isAlive();
  }

  private static boolean isIdleWorker(Thread thread) {
    Thread.State state = thread.getState();
    boolean waitsForWork =
        state == Thread.State.WAITING || (state == Thread.State.TIMED_WAITING && thread instanceof ForkJoinWorkerThread);
    if (!waitsForWork) return false;
    for (StackTraceElement call : thread.getStackTrace()) {
      if (Classes.isCompiledHere(call.getClassName())) return false;
    }
    return true;
  }

  private static Thread[] threadsIn(ThreadGroup group) {
    Thread[] threads = new Thread[group.activeCount() + 8];
    return Arrays.copyOf(threads, group.enumerate(threads));
  }

  private static Throwable causeOf(Throwable error) {
    while (error instanceof InvocationTargetException
        || (error instanceof ExceptionInInitializerError && error.getCause() != null)) {
      error = error.getCause();
    }
    return error;
  }

  private Thread start(Work work) {
    Runnable guarded =
        () -> {
          try {
            work.run();
          } catch (Throwable error) {
            if (exitStatus == null) failure = causeOf(error);
          }
          noteTimeOf(Thread.currentThread());
        };
    Thread first = new Thread(group, guarded, "main", Long.parseLong(System.getenv("STACK_BYTES")));
    first.start();
    return first;
  }

  private void noteTimeOf(Thread thread) {
    nanosecondsOf.merge(thread, clocks.getThreadCpuTime(thread.getId()), Math::max);
  }

  private void runHooks() {
    if (isEnding.getAndSet(true)) return;
    for (Thread hook : hooks) hook.start();
    for (Thread hook : hooks) {
      while (hook.isAlive()) {
        try {
          hook.join();
        } catch (InterruptedException ignored) {
          // The machine waits for its hooks whatever happens.
        }
      }
    }
  }

  private PrintStream printerFor(FileDescriptor descriptor) {
    OutputStream raw =
        new FileOutputStream(descriptor) {
          @Override
          public void write(byte[] bytes, int from, int size) throws IOException {
            if (exitStatus == null) super.write(bytes, from, size);
          }

          @Override
          public void close() {}
        };
    // The first prints go out at once, so that they show even if the run never ends.
    OutputStream buffered =
        new BufferedOutputStream(raw) {
          private int writes;

          @Override
          public synchronized void write(byte[] bytes, int from, int size) throws IOException {
            super.write(bytes, from, size);
            if (writes++ < EARLY_WRITES) flush();
          }
        };
    return new PrintStream(buffered, false, StandardCharsets.UTF_8);
  }
}
