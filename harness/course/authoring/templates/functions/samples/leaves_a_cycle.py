def count_nodes(head):
    return 0 if head is None else 1 + count_nodes(head.next)


def reverse(head):
    if head is None or head.next is None:
        return head
    last = reverse(head.next)
    head.next.next = head
    return last
