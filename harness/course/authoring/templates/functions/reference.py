def count_nodes(head):
    count = 0
    while head is not None:
        count, head = count + 1, head.next
    return count


def reverse(head):
    done = None
    while head is not None:
        head.next, done, head = done, head, head.next
    return done
