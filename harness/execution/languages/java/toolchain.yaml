# docs/architecture.md explains these keys.
order: 4
name: Java
extensions: [.java]
other_extensions: [.jar]
command: [javac]
packages: [default-jdk-headless]
flags: []
time_factor: 3
