from itertools import groupby


def check(original: bytes, answer: tuple[bytes, bytes]) -> str:
    packed, restored = answer
    if restored != original:
        return "The restored file is not the original."
    most = sum(2 * ((len(list(run)) + 254) // 255) for _, run in groupby(original))
    return "ok" if len(packed) <= most else f"The packed file has {len(packed)} bytes, and may have {most}."
