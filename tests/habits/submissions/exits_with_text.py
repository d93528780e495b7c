print(input())
raise SystemExit("")
