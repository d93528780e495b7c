import java.io.*;
import java.util.*;

public class Compressor {
  static class Node {
    int weight, symbol;
    Node zero, one;
  }

  static String[] codes = new String[256];

  static void name(Node node, String path) {
    if (node.zero == null) codes[node.symbol] = path;
    if (node.zero == null) return;
    name(node.zero, path + "0");
    name(node.one, path + "1");
  }

  static Node build(int[] counts) {
    PriorityQueue<Node> forest = new PriorityQueue<>(Comparator.comparingInt((Node n) -> n.weight));
    for (int s = 0; s < 256; s++) {
      Node leaf = new Node();
      leaf.weight = counts[leaf.symbol = s];
      if (leaf.weight > 0) forest.add(leaf);
    }
    while (forest.size() > 1) {
      Node parent = new Node();
      parent.weight = (parent.zero = forest.poll()).weight + (parent.one = forest.poll()).weight;
      forest.add(parent);
    }
    return forest.isEmpty() ? new Node() : forest.poll();
  }

  // The input is never closed.
  public static void main(String[] args) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(new FileInputStream(args[1])));
    try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new FileOutputStream(args[2])))) {
      int[] counts = new int[256];
      BitSet bits = new BitSet();
      int at = 0;
      if (args[0].equals("compress")) {
        byte[] data = in.readAllBytes();
        for (byte b : data) counts[b & 255]++;
        for (int count : counts) out.writeInt(count);
        name(build(counts), "");
        for (byte b : data) for (char bit : codes[b & 255].toCharArray()) bits.set(at++, bit == '1');
        out.write(bits.toByteArray());
        return;
      }
      for (int s = 0; s < 256; s++) counts[s] = in.readInt();
      bits = BitSet.valueOf(in.readAllBytes());
      Node root = build(counts);
      for (int left = root.weight; left > 0; left--) {
        Node node = root;
        while (node.zero != null) node = bits.get(at++) ? node.one : node.zero;
        out.write(node.symbol);
      }
    }
  }
}
