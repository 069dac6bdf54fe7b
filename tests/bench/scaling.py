#!/usr/bin/env python3
"""Checks that cost grows no faster than the work.

    scaling.py SFCC [NAME ...]

Each program runs at a size and at ten times that size. Under "grows", the ratio of the
times should be about 10. Under "stays", the size is the depth of the continuation beneath
a fixed number of operations, and the ratio should be about 1. Under "frees", the ratio is of
the peak memory, and should be about 1 too.
"""
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable

Program = Callable[[int], str]


def repeated(count: str, body: str) -> str:
    return f"(do ([i 0 (+ i 1)]) ((= i {count})) {body})"


def beneath(operation: str) -> Program:
    loop = repeated("1000000", operation)
    return lambda depth: f"""
        (define p (make-parameter 0))
        (define (descend n) (if (= n 0) (begin {loop} 0) (+ 1 (with-continuation-mark 'n n (descend (- n 1))))))
        (parameterize ([p 1]) (for ([x (coroutine (descend {depth}))]) x))"""


GROWS: dict[str, tuple[int, Program]] = {
    "definitions": (10_000, lambda n: "".join(f"(define (f{i} x) (if x (f{i + 1} #f) {i}))\n" for i in range(n))),
    "nested-lets": (5_000, lambda n: "(define x 0)" + "(let ([x (+ x 1)]) " * n + "x" + ")" * n),
    "recursive-macro": (5_000, lambda n: f"""
        (define-syntax any-of (syntax-rules () [(_) #f] [(_ e more ...) (let ([t e]) (if t t (any-of more ...)))]))
        (define x #f) (any-of {"x " * n})"""),
    "deep-recursion": (1_000_000, lambda n: f"(define (f n) (if (= n 0) 0 (+ 1 (f (- n 1))))) (f {n})"),
    "live-heap": (1_000_000, lambda n: "(define all '())" + repeated(str(n), "(set! all (cons (vector i i) all))")),
    "string-ref": (2_000_000, lambda n: f"(define s (make-string {n} #\\λ))" + repeated(str(n), "(string-ref s i)")),
    "persistent-table": (100_000, lambda n: "(define t (hash))" + repeated(str(n), "(set! t (hash-set t i i))")),
    "table-removal": (200_000, lambda n: "(define t (make-hash))"
                      + repeated(str(n), "(hash-set! t i i)") + repeated(str(n), "(hash-remove! t i)")),
    "threads": (30_000, lambda n: "(with-threads " + repeated(str(n), "(fork (lambda () (thread-yield)))") + ")"),
}
STAYS: dict[str, tuple[int, Program]] = {
    "yield": (10_000, beneath("(yield i)")),
    "call/cc": (10_000, beneath("(call/cc (lambda (k) (k i)))")),
    "fluid": (10_000, beneath("(p) (p) (p) (p)")),
    "error": (10_000, beneath("(try (car i) (catch e e))")),
}
FREES: dict[str, tuple[int, Program]] = {
    "evals": (200_000, lambda n: repeated(str(n), "(eval (list '+ 1 i))")),
    "eval-constants": (500, lambda n: repeated(str(n), "(eval `(length ',(iota 5000)))")),
    "symbols": (1_000_000, lambda n: repeated(str(n), "(gensym)")),
    "sandboxes": (200, lambda n: repeated(str(n), "(sandbox `(for/list ([x 3]) (match x [1 2] [_ ,i])))")),
}


def cost(sfcc: str, source: str, unit: str) -> float:
    """The least CPU seconds ("s") or peak MiB ("M") of three runs."""
    with tempfile.NamedTemporaryFile("w", suffix=".scm", encoding="utf-8") as file:
        file.write(source)
        file.flush()
        costs = []
        for _ in range(3):
            _, status, usage = os.wait4(subprocess.Popen([sfcc, file.name]).pid, 0)
            if status != 0:
                sys.exit(f"status {status} from: {source[:200]}")
            costs.append(usage.ru_utime + usage.ru_stime if unit == "s" else usage.ru_maxrss / 1024)
        return min(costs)


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    sfcc, names = sys.argv[1], sys.argv[2:]
    for heading, programs, unit in (("grows", GROWS, "s"), ("stays", STAYS, "s"), ("frees", FREES, "M")):
        print(heading)
        for name, (size, program) in programs.items():
            if not names or name in names:
                small, large = cost(sfcc, program(size), unit), cost(sfcc, program(10 * size), unit)
                print(f"  {name:18}{size:>10,}{small:8.3f} {unit}{large:8.3f} {unit}{large / small:6.1f}", flush=True)


if __name__ == "__main__":
    main()
