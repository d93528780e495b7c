import java.io.*;
import java.util.*;
import java.util.concurrent.*;

class Main {
  public static void main(String[] arguments) throws Exception {
    long[] table = new long[240 << 17];
    System.out.println(table.length);
  }
}
