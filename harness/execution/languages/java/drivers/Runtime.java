package algograde;

import java.io.File;
import java.io.IOException;

/** Stands in for java.lang.Runtime in the submission's classes, so that one program's end is not the machine's. */
public final class Runtime {
  private static final Runtime ours = new Runtime();
  private final java.lang.Runtime real = java.lang.Runtime.getRuntime();

  private Runtime() {}

  public static Runtime getRuntime() { return ours; }

  public void exit(int status) { Life.exit(status); }
  public void halt(int status) { Life.current.halt(status); }
  public void addShutdownHook(Thread hook) { Life.current.hooks.add(hook); }
  public boolean removeShutdownHook(Thread hook) { return Life.current.hooks.remove(hook); }

  public static java.lang.Runtime.Version version() { return java.lang.Runtime.version(); }
  public int availableProcessors() { return real.availableProcessors(); }
  public long freeMemory() { return real.freeMemory(); }
  public long totalMemory() { return real.totalMemory(); }
  public long maxMemory() { return real.maxMemory(); }
  public void gc() { real.gc(); }
  public void runFinalization() {}
  public void load(String file) { real.load(file); }
  public void loadLibrary(String name) { real.loadLibrary(name); }

  // The sandbox allows no new process.
  public Process exec(String command) throws IOException { return exec(new String[] {command}); }
  public Process exec(String command, String[] environment) throws IOException { return exec(command); }
  public Process exec(String command, String[] environment, File folder) throws IOException { return exec(command); }
  public Process exec(String[] command, String[] environment) throws IOException { return exec(command); }
  public Process exec(String[] command, String[] environment, File folder) throws IOException { return exec(command); }
  public Process exec(String[] command) throws IOException {
    throw new IOException("Cannot run program \"" + command[0] + "\": Operation not permitted");
  }
}
