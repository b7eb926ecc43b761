"""Install the course in .venv and open it. Needs only Python 3.11 to 3.13.

python start.py [FOLDER] [options]   open JupyterLab on lesson 00 (see --help)
python start.py demo [options]       show the explorers to a room
python start.py mark FOLDER          mark the exercises that a class handed in
python start.py test [options]       run all the tests; the options go to pytest
"""

# No f-strings or annotations here: any old Python must get as far as the message in main().
import glob
import hashlib
import os
import signal
import subprocess
import sys

ROOT = os.path.dirname(os.path.abspath(__file__))
VENV = os.path.join(ROOT, ".venv")
PYTHON = (
    os.path.join(VENV, "Scripts", "python.exe") if os.name == "nt" else os.path.join(VENV, "bin", "python")
)
UNFINISHED = VENV + "-unfinished"  # exists while .venv is being changed, so an interruption leaves it behind
WHEELS = os.path.join(ROOT, "wheels")


def stamp(target):
    # type: (str) -> str
    """The file whose presence says that `target` is installed here, from today's list of packages."""
    digest = hashlib.sha256(os.fsencode(ROOT + target))
    for name in ("pyproject.toml", "constraints.txt"):
        with open(os.path.join(ROOT, name), "rb") as file:
            digest.update(file.read())
    return os.path.join(VENV, "installed-" + digest.hexdigest()[:16])


def venv_works():
    # type: () -> bool
    probe = "import sys, pip; sys.exit(sys.version_info < (3, 11))"
    try:
        return subprocess.call([PYTHON, "-c", probe], stderr=subprocess.DEVNULL) == 0
    except OSError:
        return False


def install(target):
    # type: (str) -> None
    """Make sure that .venv holds `target`, which is "." or ".[test]"."""
    sound = not os.path.exists(UNFINISHED) and venv_works()
    if sound and os.path.exists(stamp(target)):
        return
    if sys.version_info >= (3, 14):
        print("The course is tested with Python 3.11 to 3.13. If this install fails, use one of those.")
    open(UNFINISHED, "w").close()
    print("[1/3] " + ("Using" if sound else "Making") + " the environment in " + VENV)
    if not sound and subprocess.call([sys.executable, "-m", "venv", "--clear", VENV]):
        sys.exit("Python could not make .venv. On Debian or Ubuntu, first run: sudo apt install python3-venv")

    offline = os.path.isdir(WHEELS)
    print(
        "[2/3] Installing from " + (WHEELS if offline else "the internet") + ". This can take some minutes."
    )
    pip = [
        PYTHON,
        "-m",
        "pip",
        "install",
        "--disable-pip-version-check",
        "-c",
        "constraints.txt",
        "-e",
        target,
    ]
    status = subprocess.call(pip + (["--no-index", "--find-links", "wheels"] if offline else []), cwd=ROOT)
    if status:
        if sound and status > 0:  # pip gave up by itself, so what worked before still works
            os.remove(UNFINISHED)
        advice = "The wheels folder must suit this system and Python" if offline else "Check the connection"
        sys.exit("\nThe install failed; the reason is above. " + advice + ", then run this command again.")

    # Python 3.11 on Windows misreads accents in a .pth file. A relative path has none.
    for site in ("Lib", "lib/python*"):
        for link in glob.glob(os.path.join(glob.escape(VENV), site, "site-packages", "*bhteach.pth")):
            with open(link, "w") as file:
                file.write(os.path.relpath(ROOT, os.path.dirname(link)) + "\n")
    for old in glob.glob(os.path.join(glob.escape(VENV), "installed-*")):
        os.remove(old)
    for done in (".", target):
        open(stamp(done), "w").close()
    os.remove(UNFINISHED)
    print("[3/3] Installed. From now on this command needs no internet.")


def hand_over(arguments):
    # type: (list[str]) -> None
    """Become the Python of .venv, so that Ctrl+C and the exit status are its own."""
    os.environ["PATH"] = os.path.dirname(PYTHON) + os.pathsep + os.environ.get("PATH", "")
    if os.name != "nt":
        os.execv(PYTHON, [PYTHON] + arguments)
    signal.signal(signal.SIGINT, lambda *_: None)
    sys.exit(subprocess.call([PYTHON] + arguments))


def main(arguments):
    # type: (list[str]) -> None
    if sys.version_info < (3, 11):
        sys.exit(
            "This course needs Python 3.11, 3.12 or 3.13, and this is Python %d.%d.\n"
            "Install one from https://www.python.org/downloads/ and run start.py with it."
            % sys.version_info[:2]
        )
    sys.stdout.reconfigure(line_buffering=True, errors="replace")  # type: ignore[union-attr]
    command = arguments[0] if arguments else ""
    try:
        install(".[test]" if command == "test" else ".")
    except KeyboardInterrupt:
        sys.exit("\nStopped. Run the same command again to finish the install.")
    except OSError as error:
        sys.exit(
            "Cannot install in %s: %s\nCopy the whole folder to a place where you can write." % (ROOT, error)
        )
    if command == "test":
        os.chdir(ROOT)
        for threads in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"):
            os.environ.setdefault(threads, "1")
        # loadfile keeps the cells of a notebook together, in order, in one kernel.
        hand_over(["-m", "pytest", "-n", "auto", "--maxprocesses=8", "--dist=loadfile"] + arguments[1:])
    else:
        os.environ.setdefault("BHTEACH_FOLDER", os.path.join(ROOT, "my-course"))
        hand_over(["-m", "bhteach"] + ([] if command in ("start", "demo", "mark") else ["start"]) + arguments)


if __name__ == "__main__":
    main(sys.argv[1:])
