# yaml-language-server: $schema=spec.schema.json
format: 1
id: {{id}}
title: Run-length coding
statement: Pack a file, and unpack it again. A run of up to 255 equal bytes may take 2 bytes.

instance:
  original: {type: bytes, length: {min: 0, max: 10000}}
runs:
  - {arguments: pack original packed, reads: original, writes: packed}
  - {arguments: unpack packed restored, reads: packed, writes: restored}
checker: checker.py
goal: any
