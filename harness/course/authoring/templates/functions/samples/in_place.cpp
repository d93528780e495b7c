#include "node.h"

int count_nodes(const Node* head) { return head ? 1 + count_nodes(head->next) : 0; }

Node* reverse(Node* head) {
  Node* done = nullptr;
  while (head) {
    Node* rest = head->next;
    head->next = done;
    done = head;
    head = rest;
  }
  return done;
}
