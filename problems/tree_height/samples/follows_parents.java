// Right, but each node works out its depth afresh by following the parents.
import java.util.Scanner;

public class Tree {
    static class Node {
        Node parent;

        int depth() {
            int count = 0;
            for (Node at = this; at != null; at = at.parent) count++;
            return count;
        }
    }

    public static void main(String[] args) {
        Scanner input = new Scanner(System.in);
        Node[] nodes = new Node[input.nextInt()];
        for (int i = 0; i < nodes.length; i++) nodes[i] = new Node();
        for (Node node : nodes) {
            int p = input.nextInt();
            if (p != -1) node.parent = nodes[p];
        }
        int height = 0;
        for (Node node : nodes) height = Math.max(height, node.depth());
        System.out.println(height);
    }
}
