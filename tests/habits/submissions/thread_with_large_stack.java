import java.io.*;
import java.util.*;
import java.util.concurrent.*;

class Main {
  static int depth(int n) { return n == 0 ? 0 : depth(n - 1) + 1; }
  public static void main(String[] arguments) throws Exception {
    new Thread(null, () -> System.out.println(depth(200000) + new Scanner(System.in).nextLine()), "", 1 << 27).start();
  }
}
