class Stack {
  struct Node {
    int value;
    Node* below;
  };
  Node* top = nullptr;

 public:
  void push(int value) { top = new Node{value, top}; }
  int pop() {
    const Node old = *top;
    delete top;
    top = old.below;
    return old.value;
  }
  bool empty() const { return top == nullptr; }
  ~Stack() {
    while (!empty()) pop();
  }
};
