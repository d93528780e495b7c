import java.io.*;
import java.util.*;
import java.util.concurrent.*;

class Main {
  public static void main(String[] arguments) throws Exception {
    PrintWriter out = new PrintWriter(System.out);
    Runtime.getRuntime().addShutdownHook(new Thread(out::flush));
    out.println(new Scanner(System.in).nextLine());
  }
}
