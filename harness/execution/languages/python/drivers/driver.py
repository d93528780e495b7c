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
import io
import os
import resource
import signal
import struct
import sys
import threading
import time
import types
from collections.abc import Callable, Iterator

from algograde_errors import describe
from algograde_module import Module
from algograde_moves import Counter, count_moves_in
from algograde_values import MISFITS, Misfit, Reader, Type, pack, pack_text

COMMANDS, EVENTS, FRAMES, CALLS = 3, 4, 5, 6
RUN_PROGRAM, CALL_FUNCTION, END_CHILD, RUN_WITH_ARGUMENTS = 1, 2, 3, 4
AND_COUNT_MOVES, AND_STAY = 512, 1024
ANSWER, UNREADABLE, EXCEPTION, BANNED, THREAD_ERROR, ERROR_BEFORE_CALL = 0, 1, 2, 5, 6, 7
MOVES, PROGRAM_ENDED = 9, 10
FUTURE_FLAGS = 0x1FE0000
LOADED_BY_PYTHON = {"__main__", "abc", "codecs", "encodings", "genericpath", "io", "os", "posixpath", "site", "stat"}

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


def module_offers_function(name: str, seen: set[str]) -> bool:
    if name in seen:
        return False
    seen.add(name)
    try:
        with open(os.path.join(os.path.dirname(PATH), *name.split(".")) + ".py", encoding="utf-8") as file:
            return offers_function(ast.parse(file.read()), seen)
    except (OSError, SyntaxError, ValueError):
        return False


def offers_function(node: ast.AST, seen: set[str]) -> bool:
    if IS_CLASS and isinstance(node, ast.ClassDef):
        return node.name == FUNCTION
    if isinstance(node, ast.FunctionDef):
        positional = len(node.args.posonlyargs + node.args.args)
        return (
            node.name == FUNCTION
            and positional - len(node.args.defaults) <= len(PARAMETERS)
            and (positional >= len(PARAMETERS) or node.args.vararg is not None)
        )
    if isinstance(node, ast.ImportFrom) and node.names[0].name == "*":
        return module_offers_function(node.module or "", seen)
    if isinstance(node, ast.ImportFrom):
        return any((name.asname or name.name) == FUNCTION for name in node.names)
    if isinstance(node, ast.Assign):
        named = any(getattr(target, "id", "") == FUNCTION for target in node.targets)
        return named and isinstance(node.value, (ast.Name, ast.Lambda, ast.Attribute))
    if isinstance(node, (ast.Module, ast.If, ast.Try)):
        return any(offers_function(child, seen) for child in node.body)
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
    print("offers-function" if offers_function(tree, set()) else "")
    print("offers-program" if any(map(does_something, tree.body)) else "")
    print("defines-main" if any(getattr(node, "name", "") == "main" for node in tree.body) else "")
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


def send_error(kind: int, error: BaseException) -> None:
    send(kind, b"".join(map(pack_text, describe(error))))


def send_moves(moves: Counter | None) -> None:
    if moves is not None:
        send(MOVES, struct.pack("2q", 1, moves.take()))


def watch_new_threads() -> None:
    """Reports the first exception that ends one. Those of a function's own program do not count."""
    earlier = threading.enumerate()

    def report(crash: threading.ExceptHookArgs) -> None:
        if crash.exc_type is not SystemExit and crash.thread not in earlier:
            threading.excepthook = lambda _: None
            send_error(THREAD_ERROR, crash.exc_value or Exception())

    threading.excepthook = report


def die_of(error: BaseException) -> None:
    gc.disable()
    try:
        send_error(EXCEPTION, error)
    finally:
        die_with_prints()


def die_with_prints(*_: object) -> None:
    try:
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
    elapsed = time.process_time_ns() - started
    flush_prints()
    if RESULT.kind == "text" and isinstance(answer, (int, float)):
        answer = str(answer)
    try:
        frame = ANSWER, pack(RESULT, answer)
    except MISFITS:
        frame = UNREADABLE, pack_text(repr(answer)[:200])
    send(*frame, elapsed)


