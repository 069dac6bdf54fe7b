#!/usr/bin/env python3
"""Measures obligations, threads, sockets and the web server, beside Racket where it has the same.

    waiting.py SFCC [obligations|threads|echo|web ...]

Every time is processor time, and a server's rate is per second of its own processor time, so that
the load on the machine and the speed of the client matter little. The servers listen on the
loopback. It needs Linux, and racket and wrk from Debian.
"""
import os
import re
import resource
import selectors
import socket
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

PROGRAMS = Path(__file__).resolve().parent / "waiting"
ROUND_TRIPS, BUSY, IDLE, RUNS = 100_000, 100, 10_000, 3
LINE = b"a line of about the length of a short message\n"


def cost(system: str, program: str, *arguments: str) -> tuple[float, float]:
    """The least seconds of several runs, and the peak memory in MB."""
    runs = []
    for _ in range(RUNS):
        child = subprocess.Popen([system, PROGRAMS / program, *arguments])
        _, status, usage = os.wait4(child.pid, 0)
        if status != 0:
            sys.exit(f"{system} {program} failed")
        runs.append((usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1000))
    return min(runs)


@contextmanager
def server(system: str, program: str) -> Iterator[tuple[int, int]]:
    """Its process number and its port."""
    with subprocess.Popen([system, PROGRAMS / program], stdout=subprocess.PIPE, text=True) as child:
        try:
            yield child.pid, int(child.stdout.readline() if child.stdout else "")
        finally:
            child.kill()


def seconds_used(process: int) -> float:
    fields = Path(f"/proc/{process}/stat").read_text().rsplit(")", 1)[1].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def bytes_resident(process: int) -> int:
    return int(Path(f"/proc/{process}/statm").read_text().split()[1]) * resource.getpagesize()


def connect(port: int) -> socket.socket:
    """A connection whose thread has started."""
    client = socket.create_connection(("127.0.0.1", port))
    client.sendall(LINE)
    client.recv(len(LINE), socket.MSG_WAITALL)
    return client


def echo_rate(process: int, clients: list[socket.socket]) -> float:
    with selectors.DefaultSelector() as selector:
        start, unsent, awaited = seconds_used(process), ROUND_TRIPS - len(clients), ROUND_TRIPS
        for client in clients:
            selector.register(client, selectors.EVENT_READ, client)
            client.sendall(LINE)
        while awaited:
            for key, _ in selector.select():
                if key.data.recv(len(LINE), socket.MSG_WAITALL) != LINE:
                    sys.exit("the echo was wrong")
                awaited -= 1
                if unsent:
                    unsent -= 1
                    key.data.sendall(LINE)
        return ROUND_TRIPS / (seconds_used(process) - start)


def obligations(sfcc: str) -> None:
    obliged, plain = cost(sfcc, "finishing.scm")[0], cost(sfcc, "plain-guard.scm")[0]
    print(f"on-finish: {obliged * 100:.0f} ns, {obliged / plain:.2f} times a guard with no obligation")
    print("a million dropped coroutines: {:.2f} s, {:.0f} MB".format(*cost(sfcc, "dropped.scm")))


def threads(sfcc: str) -> None:
    for system in (sfcc, "racket"):
        none, few, many = (cost(system, "sleepers.rkt", count)[0] for count in ("0", "10000", "100000"))
        hand_over = cost(system, "hand-over.rkt")[0] - none
        print(f"{Path(system).name}: 10,000 sleepers {few - none:.3f} s, 100,000 {many - none:.3f} s,",
              f"a hand-over {hand_over * 1000:.0f} ns")


def echo(sfcc: str) -> None:
    for system in (sfcc, "racket"):
        with server(system, "echo.rkt") as (process, port):
            busy = [connect(port) for _ in range(BUSY)]
            alone, before = max(echo_rate(process, busy) for _ in range(RUNS)), bytes_resident(process)
            idle = [connect(port) for _ in range(IDLE)]
            beside = max(echo_rate(process, busy) for _ in range(RUNS))
            print(f"{Path(system).name}: {alone:,.0f} round trips a second, {beside:,.0f} beside {IDLE:,} idle",
                  f"connections of {(bytes_resident(process) - before) / IDLE / 1000:.1f} KB each")
            for client in busy + idle:
                client.close()


def web(sfcc: str) -> None:
    for system, program in ((sfcc, "web.scm"), ("racket", "web.rkt")):
        with server(system, program) as (process, port):
            start = seconds_used(process)
            report = subprocess.check_output(["wrk", "-t1", "-c50", "-d5", f"http://127.0.0.1:{port}/"], text=True)
            if "Non-2xx" in report or "Socket errors" in report:
                sys.exit(report)
            count = int(re.findall(r"(\d+) requests in", report)[0])
            print(f"{Path(system).name}: {count / (seconds_used(process) - start):,.0f} requests a second")


def main() -> None:
    suites = {suite.__name__: suite for suite in (obligations, threads, echo, web)}
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= set(suites):
        sys.exit(__doc__)
    resource.setrlimit(resource.RLIMIT_NOFILE, (resource.getrlimit(resource.RLIMIT_NOFILE)[1],) * 2)
    for name in sys.argv[2:] or suites:
        suites[name](sys.argv[1])


if __name__ == "__main__":
    main()
