# Right, but checks each position letter by letter.
def matches(text, pattern, start):
    for k in range(len(pattern)):
        if text[start + k] != pattern[k]:
            return False
    return True


pattern = input()
text = input()
for start in range(len(text) - len(pattern) + 1):
    if matches(text, pattern, start):
        print(start, end=" ")
print()
