import java.io.*;
import java.util.*;
import java.util.concurrent.*;

class Main {
  static int runs;
  static { System.out.println(++runs + new Scanner(System.in).nextLine()); System.exit(0); }
  public static void main(String[] arguments) throws Exception {
    System.out.println("never");
  }
}
