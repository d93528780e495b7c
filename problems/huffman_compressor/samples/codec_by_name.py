import codecs
import sys

data = open(sys.argv[2], "rb").read()
convert = codecs.encode if sys.argv[1] == "compress" else codecs.decode
open(sys.argv[3], "wb").write(convert(data, "zip"))
