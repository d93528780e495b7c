"""Runs a Python submission. harness/execution/running/session.hpp describes the protocol.

driver.py MODE SUBJECT FUNCTION PARAMETERS RESULT CHANGED_PARAMETER METHODS, where the mode is one of:

inspect   prints what the file SUBJECT offers, or its syntax error
import    imports the course's modules that SUBJECT lists, and fails if one cannot be imported
serve     forks a child of the file SUBJECT for each command

The interpreter starts once. The server compiles the submission and runs none of it.
"""

from __future__ import annotations

import ast
import atexit
import gc
import os
import resource
import signal
import struct
import sys
import threading
import time
import types
from collections.abc import Callable, Iterator

from algograde_values import MISFITS, Misfit, Reader, Type, pack, pack_text

COMMANDS, EVENTS, FRAMES, CALLS = 3, 4, 5, 6
RUN_PROGRAM, CALL_FUNCTION, END_CHILD, RUN_WITH_ARGUMENTS = 1, 2, 3, 4
ANSWER, UNREADABLE, EXCEPTION, BANNED = 0, 1, 2, 5
FUTURE_FLAGS = 0x1FE0000

MODE, PATH, FUNCTION = sys.argv[1:4]
PARAMETERS = Type(iter(sys.argv[4].split())).parts
RESULT = Type(iter(sys.argv[5].split()))
CHANGED_PARAMETER = int(sys.argv[6])
METHODS = sys.argv[7]
IS_CLASS = METHODS != "0"
COURSE = os.environ["COURSE"]
FOLDER = os.environ["SOURCES"] + "/"


def parse() -> ast.Module:
    with open(PATH, encoding="utf-8") as file:
        return ast.parse(file.read(), PATH)


# ---- What the file offers.


def offers_function(node: ast.AST) -> bool:
    if IS_CLASS and isinstance(node, ast.ClassDef):
        return node.name == FUNCTION
    if isinstance(node, ast.FunctionDef):
        positional = len(node.args.posonlyargs + node.args.args)
        return (
            node.name == FUNCTION
            and positional - len(node.args.defaults) <= len(PARAMETERS)
            and (positional >= len(PARAMETERS) or node.args.vararg is not None)
        )
    if isinstance(node, ast.ImportFrom):
        return any((name.asname or name.name) == FUNCTION for name in node.names)
    if isinstance(node, ast.Assign):
        named = any(getattr(target, "id", "") == FUNCTION for target in node.targets)
        return named and isinstance(node.value, (ast.Name, ast.Lambda, ast.Attribute))
    if isinstance(node, (ast.Module, ast.If, ast.Try)):
        return any(offers_function(child) for child in node.body)
    return False


def does_something(statement: ast.stmt) -> bool:
    if isinstance(statement, (ast.FunctionDef, ast.ClassDef)):
        return False
    return any(isinstance(node, ast.Call) for node in ast.walk(statement))


def inspect() -> None:
    try:
        tree = parse()
        compile(tree, PATH, "exec", dont_inherit=True)
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        line = getattr(error, "lineno", None) or 1
        cause = getattr(error, "msg", None) or repr(error)
        sys.exit(f"{PATH[len(FOLDER):]}:{line}: error: {cause}")
    print("offers-function" if offers_function(tree) else "")
    print("offers-program" if any(map(does_something, tree.body)) else "")
    if os.environ["BANS"]:
        from algograde_bans import Submission

        submission = Submission(PATH)
        print("needs-watching" if submission.needs_watching() else "")
        if use := submission.first_banned_use():
            print("banned {2} {0}:{1}".format(*use))


def import_course_modules() -> None:
    sys.path[:1] = [COURSE]
    for name in PATH.split():
        try:
            __import__(name)
        except EOFError:
            continue  # it reads the input, and there is none yet
        except Exception as error:
            sys.exit(f"{name}: {type(error).__name__}: {error}".replace(COURSE + "/", ""))


# ---- Talking to the grader.


def read_command() -> int:
    command = os.read(COMMANDS, 16)
    return int(struct.unpack("2q", command)[0]) if command else 0


