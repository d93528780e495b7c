from random import Random

PRINTABLE = [chr(code) for code in range(32, 127)]
LONGEST_TEXT = 100_000


def generate(size: int, seed: int, kind: str) -> str:
    """A tree, and a text of `size` characters or about that many bits."""
    # Only random() gives the same numbers for a seed in every version of Python.
    chance = Random(seed).random
    shape, wanted = kind.split("_")
    leaves = min(len(PRINTABLE), 2 + int(chance() * size))
    symbols = sorted("abcdef" if leaves <= 6 else PRINTABLE, key=lambda _: chance())[:leaves]
    codewords = []

    def subtree(below: list[str], path: str) -> str:
        # An inner node gets a symbol that some leaf has too, so that code which trusts it fails.
        symbol = below[0] if len(below) == 1 else symbols[int(chance() * leaves)]
        quoted = f'"\\x{ord(symbol):02x}"'
        if len(below) == 1:
            codewords.append((symbol, path))
            return f"({quoted})"
        cut = 1 + int(chance() * (len(below) - 1))
        if shape == "deep":
            cut = 1 if chance() < 0.5 else len(below) - 1
        return f"({quoted} {subtree(below[:cut], path + '0')} {subtree(below[cut:], path + '1')})"

    tree = subtree(symbols, "")
    first = int(chance() * leaves)
    chosen = [codewords[first], codewords[first - 1]]
    bits = len(chosen[0][1]) + len(chosen[1][1])
    while len(chosen) < (size if wanted == "text" else LONGEST_TEXT):
        pick = codewords[int(chance() * leaves)]
        bits += len(pick[1])
        if wanted == "bits" and bits > size:
            break
        chosen.append(pick)
    return "".join(symbol if wanted == "text" else path for symbol, path in chosen) + "\n" + tree