def answer_calls(tree: ast.Module, code: types.CodeType, moves: Counter | None) -> None:
    allow_recursion_for(CALLS)
    threading.excepthook = lambda _: None
    module = Module(PATH, tree, code.co_flags & FUTURE_FLAGS, FUNCTION)
    watch_new_threads()
    function = module.function
    if IS_CLASS:
        from algograde_objects import answer_sequence, read_methods

        methods = read_methods(METHODS)

    def call_function(reader: Reader) -> None:
        arguments = [reader.read(form) for form in PARAMETERS]
        started = time.process_time_ns()
        result = function(*arguments)
        answer = result if CHANGED_PARAMETER < 0 else arguments[CHANGED_PARAMETER]
        if isinstance(answer, Iterator):  # a generator does its work only now
            answer = list(answer)
        send_moves(moves)
        send_answer(answer, started)

    def call_methods(reader: Reader) -> None:
        started = time.process_time_ns()
        try:
            results = answer_sequence(function, PARAMETERS, methods, reader)
        except Misfit as misfit:
            flush_prints()
            return send(UNREADABLE, pack_text(str(misfit)))
        flush_prints()
        send_moves(moves)
        send(ANSWER, results, time.process_time_ns() - started)

    while True:
        allow_recursion_for(CALLS)
        reader = Reader(os.pread(CALLS, os.fstat(CALLS).st_size, 0))
        for _ in range(reader.word()):
            if module.mistake is not None:
                send_error(ERROR_BEFORE_CALL, module.mistake)
            try:
                call_methods(reader) if IS_CLASS else call_function(reader)
            except NameError as error:
                die_of(module.cause_of(error))
            except SystemExit as error:
                die_of(error)
        if read_command() & ~AND_COUNT_MOVES != CALL_FUNCTION:
            return


# ---- Running the program.


def has_last_words(thing: object) -> bool:
    """Whether freeing it could run the program's code or write its output."""
    if isinstance(thing, types.GeneratorType):
        return thing.gi_frame is not None and thing.gi_code.co_name != "<genexpr>"
    if type(thing) in (io.FileIO, io.BufferedReader, io.TextIOWrapper):
        assert isinstance(thing, io.IOBase)
        try:
            return thing.writable()
        except ValueError:
            return False  # closed
    return type(thing) not in (io.StringIO, io.BytesIO)


def needs_pythons_ending() -> bool:
    """That takes longer than most cases, so it is left out where nothing would show it."""
    things = gc.get_objects()  # the server's are frozen, and not listed
    kinds = {kind for kind in set(map(type, things)) if hasattr(kind, "__del__")}
    return threading.active_count() > 1 or any(has_last_words(one) for one in things if type(one) in kinds)


def wait_for_threads() -> None:
    """Many programs run in a thread, for its stack. A pool's threads end only with Python itself."""
    if getattr(threading, "_threading_atexits", True):
        return
    for thread in threading.enumerate():
        if not thread.daemon and thread not in (threading.current_thread(), threading.main_thread()):
            thread.join()


def run_program(
    code: types.CodeType, has_arguments: bool = False, moves: Counter | None = None, stays: bool = False
) -> None:
    allow_recursion_for(0)
    if has_arguments:
        sys.argv += os.pread(CALLS, os.fstat(CALLS).st_size, 0).decode().split("\0")[:-1]
    module = sys.modules["__main__"] = types.ModuleType("__main__")
    module.__file__ = PATH
    watch_new_threads()
    hooks, streams = atexit._ncallbacks(), (sys.stdout, sys.stderr)
    if moves is not None:
        atexit.register(send_moves, moves)
    try:
        exec(code, vars(module))
    except SystemExit as error:
        if error.code is not None and (not isinstance(error.code, int) or error.code % 256 != 0):
            send_error(EXCEPTION, error)
            raise
    if stays and threading.active_count() > 1:
        wait_for_threads()
    if atexit._ncallbacks() != hooks or (sys.stdout, sys.stderr) != streams or needs_pythons_ending():
        sys.exit(0)
    flush_prints()


