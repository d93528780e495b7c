#pragma once

struct Node {
  int value;
  Node* next;
};
