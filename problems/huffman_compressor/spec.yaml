format: 1
id: huffman_compressor
title: A Huffman compressor
statement: statement.md

instance:
  original: {type: bytes, length: {min: 0, max: 200000}}
runs:
  - {arguments: compress original packed, reads: original, writes: packed}
  - {arguments: decompress packed restored, reads: packed, writes: restored}
checker: checker.py
goal: any

examples: ["61 62 72 61 63 61 64 61 62 72 61", "00 ff 0d 0a 1a 00"]

# On a small file the allowance hides a program that does not compress at all.
default_groups: true
groups:
  examples: {points: 5}
  small: {points: 15}
  random: {points: 15}
  size:
    points: 30
    cases:
      few_bytes: {count: 2, original.length: [8000, 12000], original: {shape: few}}
      half_of_the_bytes: {count: 2, original.length: [40000, 50000], original: [0, 127]}

banned:
  cpp: [<zlib.h>, <bzlib.h>, <lzma.h>, <zstd.h>, <lz4*.h>, <brotli>, <archive.h>, <boost/iostreams>, dlopen]
  c: [<zlib.h>, <bzlib.h>, <lzma.h>, <zstd.h>, <lz4*.h>, <brotli>, <archive.h>, dlopen]
  python: [zlib, gzip, bz2, lzma, zipfile, tarfile, compression, zstandard, brotli, lz4,
           encodings.zlib_codec, encodings.bz2_codec, shutil.make_archive, ctypes.CDLL, ctypes.cdll]
  java: [java.util.zip.*flater*, java.util.zip.GZIP*, java.util.zip.Zip*, java.util.jar]
