import java.io.*;
import java.util.*;
import java.util.concurrent.*;

class Main {
  public static void main(String[] arguments) throws Exception {
    Thread worker = new Thread(() -> { System.out.println(new Scanner(System.in).nextLine()); System.exit(0); });
    worker.start();
    worker.join();
    System.out.println("never");
  }
}
