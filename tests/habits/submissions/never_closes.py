out = open(1, "w")
out.write(open(0).read())
