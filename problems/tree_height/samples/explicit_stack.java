// A depth-first search with its own stack, over first-child and next-sibling links.
import java.io.*;
import java.util.Arrays;

public class TreeHeight {
    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        in.nextToken();
        int n = (int) in.nval;
        int[] child = new int[n], sibling = new int[n], stack = new int[n];
        Arrays.fill(child, -1);
        for (int v = 0; v < n; v++) {
            in.nextToken();
            int parent = (int) in.nval;
            if (parent < 0) {
                stack[0] = v;
            } else {
                sibling[v] = child[parent];
                child[parent] = v;
            }
        }
        int size = 1, height = 1;
        while (size > 0) {
            int top = stack[size - 1], next = child[top];
            if (next < 0) {
                size--;
            } else {
                child[top] = sibling[next];
                stack[size++] = next;
                height = Math.max(height, size);
            }
        }
        System.out.println(height);
    }
}
