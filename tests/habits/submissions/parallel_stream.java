import java.io.*;
import java.util.*;
import java.util.concurrent.*;

class Main {
  public static void main(String[] arguments) throws Exception {
    System.out.println(java.util.stream.LongStream.range(0, 100000).parallel().map(x -> x % 7).sum());
  }
}
