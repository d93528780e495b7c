def lines():
    try:
        yield input()
    finally:
        print("closed")
reader = lines()
print(next(reader))
