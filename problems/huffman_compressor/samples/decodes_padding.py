import heapq
import sys
from collections import Counter


def compress(data):
    forest = [(count, symbol, symbol) for symbol, count in Counter(data).items()]
    while len(forest) < 2:
        spare = len(forest) and (forest[0][1] + 1) % 256
        forest.append((0, spare, spare))
    heapq.heapify(forest)
    while len(forest) > 1:
        a, b = heapq.heappop(forest), heapq.heappop(forest)
        heapq.heappush(forest, (a[0] + b[0], min(a[1], b[1]), (a[2], b[2])))
    codes = {}

    def shape(tree, path):
        if isinstance(tree, tuple):
            return "0" + shape(tree[0], path + "0") + shape(tree[1], path + "1")
        codes[tree] = path
        return f"1{tree:08b}"

    bits = f"1{len(data):031b}" + shape(forest[0][2], "") + "".join(codes[byte] for byte in data)
    bits += "0" * (-len(bits) % 8)
    return int(bits, 2).to_bytes(len(bits) // 8, "big")


def decompress(packed):
    bits = iter(bin(int.from_bytes(packed, "big"))[3:])

    def number(width):
        return int("".join(next(bits) for _ in range(width)), 2)

    def read_tree():
        return number(8) if number(1) else (read_tree(), read_tree())

    length, root = number(31), read_tree()
    data, node = bytearray(), root
    for bit in bits:
        node = node[bit == "1"]
        if not isinstance(node, tuple):
            data.append(node)
            node = root
    return data


if __name__ == "__main__":
    mode, source, target = sys.argv[1:]
    open(target, "wb").write((compress if mode == "compress" else decompress)(open(source, "rb").read()))
