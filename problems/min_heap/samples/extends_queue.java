import java.util.*;

public class MinHeap {
  static class Pile extends PriorityQueue<Long> {}

  private final Queue<Long> pile = new Pile();

  public void push(long x) { pile.add(x); }
  public long pop() { return pile.remove(); }
  public long top() { return pile.element(); }
  public int size() { return pile.size(); }
}
