import java.io.*;
import java.util.*;
import java.util.concurrent.*;

class Main {
  public static void main(String[] arguments) throws Exception {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("never")));
    System.out.println(new Scanner(System.in).nextLine());
    Runtime.getRuntime().halt(0);
  }
}
