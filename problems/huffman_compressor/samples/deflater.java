import java.io.*;
import java.util.zip.*;

public class Compressor {
  public static void main(String[] args) throws IOException {
    InputStream in = new FileInputStream(args[1]);
    try (OutputStream out = new FileOutputStream(args[2])) {
      (args[0].equals("compress") ? new DeflaterInputStream(in) : new InflaterInputStream(in)).transferTo(out);
    }
  }
}