def run_programs(code: types.CodeType) -> None:
    """Runs the program again for as long as it ends cleanly, since a fork costs more than a small case.

    What it changes in the library stays, so the grader confirms each failure in a fresh process.
    """
    standard = [os.dup(descriptor) for descriptor in range(3)]
    while True:
        started, modules = time.process_time_ns(), set(sys.modules)
        run_program(code, stays=True)
        elapsed = time.process_time_ns() - started
        sys.modules.pop("__main__", None)
        for name in set(sys.modules) - modules:
            if str(getattr(sys.modules[name], "__file__", "")).startswith((FOLDER, COURSE)):
                del sys.modules[name]
        gc.collect()
        for descriptor, copy in enumerate(standard):
            os.dup2(copy, descriptor)
        # Last, so that nothing can fail between this and the next command.
        send(PROGRAM_ENDED, bytes(8), elapsed)
        if read_command() != RUN_PROGRAM | AND_STAY:
            return
        fresh = open(0, encoding="utf-8", errors="surrogateescape", newline="\n", closefd=False)
        vars(sys).update(stdin=fresh, __stdin__=fresh)


# ---- The server.


def import_libraries(tree: ast.Module, own: set[str]) -> None:
    """The submission's folder is not on the path yet, so none of its code runs."""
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


def own_modules() -> set[str]:
    """The names that plain Python would find among the submission's or the course's files first."""
    folders = [folder for folder in (os.path.dirname(PATH), COURSE) if os.path.isdir(folder)]
    names = {name.split(".")[0] for folder in folders for name in os.listdir(folder)}
    return names - LOADED_BY_PYTHON - set(sys.builtin_module_names)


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


def obey(command: int, tree: ast.Module, code: types.CodeType) -> None:
    moves = None
    if command & AND_COUNT_MOVES:
        moves = count_moves_in(tree)
        code = compile(tree, PATH, "exec", dont_inherit=True)
    kind = command & ~(AND_COUNT_MOVES | AND_STAY)
    if kind == CALL_FUNCTION:
        answer_calls(tree, code, moves)
    elif command & AND_STAY:
        run_programs(code)
    else:
        run_program(code, kind == RUN_WITH_ARGUMENTS, moves)


def be_child(work: Callable[[], None]) -> None:
    """Ends the process. SystemExit leaves that to Python, which waits for threads and runs hooks."""
    exits: list[SystemExit] = []

    def guarded() -> None:
        try:
            if "WATCH_BANS" in os.environ:
                sys.modules["algograde_bans"].watch(die_of_ban)
            work()
            os._exit(0)
        except SystemExit as error:
            exits.append(error)
        except BaseException as error:
            die_of(error)

    stack_bytes = int(os.environ["STACK_BYTES"])
    if resource.getrlimit(resource.RLIMIT_STACK)[0] >= stack_bytes:
        guarded()
    else:
        threading.stack_size(stack_bytes)
        thread = threading.Thread(target=guarded)
        thread.start()
        thread.join()
    raise exits[0]


def serve() -> None:
    tree = parse()
    code = compile(tree, PATH, "exec", dont_inherit=True)
    confine = child_confinement()
    own = own_modules()
    import_libraries(tree, own)
    # The driver's own folder is about to leave the path.
    if IS_CLASS:
        __import__("algograde_objects")
    if "WATCH_BANS" in os.environ:
        __import__("algograde_bans")
    for name in [name for name in sys.modules if name.split(".")[0] in own]:
        del sys.modules[name]
    sys.path[:1] = [os.path.dirname(PATH), FOLDER]
    if os.path.isdir(COURSE):
        sys.path.insert(0, COURSE)
    sys.argv = [PATH]
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # only someone outside can send it
    sys.modules["algograde_driver"] = sys.modules["__main__"]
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
            signal.signal(signal.SIGURG, die_with_prints)
            be_child(lambda: obey(kind, tree, code))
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
