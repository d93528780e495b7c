# docs/architecture.md explains these keys.
order: 3
name: Python
extensions: [.py]
other_extensions: []
command: [python3]
packages: [python3]
flags: []
time_factor: 5
