class Stack {
  struct Node {
    int value;
    Node* below;
  };
  Node* top = nullptr;

 public:
  void push(int value) { top = new Node{value, top}; }
  int pop() {
    const int value = top->value;
    top = top->below;
    return value;
  }
  bool empty() const { return top == nullptr; }
};
