# Searches on from the end of each match, so it misses matches that overlap.
pattern = input()
text = input()
positions = []
at = text.find(pattern)
while at != -1:
    positions.append(at)
    at = text.find(pattern, at + len(pattern))
print(*positions)