def send(kind: int, payload: bytes, nanoseconds: int = 0) -> None:
    frame = memoryview(struct.pack("4q", kind, len(payload) // 8, 0, nanoseconds) + payload)
    while frame:
        frame = frame[os.write(FRAMES, frame) :]


def flush_prints() -> None:
    for stream in (sys.stdout, sys.stderr):
        if stream is not None and not getattr(stream, "closed", False):
            stream.flush()


def die_of(error: BaseException) -> None:
    gc.disable()
    file, line = getattr(error, "filename", None) or "", getattr(error, "lineno", None) or 0
    entry = error.__traceback__
    while entry is not None:
        name = entry.tb_frame.f_code.co_filename
        if name.startswith(FOLDER) and not name.startswith(COURSE):
            file, line = name, entry.tb_lineno
        entry = entry.tb_next
    place = f"{str(file)[len(FOLDER) :]}:{line}" if str(file).startswith(FOLDER) else ""
    try:
        send(EXCEPTION, b"".join(map(pack_text, [type(error).__name__, str(error)[:1000], place])))
        flush_prints()
    finally:
        os._exit(1)


def die_of_ban(ban: str, place: str) -> None:
    send(BANNED, b"".join(map(pack_text, ["", ban, place])))
    os._exit(1)


def allow_recursion_for(descriptor: int) -> None:
    """As deep as this input can need. A million calls would make endless recursion slow to end."""
    depth = min(1_000_000, 100_000 + 4 * os.fstat(descriptor).st_size)
    sys.setrecursionlimit(max(depth, sys.getrecursionlimit()))


# ---- Calling the function.


def send_answer(answer: object, started: int) -> None:
    if isinstance(answer, Iterator):
        answer = list(answer)
    elapsed = time.process_time_ns() - started
    flush_prints()
    if RESULT.kind == "text" and isinstance(answer, (int, float)):
        answer = str(answer)
    try:
        frame = ANSWER, pack(RESULT, answer)
    except MISFITS:
        frame = UNREADABLE, pack_text(repr(answer)[:200])
    send(*frame, elapsed)


def load_function(tree: ast.Module, flags: int) -> tuple[Callable[..., object], BaseException | None]:
    """Runs the top level a statement at a time: one that reads the empty input may fail."""
    module = sys.modules["submission"] = types.ModuleType("submission")
    module.__file__ = PATH
    failure = None
    for statement in tree.body:
        try:
            exec(compile(ast.Module([statement], []), PATH, "exec", flags, True), vars(module))
        except (Exception, SystemExit) as error:
            failure = failure or error
    if not hasattr(module, FUNCTION):
        raise failure or NameError(f"{FUNCTION} is not defined")
    return getattr(module, FUNCTION), failure


def answer_calls(tree: ast.Module, code: types.CodeType) -> None:
    allow_recursion_for(CALLS)
    function, failure = load_function(tree, code.co_flags & FUTURE_FLAGS)
    if IS_CLASS:
        from algograde_objects import answer_sequence, read_methods

        methods = read_methods(METHODS)

    def call_function(reader: Reader) -> None:
        arguments = [reader.read(form) for form in PARAMETERS]
        started = time.process_time_ns()
        result = function(*arguments)
        send_answer(result if CHANGED_PARAMETER < 0 else arguments[CHANGED_PARAMETER], started)

    def call_methods(reader: Reader) -> None:
        started = time.process_time_ns()
        try:
            results = answer_sequence(function, PARAMETERS, methods, reader)
        except Misfit as misfit:
            return send(UNREADABLE, pack_text(str(misfit)))
        flush_prints()
        send(ANSWER, results, time.process_time_ns() - started)

    while True:
        allow_recursion_for(CALLS)
        reader = Reader(os.pread(CALLS, os.fstat(CALLS).st_size, 0))
        for _ in range(reader.word()):
            try:
                call_methods(reader) if IS_CLASS else call_function(reader)
            except NameError as error:
                raise failure if isinstance(failure, (ImportError, SyntaxError)) else error
        if read_command() != CALL_FUNCTION:
            return


# ---- Running the program.


def run_program(code: types.CodeType, has_arguments: bool) -> None:
    allow_recursion_for(0)
    if has_arguments:
        sys.argv += os.pread(CALLS, os.fstat(CALLS).st_size, 0).decode().split("\0")[:-1]
    module = sys.modules["__main__"] = types.ModuleType("__main__")
    module.__file__ = PATH
    threading.excepthook = lambda crash: (
        None if crash.exc_type is SystemExit else die_of(crash.exc_value or Exception())
    )
    try:
        exec(code, vars(module))
    except SystemExit as error:
        if error.code:
            raise
    for thread in threading.enumerate():
        if thread not in (threading.current_thread(), threading.main_thread()) and not thread.daemon:
            thread.join()
    atexit._run_exitfuncs()
    flush_prints()
    vars(module).clear()  # closes, and so flushes, the files that it left open


# ---- The server.


def import_libraries(tree: ast.Module) -> None:
    """The submission's folder is not on the path yet, so none of its code runs."""
    own = {name.split(".")[0] for name in os.listdir(os.path.dirname(PATH))}
    own |= {name.split(".")[0] for name in os.listdir(COURSE)} if os.path.isdir(COURSE) else set()
    for node in ast.walk(tree):
        names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        if isinstance(node, ast.ImportFrom) and node.module:
            names = [node.module]
        for name in names:
            try:
                if name.split(".")[0] not in own:
                    __import__(name)
            except Exception:
                continue  # the child meets the same error, and reports it


def child_confinement() -> Callable[[], None]:
    program = os.pread(CALLS, 512, 0)
    try:
        import ctypes

        prctl = ctypes.CDLL(None).prctl
    except (ImportError, AttributeError):
        return lambda: None
    instructions = ctypes.create_string_buffer(program)

    def confine() -> None:
        prctl(1, signal.SIGKILL)  # PR_SET_PDEATHSIG
        if program:  # PR_SET_SECCOMP
            prctl(22, 2, struct.pack("HP", len(program) // 8, ctypes.addressof(instructions)))

    return confine


def be_child(work: Callable[[], None]) -> None:
    def guarded() -> None:
        try:
            if "WATCH_BANS" in os.environ:
                sys.modules["algograde_bans"].watch(die_of_ban)
            work()
        except BaseException as error:
            die_of(error)
        os._exit(0)

    stack_bytes = int(os.environ["STACK_BYTES"])
    if resource.getrlimit(resource.RLIMIT_STACK)[0] >= stack_bytes:
        guarded()
    threading.stack_size(stack_bytes)
    thread = threading.Thread(target=guarded)
    thread.start()
    thread.join()


def serve() -> None:
    tree = parse()
    code = compile(tree, PATH, "exec", dont_inherit=True)
    confine = child_confinement()
    import_libraries(tree)
    # The driver's own folder is about to leave the path.
    if IS_CLASS:
        __import__("algograde_objects")
    if "WATCH_BANS" in os.environ:
        __import__("algograde_bans")
    sys.path[:1] = [os.path.dirname(PATH), FOLDER]
    if os.path.isdir(COURSE):
        sys.path.insert(0, COURSE)
    sys.argv = [PATH]
    sys.modules["driver"] = sys.modules["__main__"]
    gc.freeze()
    # With the usual 700, code that builds a large list of tuples spends half its time collecting.
    gc.set_threshold(50_000)
    os.write(EVENTS, bytes(32))
    while kind := read_command():
        if kind == END_CHILD:
            continue
        child = os.fork()
        if child == 0:
            os.close(EVENTS)
            confine()
            be_child(lambda: answer_calls(tree, code) if kind == CALL_FUNCTION else run_program(code, kind != RUN_PROGRAM))
        _, status, usage = os.wait4(child, 0)
        nanoseconds = int((usage.ru_utime + usage.ru_stime) * 1e9)
        kilobytes = usage.ru_maxrss // (1024 if sys.platform == "darwin" else 1)
        os.write(EVENTS, struct.pack("4q", status, nanoseconds, kilobytes, 0))


if MODE == "inspect":
    inspect()
elif MODE == "import":
    import_course_modules()
else:
    serve()
