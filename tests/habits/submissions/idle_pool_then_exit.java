import java.io.*;
import java.util.*;
import java.util.concurrent.*;

class Main {
  public static void main(String[] arguments) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(2);
    System.out.println(pool.submit(() -> new Scanner(System.in).nextLine()).get());
    System.exit(0);
  }
}
