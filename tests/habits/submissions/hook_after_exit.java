import java.io.*;
import java.util.*;
import java.util.concurrent.*;

class Main {
  public static void main(String[] arguments) throws Exception {
    Runtime runtime = Runtime.getRuntime();
    Thread removed = new Thread(() -> System.out.println("removed"));
    runtime.addShutdownHook(removed);
    runtime.removeShutdownHook(removed);
    runtime.addShutdownHook(new Thread(() -> System.out.println("hook")));
    try { runtime.exit(5); } finally { System.out.println("never"); }
  }
}
