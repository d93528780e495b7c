#ifndef NODE_H
#define NODE_H

// A leaf has two null children. The symbol of any other node means nothing.
struct Node {
  char symbol;
  Node* zero;
  Node* one;
};

#endif
