def valid(text: str) -> bool:
    return len(set(text)) >= 2
