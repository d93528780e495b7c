import sys

with open(sys.argv[2], "rb") as source, open(sys.argv[3], "wb") as target:
    target.write(source.read())
