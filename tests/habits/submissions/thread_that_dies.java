import java.io.*;
import java.util.*;
import java.util.concurrent.*;

class Main {
  public static void main(String[] arguments) throws Exception {
    Thread helper = new Thread(() -> { throw new IllegalStateException(); });
    helper.start();
    helper.join();
    System.out.println(new Scanner(System.in).nextLine());
  }
}
