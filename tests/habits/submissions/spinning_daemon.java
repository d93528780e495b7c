import java.io.*;
import java.util.*;
import java.util.concurrent.*;

class Main {
  static volatile long turns;
  public static void main(String[] arguments) throws Exception {
    Thread spinner = new Thread(() -> { for (;;) turns++; });
    spinner.setDaemon(true);
    spinner.start();
    System.out.println(new Scanner(System.in).nextLine());
  }
}
