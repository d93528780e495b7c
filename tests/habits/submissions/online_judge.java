import java.io.*;
import java.util.*;
import java.util.concurrent.*;

class Main {
  public static void main(String[] arguments) throws Exception {
    try { Runtime.getRuntime().exec("cls"); } catch (IOException absent) { System.out.println("no cls"); }
    System.out.println(Boolean.getBoolean("ONLINE_JUDGE") + " " + (Runtime.getRuntime().maxMemory() > 0));
  }
}
